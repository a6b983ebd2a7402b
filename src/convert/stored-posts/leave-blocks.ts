/**
 * This pass replaces Pleat's blocks with WordPress's, and names those that it cannot.
 */
import { createBlock, getBlockType, parse, serialize } from '@wordpress/blocks';
import type { Block } from '@wordpress/blocks';
import { __ } from '@wordpress/i18n';

import { RELATED } from '../../editor/panels-among';
import { refuseDifferences } from '../../model/guard/compare';
import { lostClasses } from '../../model/lost-classes';
import { Refusal, messageOf } from '../../model/refusal';
import { isMissingOrInvalid } from '../../model/stored-block';
import { CONTROLS, relatedQuestionsLoss } from '../leaving/extras';
import {
	anchorBlocks,
	hidingAttributesOf,
	inHiddenGroup,
	isHidden,
} from '../leaving/hiding';
import { differencesAfterLeaving, leave } from '../leaving/leave';
import type { Target } from '../leaving/targets';
import {
	applyEdits,
	blockRangesIn,
	groupNeighbours,
	slice,
	withInnerRanges,
} from '../parsing/block-positions';
import type { BlockRange } from '../parsing/block-positions';
import { loadBlock, verbatim } from '../parsing/verbatim';
import { refuseConditions } from '../sources/checks';
import { findBlocks, obstacleTo, skip } from './find-blocks';
import type { Found } from './find-blocks';
import { countPanels } from './pass';
import type { Change, Pass } from './pass';

const WITHOUT_EQUIVALENT = [ ...CONTROLS, 'pleat/answers' ];

/** These are all of Pleat's blocks that can stand by themselves. */
export const PLEAT_BLOCK_NAMES = [
	'pleat/accordion',
	'pleat/panel',
	'pleat/read-more',
	RELATED,
	...WITHOUT_EQUIVALENT,
];

type Result = Pick< Change, 'text' | 'panels' | 'notes' >;

const isAccordionOrPanel = ( { name }: BlockRange ): boolean =>
	name === 'pleat/accordion' || name === 'pleat/panel';

/** Parses Pleat's blocks and the blocks around them. All others stay as they are stored. */
function loadForLeaving( text: string, range: BlockRange ): Block {
	if ( ! withInnerRanges( range ).some( isAccordionOrPanel ) ) {
		return loadBlock( text, range );
	}

	const shell = applyEdits(
		slice( text, range ),
		range.children.map( ( { start, end } ) => ( {
			start: start - range.start,
			end: end - range.start,
			text: '',
		} ) )
	);
	const [ block ] = parse( shell );
	const declared = getBlockType( range.name )?.attributes ?? {};

	if ( isAccordionOrPanel( range ) ) {
		refuseConditions( range.attributes );
		if ( isMissingOrInvalid( block ) ) {
			throw new Refusal(
				__( 'Its HTML or settings are broken.', 'pleat' )
			);
		}
	} else if (
		isMissingOrInvalid( block ) ||
		Object.keys( range.attributes ).some(
			( name ) => ! ( name in declared )
		)
	) {
		return loadBlock( text, range );
	}

	const children = range.children.map( ( child ) =>
		loadForLeaving( text, child )
	);
	return { ...block, innerBlocks: [ ...block.innerBlocks, ...children ] };
}

function leaveAccordion(
	text: string,
	run: BlockRange[],
	target: Target
): Result {
	const loaded = run.map( ( range ) => loadForLeaving( text, range ) );
	// Shared questions, and markup written by hand, have panels with no accordion around them.
	const isBare = run[ 0 ].name === 'pleat/panel';
	const accordion = isBare
		? createBlock( 'pleat/accordion', {}, loaded )
		: loaded[ 0 ];
	const { blocks, notes } = leave( accordion, target );
	if ( isBare ) {
		notes.push(
			__(
				'Shared questions still show where their pattern is inserted, but no longer by “Show on” or in a product’s Questions tab.',
				'pleat'
			)
		);
	}
	refuseDifferences(
		differencesAfterLeaving( accordion, blocks, {
			stored: text.slice( run[ 0 ].start, run.at( -1 )!.end ),
		} )
	);

	const after = serialize( blocks );
	const remaining = findBlocks( blockRangesIn( after ), [
		'pleat/accordion',
		'pleat/panel',
	] );
	if ( remaining.some( ( found ) => found.range.name === 'pleat/panel' ) ) {
		throw new Refusal(
			__(
				'Some of its panels are inside a block that only the editor can open.',
				'pleat'
			)
		);
	}
	return { text: after, panels: countPanels( [ accordion ] ), notes };
}

function unwrapReadMore(
	text: string,
	{ attributes, inner }: BlockRange
): Result {
	refuseConditions( attributes );
	const blocks = inHiddenGroup(
		[
			...anchorBlocks( attributes.anchor ),
			verbatim( slice( text, inner ).trim() ),
		],
		hidingAttributesOf( attributes )
	);
	const notes = [
		__( 'The text behind Read More now always shows.', 'pleat' ),
		...( isHidden( { className: attributes.className } )
			? []
			: lostClasses( attributes.className ) ),
	];
	return { text: serialize( blocks ), panels: 0, notes };
}

function leaveRun( text: string, run: BlockRange[], target: Target ): Result {
	const [ range ] = run;
	if ( range.name === RELATED ) {
		throw new Refusal( relatedQuestionsLoss() );
	}
	if ( WITHOUT_EQUIVALENT.includes( range.name ) ) {
		throw new Refusal(
			__(
				'WordPress has no such block, and without Pleat it shows nothing. Delete it in the editor.',
				'pleat'
			)
		);
	}
	return range.name === 'pleat/read-more'
		? unwrapReadMore( text, range )
		: leaveAccordion( text, run, target );
}

// Neighbouring panels with no accordion around them leave together. Any other block is a run of one.
const runsIn = ( text: string ): Found[][] =>
	groupNeighbours(
		findBlocks( blockRangesIn( text ), PLEAT_BLOCK_NAMES ),
		( { range: previous }, { range: next } ) =>
			previous.name === 'pleat/panel' &&
			next.name === 'pleat/panel' &&
			! text.slice( previous.end, next.start ).trim()
	);

export const leaveBlocksPass =
	( target: Target ): Pass =>
	( text ) =>
		runsIn( text ).map( ( found ) => {
			const run = found.map( ( { range } ) => range );
			const { name, start } = run[ 0 ];
			const label = isAccordionOrPanel( run[ 0 ] )
				? __( 'Pleat Accordion', 'pleat' )
				: ( getBlockType( name )?.title ?? name );
			const obstacle = found.map( obstacleTo ).find( Boolean );
			try {
				return obstacle
					? skip( label, obstacle )
					: {
							label,
							start,
							end: run.at( -1 )!.end,
							...leaveRun( text, run, target ),
						};
			} catch ( error ) {
				return skip( label, messageOf( error ) );
			}
		} );
