/**
 * This pass converts other plugins' blocks.
 */
import { serialize } from '@wordpress/blocks';
import type { Block } from '@wordpress/blocks';

import { nameOf } from '../../model/stored-block';
import { convertRun, runsOf } from '../convert';
import { blockRangesIn, groupNeighbours } from '../parsing/block-positions';
import { loadBlock } from '../parsing/verbatim';
import { labelOf, readBlock } from '../sources/read';
import { findBlocks, obstacleTo, skip } from './find-blocks';
import type { Found } from './find-blocks';
import { countPanels } from './pass';
import type { Change, Pass, Skipped } from './pass';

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
