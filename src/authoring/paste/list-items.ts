/**
 * Finds the lines of a plain text that are items of a list.
 */
import { isQuestion } from './prefixes';

export interface ListItem {
	indent: number;
	/** This is the bullet, or the number with its full stop. */
	mark: string;
	number?: number;
	text: string;
	/** This is the item before it in the same list. */
	previous?: ListItem;
}

const ITEM = /^(\s*)([-*•·▪◦●]|(0|[1-9]\d{0,2})[.)])\s+(\S.*)/;

function itemOf( line: string ): ListItem | undefined {
	const [ , space, mark, number, text ] = ITEM.exec( line ) ?? [];
	return mark
		? {
				indent: space.length,
				mark,
				number: number ? Number( number ) : undefined,
				text: text.trimEnd(),
			}
		: undefined;
}

const isNumberedQuestion = ( item?: ListItem ): boolean =>
	item?.number !== undefined && isQuestion( item.text );

// Numbered questions are titles if they have answers, and outnumber the other
// questions. Otherwise they are a checklist in an answer.
function withoutNumberedTitles(
	items: Array< ListItem | undefined >,
	lines: string[]
): Array< ListItem | undefined > {
	const answered = items.filter(
		( item, index ) =>
			isNumberedQuestion( item ) &&
			! isNumberedQuestion( items[ index + 1 ] )
	);
	const others = lines.filter(
		( line, index ) => ! items[ index ] && isQuestion( line )
	);
	if ( answered.length < Math.max( others.length, 2 ) ) {
		return items;
	}
	// A statement is a title too if it stands as they do. Numbers may be aligned on the right.
	const isLikeTitle = ( item: ListItem, index: number ): boolean =>
		item.number !== undefined &&
		item.indent <= answered[ 0 ]!.indent &&
		items[ index - 1 ]?.number !== item.number - 1 &&
		items[ index + 1 ]?.number !== item.number + 1;
	return items.map( ( item, index ) =>
		item && ( isNumberedQuestion( item ) || isLikeTitle( item, index ) )
			? undefined
			: item
	);
}

const follows = ( item: ListItem, previous: ListItem ): boolean =>
	item.indent === previous.indent &&
	( previous.number === undefined
		? item.mark === previous.mark
		: item.number === previous.number + 1 );

/**
 * Returns the item of each line, if it is one. "- 5 degrees" or "18. May" alone
 * is not: it takes a neighbour, a real bullet, or a question to show a list.
 */
export function listItemsIn( lines: string[] ): Array< ListItem | undefined > {
	const items = withoutNumberedTitles( lines.map( itemOf ), lines );
	let open: ListItem[] = [];
	lines.forEach( ( line, index ) => {
		const [ item, indent ] = [ items[ index ], line.search( /\S/ ) ];
		if ( item ) {
			item.previous = open.find( ( previous ) =>
				follows( item, previous )
			);
		}
		// A line in lower case is the wrapped end of the item above.
		if ( indent >= 0 && ! /^\s*\p{Ll}/u.test( line ) ) {
			open = open
				.filter( ( outer ) => outer.indent < indent )
				.concat( item ?? [] );
		}
	} );

	const followed = new Set( items.map( ( item ) => item?.previous ) );
	return items.map( ( item ) =>
		item &&
		( item.previous ||
			followed.has( item ) ||
			/[•·▪◦●]/.test( item.mark ) ||
			( item.number === undefined && isQuestion( item.text ) ) )
			? item
			: undefined
	);
}
