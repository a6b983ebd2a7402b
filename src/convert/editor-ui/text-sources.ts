/**
 * Converts shortcodes and HTML accordions in the editor. Their blocks are
 * serialized, rewritten as the Tools screen would, and parsed again.
 */
import { parse, serialize } from '@wordpress/blocks';
import type { Block } from '@wordpress/blocks';

import { markAsMadeFromHeadings } from '../../blocks/accordion/outline';
import { isMissing } from '../../model/stored-block';
import type { Conversion } from '../../model/types';
import { groupNeighbours } from '../parsing/block-positions';
import { TEXT_FORMATS } from '../sources/formats';
import { convertTextPass } from '../stored-posts/convert-text';
import { isChange, rewrite } from '../stored-posts/pass';
import { TEXT_BLOCKS, hasSearchTerm } from '../stored-posts/text-matches';

const GAP = '\n\n';

// The editor asks on each change to the post, and gives a changed block a new object.
const cache = new WeakMap< Block, boolean >();

function textIn( block: Block ): string {
	const { content, text, originalContent } = block.attributes;
	return block.name === 'core/html'
		? serialize( block )
		: String( text ?? content ?? originalContent ?? '' );
}

export function mayHoldTextSource( block: Block ): boolean {
	const answer =
		cache.get( block ) ??
		( ( TEXT_BLOCKS.includes( block.name ) || isMissing( block ) ) &&
			hasSearchTerm( textIn( block ), TEXT_FORMATS ) );
	cache.set( block, answer );
	return answer;
}

export interface Convertible {
	/** These blocks are replaced together. */
	run: Block[];
	/** Each accordion in the blocks has a label, such as "Shortcodes Ultimate". */
	labels: string[];
}

export function textSourcesAmong( blocks: Block[] ): {
	convertibles: Convertible[];
	problems: string[];
} {
	if ( ! blocks.some( mayHoldTextSource ) ) {
		return { convertibles: [], problems: [] };
	}
	const texts = blocks.map( ( block ) => serialize( block ) + GAP );
	let length = 0;
	const ends = texts.map( ( text ) => ( length += text.length ) );
	const indexAt = ( position: number ): number =>
		ends.findIndex( ( end ) => position < end );

	const found = convertTextPass( false )( texts.join( '' ) );
	const changes = found
		.filter( isChange )
		.map( ( { start, end, label } ) => ( {
			first: indexAt( start ),
			last: indexAt( end - 1 ),
			label,
		} ) );
	return {
		convertibles: groupNeighbours(
			changes,
			( previous, next ) => previous.last === next.first
		).map( ( group ) => ( {
			run: blocks.slice(
				group[ 0 ].first,
				group[ group.length - 1 ].last + 1
			),
			labels: group.map( ( { label } ) => label ),
		} ) ),
		problems: found.flatMap( ( each ) =>
			isChange( each ) ? [] : each.problem
		),
	};
}

// In serialized blocks, a source's level 3 cannot be told from no level, so every level stays.
function keepHeadingLevels( { clientId, innerBlocks }: Block ): void {
	markAsMadeFromHeadings( clientId );
	innerBlocks.forEach( keepHeadingLevels );
}

export function convertTextSources( blocks: Block[] ): Conversion {
	const { content, changes, skipped } = rewrite( serialize( blocks ), [
		convertTextPass( false ),
	] );
	const converted = parse( content );
	converted.forEach( keepHeadingLevels );
	return {
		blocks: converted,
		notes: [
			...changes.flatMap( ( { notes } ) => notes ),
			...skipped.map( ( { problem } ) => problem ),
		],
	};
}

/** The block switcher needs an accordion among the blocks that it gets back. */
export const textConvertsToBlocks = ( blocks: Block[] ): boolean =>
	blocks.some( mayHoldTextSource ) &&
	convertTextSources( blocks ).blocks.some(
		( { name } ) => name === 'pleat/accordion'
	);
