/**
 * Takes lists, quotes and tables apart into lines, and puts back together those
 * that turn out to hold no title.
 */
import { cloneBlock } from '@wordpress/blocks';
import type { Block } from '@wordpress/blocks';
import { create } from '@wordpress/rich-text';

import { createParagraph } from '../../blocks/panel/create';
import { holdsBreak } from '../../editor/panels';
import { hidingByClass } from '../../model/guard/hidden';
import { isPanel } from '../../model/types';
import { asFields, asText, visibilityOf } from '../../model/values';
import { linesOf, richTextOf } from './lines';
import type { Container, Line } from './lines';
import type { Reading } from './reading';
import { joinLonePrefixes, joinWrapped } from './wrapped-questions';

/** Reads a block as panels, if it is a table of questions and answers. */
export type ReadRows = ( block: Block ) => Reading | undefined;

export const inside = ( container: Container, lines: Line[] ): Line[] =>
	lines.map( ( line ) => ( {
		...line,
		parents: [ container, ...( line.parents ?? [] ) ],
	} ) );

const lineOfBlock = ( block: Block ): Line => ( {
	block,
	value: create(),
	start: 0,
	end: 0,
} );

export function linesOfRows(
	{ items, marks }: Reading,
	whole: Container[ 'whole' ]
): Line[] {
	const lines = items.flatMap( ( row ): Line[] => {
		if ( ! isPanel( row ) ) {
			return linesOfBlocks( [ row ] );
		}
		const value = richTextOf( row.title );
		const block = createParagraph( row.title );
		return [
			{
				block,
				value,
				start: 0,
				end: value.text.length,
				isRowTitle: true,
			},
			...linesOfBlocks( row.content as Block[] ),
		].map( ( line ) => ( { ...line, row } ) );
	} );
	return inside( { kind: 'table', whole, marks }, lines );
}

function linesOfList( list: Block ): Line[] {
	const { ordered, start } = list.attributes;
	const lines = list.innerBlocks.flatMap( ( item, index ) => {
		const number = ordered ? Number( start ?? 1 ) + index : undefined;
		const whole = (): Block[] => [
			cloneBlock(
				list,
				index ? { start: number, anchor: undefined } : {},
				[ item ]
			),
		];
		const paragraphs = String( item.attributes.content ?? '' )
			.split( /(?:<br>){2,}(?![^<]*<\/)/ )
			.map( ( content, position ) =>
				cloneBlock( createParagraph( content ), {
					anchor: position ? undefined : item.attributes.anchor,
				} )
			);
		return inside(
			{ kind: 'item', whole, number },
			linesOfBlocks( [ ...paragraphs, ...item.innerBlocks ] )
		);
	} );
	return inside( { kind: 'list', whole: () => [ list ] }, lines );
}

// Taken apart, a hidden block would show and a bound one would stop following its source.
const canTakeApart = ( block: Block ): boolean =>
	block.isValid &&
	visibilityOf( block.attributes ) === undefined &&
	! hidingByClass( asText( block.attributes.className ) ) &&
	! asFields( block.attributes.metadata ).bindings &&
	! holdsBreak( block );

function linesInside( block: Block, readRows?: ReadRows ): Line[] {
	const whole = (): Block[] => [ block ];
	const rows = readRows?.( block );
	if ( rows ) {
		return linesOfRows( rows, whole );
	}
	if ( block.name === 'core/list' ) {
		return block.innerBlocks.every( canTakeApart )
			? linesOfList( block )
			: [];
	}
	if ( block.name !== 'core/quote' ) {
		return [];
	}
	const citation = createParagraph(
		String( block.attributes.citation ?? '' )
	);
	return inside(
		{ kind: 'quote', whole },
		linesOfBlocks( [ ...block.innerBlocks, citation ], readRows )
	);
}

export const linesOfBlocks = ( blocks: Block[], readRows?: ReadRows ): Line[] =>
	joinLonePrefixes( blocks ).flatMap( ( block ) => {
		const lines = canTakeApart( block )
			? linesInside( block, readRows )
			: [];
		return lines.length ? lines : joinWrapped( linesOf( block ) );
	} );

function containersToOpen(
	lines: Line[],
	titles: Map< Line, unknown >
): Set< Container > {
	const opened = new Set< Container >();
	lines.forEach( ( line, index ) => {
		if ( ! titles.has( line ) ) {
			return;
		}
		const parents = line.parents ?? [];
		// In an outline, a question's only sub-item is its answer and not a list.
		const [ next = [], afterNext = [] ] = [ 1, 2 ].map(
			( offset ) => lines[ index + offset ]?.parents
		);
		const isOnlySubItem =
			parents.at( -1 )?.kind === 'item' &&
			next.at( -3 ) === parents.at( -1 ) &&
			! afterNext.includes( next.at( -2 )! );
		for ( const parent of isOnlySubItem ? next : parents ) {
			opened.add( parent );
		}
	} );
	return opened;
}

/** Swaps the lines of each container that holds no title for the container itself. */
export function withWholeContainers(
	lines: Line[],
	titles: Map< Line, unknown >
): { lines: Line[]; marks: string[] } {
	const opened = containersToOpen( lines, titles );
	const result: Line[] = [];
	let previous: { container?: Container; list?: Container } = {};

	for ( const line of lines ) {
		const parents = line.parents ?? [];
		const depth = parents.findIndex( ( parent ) => ! opened.has( parent ) );
		const container = parents[ depth ];
		const list =
			container?.kind === 'item' ? parents[ depth - 1 ] : undefined;
		if ( ! container ) {
			result.push( line );
		} else if ( container !== previous.container ) {
			const blocks = container.whole();
			const last = result.at( -1 )?.block;
			if (
				list &&
				list === previous.list &&
				[ last, ...blocks ].every(
					( each ) => each?.name === 'core/list'
				)
			) {
				last!.innerBlocks.push(
					...blocks.flatMap( ( { innerBlocks } ) => innerBlocks )
				);
			} else {
				result.push(
					...blocks.map( ( block ) => ( {
						...lineOfBlock( block ),
						row: depth ? line.row : undefined,
					} ) )
				);
			}
		}
		previous = { container, list };
	}
	return {
		lines: result,
		marks: [ ...opened ].flatMap( ( { marks } ) => marks ?? [] ),
	};
}
