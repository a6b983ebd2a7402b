/**
 * This pass replaces Pleat's blocks with WordPress's, and names those that it cannot.
 */
import { createBlock, getBlockType, parse, serialize } from '@wordpress/blocks';
import type { Block } from '@wordpress/blocks';
import { __ } from '@wordpress/i18n';

import { refuseDifferences } from '../../model/guard/compare';
import { lostClasses } from '../../model/lost-classes';
import { Refusal, messageOf } from '../../model/refusal';
import { isMissingOrInvalid } from '../../model/stored-block';
import { CONTROLS } from '../leaving/extras';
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
	slice,
	withInnerRanges,
} from '../parsing/block-positions';
import type { BlockRange } from '../parsing/block-positions';
import { loadBlock, verbatim } from '../parsing/verbatim';
import { refuseConditions } from '../sources/checks';
import { findBlocks, obstacleTo, skip } from './find-blocks';
import { countPanels } from './pass';
import type { Change, Pass } from './pass';

/** These are all of Pleat's blocks that can stand by themselves. */
export const PLEAT_BLOCK_NAMES = [
	'pleat/accordion',
	'pleat/panel',
	'pleat/read-more',
	...CONTROLS,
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
	range: BlockRange,
	target: Target
): Result {
	const loaded = loadForLeaving( text, range );
	// Markup written by hand can have a panel with no accordion around it.
	const accordion =
		range.name === 'pleat/panel'
			? createBlock( 'pleat/accordion', {}, [ loaded ] )
			: loaded;
	const { blocks, notes } = leave( accordion, target );
	refuseDifferences(
		differencesAfterLeaving( accordion, blocks, {
			stored: slice( text, range ),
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

function leaveBlock( text: string, range: BlockRange, target: Target ): Result {
	if ( CONTROLS.includes( range.name ) ) {
		throw new Refusal(
			__(
				'WordPress has no such block, and without Pleat it shows nothing. Delete it in the editor.',
				'pleat'
			)
		);
	}
	return range.name === 'pleat/read-more'
		? unwrapReadMore( text, range )
		: leaveAccordion( text, range, target );
}

export const leaveBlocksPass =
	( target: Target ): Pass =>
	( text ) =>
		findBlocks( blockRangesIn( text ), PLEAT_BLOCK_NAMES ).map(
			( found ) => {
				const { name, start, end } = found.range;
				const label = isAccordionOrPanel( found.range )
					? __( 'Pleat Accordion', 'pleat' )
					: ( getBlockType( name )?.title ?? name );
				const obstacle = obstacleTo( found );
				try {
					return obstacle
						? skip( label, obstacle )
						: {
								label,
								start,
								end,
								...leaveBlock( text, found.range, target ),
							};
				} catch ( error ) {
					return skip( label, messageOf( error ) );
				}
			}
		);
