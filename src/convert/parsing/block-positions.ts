/**
 * Finds where each block stands in a post's text. WordPress's parser gives no
 * positions, and writing its result back would change what it did not convert.
 */
import { asFields } from '../../model/values';
import type { Fields } from '../../model/values';

export interface TextRange {
	start: number;
	end: number;
}

export interface BlockRange extends TextRange {
	name: string;
	attributes: Fields;
	/** This range lies between the block's two comments. */
	inner: TextRange;
	children: BlockRange[];
	/** A block is broken if its attributes are not JSON, or its comments do not pair up. */
	isBroken: boolean;
}

export interface Edit extends TextRange {
	text: string;
}

const DELIMITER =
	/<!--\s+(\/)?wp:((?:[a-z][a-z\d_-]*\/)?[a-z][a-z\d_-]*)\s+(?:(\{[^]*?\})\s+)?(\/)?-->/g;

function delimitersIn( text: string ): RegExpExecArray[] {
	// No attributes can start after the last ones end. Hiding the braces there
	// saves a search to the end of the text for each.
	const last = [ ...text.matchAll( /\}\s+\/?-->/g ) ].at( -1 )?.index ?? 0;
	const searched =
		text.slice( 0, last ) + text.slice( last ).replaceAll( '{', '(' );
	return [ ...searched.matchAll( DELIMITER ) ];
}

export const hasBlocks = ( text: string ): boolean =>
	delimitersIn( text ).length > 0;

export const withoutDelimiters = ( text: string ): string =>
	applyEdits(
		text,
		delimitersIn( text ).map( ( { index, 0: comment } ) => ( {
			start: index,
			end: index + comment.length,
			text: '',
		} ) )
	);

function attributesOf( json = '{}' ): Fields | undefined {
	try {
		return asFields( JSON.parse( json ) );
	} catch {
		return undefined;
	}
}

export function blockRangesIn( text: string ): BlockRange[] {
	const top: BlockRange[] = [];
	const open: BlockRange[] = [];
	// After a closing comment that closes nothing, WordPress sees no more blocks.
	let hasStrayCloser = false;

	for ( const match of delimitersIn( text ) ) {
		const [ comment, isCloser, written, json, isVoid ] = match;
		const name = written.includes( '/' ) ? written : `core/${ written }`;
		const [ start, end ] = [ match.index, match.index + comment.length ];

		// WordPress reads a comment with both slashes as a whole block.
		if ( isCloser && ! isVoid ) {
			const range = open.pop();
			hasStrayCloser ||= ! range;
			if ( range ) {
				range.inner.end = start;
				range.end = end;
				range.isBroken ||= range.name !== name;
			}
			continue;
		}

		const attributes = attributesOf( json );
		const last = isVoid ? end : text.length;
		const range: BlockRange = {
			name,
			attributes: attributes ?? {},
			start,
			end: last,
			inner: { start: end, end: last },
			children: [],
			isBroken: hasStrayCloser || ! attributes,
		};
		( open.at( -1 )?.children ?? top ).push( range );
		if ( ! isVoid ) {
			open.push( range );
		}
	}

	for ( const range of open ) {
		range.isBroken = true;
	}
	return top;
}

export const withInnerRanges = ( range: BlockRange ): BlockRange[] => [
	range,
	...range.children.flatMap( withInnerRanges ),
];

/** Returns the blocks around a position, outermost first. */
export function blockRangesAround(
	ranges: BlockRange[],
	position: number
): BlockRange[] {
	const range = ranges.find(
		( { start, end } ) => start <= position && position < end
	);
	return range
		? [ range, ...blockRangesAround( range.children, position ) ]
		: [];
}

export const slice = ( text: string, { start, end }: TextRange ): string =>
	text.slice( start, end );

/** Copies every other character as it is. The edits are in order, and do not overlap. */
export function applyEdits( text: string, edits: Edit[] ): string {
	let result = '';
	let position = 0;
	for ( const edit of edits ) {
		if ( edit.start < position ) {
			throw new RangeError( 'Two edits overlap.' );
		}
		result += text.slice( position, edit.start ) + edit.text;
		position = edit.end;
	}
	return result + text.slice( position );
}

/** Groups each item with the one before it, where they belong together. */
export function groupNeighbours< T >(
	items: T[],
	belong: ( previous: T, next: T ) => boolean
): T[][] {
	const groups: T[][] = [];
	items.forEach( ( item, index ) => {
		if ( index > 0 && belong( items[ index - 1 ], item ) ) {
			groups[ groups.length - 1 ].push( item );
		} else {
			groups.push( [ item ] );
		}
	} );
	return groups;
}
