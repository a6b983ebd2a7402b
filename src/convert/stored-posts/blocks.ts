/**
 * Holds the passes over accordions that are blocks: one converts other plugins',
 * and one leaves Pleat's.
 */
import { getBlockType, parse, serialize } from '@wordpress/blocks';
import type { Block } from '@wordpress/blocks';
import { __ } from '@wordpress/i18n';

import { differences, refuseDifferences } from '../../model/guard/compare';
import { Refusal, messageOf } from '../../model/refusal';
import { isMissingOrInvalid, nameOf } from '../../model/stored-block';
import { asFields } from '../../model/values';
import { convertRun, runsOf } from '../convert';
import { leave } from '../leaving/leave';
import type { Target } from '../leaving/targets';
import {
	applyEdits,
	groupNeighbours,
	slice,
	blockRangesIn,
	withInnerRanges,
} from '../parsing/block-positions';
import type { BlockRange } from '../parsing/block-positions';
import { loadBlock } from '../parsing/verbatim';
import { refuseConditions } from '../sources/checks';
import { labelOf, skippedBecause, readBlock } from '../sources/read';
import { countPanels } from './pass';
import type { Change, Pass, Skipped } from './pass';

interface Found {
	range: BlockRange;
	/** The editor would not let an author replace it. */
	isLocked: boolean;
}

function findBlocks(
	ranges: BlockRange[],
	names: string[],
	parentLocks = false
): Found[] {
	return ranges.flatMap( ( range ) => {
		const { lock, templateLock } = range.attributes;
		return names.includes( range.name )
			? { range, isLocked: !! ( asFields( lock ).remove ?? parentLocks ) }
			: findBlocks(
					range.children,
					names,
					!! ( templateLock ?? parentLocks )
				);
	} );
}

function obstacleTo( { range, isLocked }: Found ): string | undefined {
	if ( isLocked ) {
		return __( 'It is locked.', 'pleat' );
	}
	return withInnerRanges( range ).some( ( { isBroken } ) => isBroken )
		? __( 'Its HTML or settings are broken.', 'pleat' )
		: undefined;
}

const skip = ( label: string, cause: string ): Skipped => ( {
	label,
	problem: skippedBecause( label, cause ),
} );

/** Converts the blocks of these names. */
export const convertBlocksPass =
	( names: string[] ): Pass =>
	( text ) => {
		const found = new Map(
			findBlocks( blockRangesIn( text ), names ).map( ( each ) => [
				loadBlock( text, each.range ),
				each,
			] )
		);
		const foundOf = ( block: Block ): Found => found.get( block ) as Found;
		const wanted = ( block: Block ): boolean =>
			names.includes( nameOf( block ) );

		function convert( run: Block[] ): Change | Skipped {
			const [ first ] = run;
			const label = labelOf( first );
			const obstacle = obstacleTo( foundOf( first ) );
			if ( obstacle ) {
				return skip( label, obstacle );
			}
			const { problem } = readBlock( first );
			if ( problem ) {
				return { label, problem };
			}
			const { blocks, notes } = convertRun( run, wanted );
			return {
				start: foundOf( first ).range.start,
				end: foundOf( run[ run.length - 1 ] ).range.end,
				text: serialize( blocks ),
				label,
				panels: countPanels( blocks ),
				notes,
			};
		}

		return groupNeighbours(
			[ ...found.keys() ],
			( previous, next ) =>
				! text
					.slice(
						foundOf( previous ).range.end,
						foundOf( next ).range.start
					)
					.trim() &&
				! obstacleTo( foundOf( previous ) ) &&
				! obstacleTo( foundOf( next ) )
		)
			.flatMap( ( neighbours ) => runsOf( neighbours, wanted ) )
			.map( convert );
	};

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

function leaveAt(
	text: string,
	range: BlockRange,
	target: Target
): Omit< Change, 'label' > {
	const accordion = loadForLeaving( text, range );
	const { blocks, notes } = leave( accordion, target );
	const [ before, after ] = [ slice( text, range ), serialize( blocks ) ];

	// A title that follows its post is stored as a placeholder, which goes.
	if ( ! before.includes( 'pleat/post-title' ) ) {
		refuseDifferences(
			differences( before, after, { isRearranged: true, isPasted: true } )
		);
	}
	if (
		findBlocks( blockRangesIn( after ), [
			'pleat/accordion',
			'pleat/panel',
		] ).some( ( left ) => left.range.name === 'pleat/panel' )
	) {
		throw new Refusal(
			__(
				'Some of its panels are inside a block that only the editor can open.',
				'pleat'
			)
		);
	}
	const { start, end } = range;
	return {
		start,
		end,
		text: after,
		panels: countPanels( [ accordion ] ),
		notes,
	};
}

/** Turns Pleat's accordions into WordPress's blocks. */
export const leaveBlocksPass =
	( target: Target ): Pass =>
	( text ) =>
		findBlocks( blockRangesIn( text ), [ 'pleat/accordion' ] ).map(
			( found ) => {
				const label = __( 'Pleat Accordion', 'pleat' );
				const obstacle = obstacleTo( found );
				try {
					return obstacle
						? skip( label, obstacle )
						: { label, ...leaveAt( text, found.range, target ) };
				} catch ( error ) {
					return skip( label, messageOf( error ) );
				}
			}
		);
