/**
 * Shortcodes and HTML accordions in the editor: their blocks are written out,
 * rewritten as the Tools screen would, and loaded again.
 */
import { parse, serialize } from '@wordpress/blocks';
import type { Block } from '@wordpress/blocks';

import { groupNeighbours } from '../parsing/block-positions';
import { isMissing } from '../../model/stored-block';
import type { Conversion } from '../../model/types';
import { isChange, rewrite } from '../stored-posts/pass';
import { passagesIn } from '../stored-posts/passages-in';
import { CARRIERS, hasSign } from '../stored-posts/places';
import { TEXT_FORMATS } from '../sources/formats';

const GAP = '\n\n';

// The editor asks on each change to the post, and gives a changed block a new object.
const signs = new WeakMap< Block, boolean >();

function textIn( block: Block ): string {
	const { content, text, originalContent } = block.attributes;
	return block.name === 'core/html'
		? serialize( block )
		: String( text ?? content ?? originalContent ?? '' );
}

export function mayHoldPassage( block: Block ): boolean {
	const answer =
		signs.get( block ) ??
		( ( CARRIERS.includes( block.name ) || isMissing( block ) ) &&
			hasSign( textIn( block ), TEXT_FORMATS ) );
	signs.set( block, answer );
	return answer;
}

export interface PassageSite {
	/** The blocks that are replaced together. */
	run: Block[];
	/** The kind of each accordion in them. */
	labels: string[];
}

export function passagesAmong( blocks: Block[] ): {
	sites: PassageSite[];
	problems: string[];
} {
	if ( ! blocks.some( mayHoldPassage ) ) {
		return { sites: [], problems: [] };
	}
	const texts = blocks.map( ( block ) => serialize( block ) + GAP );
	let length = 0;
	const ends = texts.map( ( text ) => ( length += text.length ) );
	const indexAt = ( position: number ): number =>
		ends.findIndex( ( end ) => position < end );

	const found = passagesIn( false )( texts.join( '' ) );
	const changes = found
		.filter( isChange )
		.map( ( { start, end, label } ) => ( {
			first: indexAt( start ),
			last: indexAt( end - 1 ),
			label,
		} ) );
	return {
		sites: groupNeighbours(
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

export function convertPassages( blocks: Block[] ): Conversion {
	const { content, changes, refusals } = rewrite( serialize( blocks ), [
		passagesIn( false ),
	] );
	return {
		blocks: parse( content ),
		notes: [
			...changes.flatMap( ( { notes } ) => notes ),
			...refusals.map( ( { problem } ) => problem ),
		],
	};
}

/** The block switcher needs an accordion among the blocks that it gets back. */
export const hasFreePassage = ( blocks: Block[] ): boolean =>
	blocks.some( mayHoldPassage ) &&
	convertPassages( blocks ).blocks.some(
		( { name } ) => name === 'pleat/accordion'
	);
