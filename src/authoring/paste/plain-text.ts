/**
 * WordPress reads all plain text as Markdown. This mends the places where a
 * text that was not written as Markdown would lose a question or a word.
 */
import { answerPrefixLength, isQuestion } from './prefixes';

export const withLineFeeds = ( text: string ): string =>
	text
		.replace( /^\ufeff/, '' )
		.replace( /\r{1,2}\n|[\r\v\f\u0085\u2028\u2029]/g, '\n' );

const FENCE = /^\s*(```|~~~)/;
const HEADING = /^#{1,6}\s/;
const LIST_ITEM = /^\s*([-*+]|\d+[.)])\s/;
const NUMBERED = /^(\s{0,3}\d{1,3})([.)]\s+)(.*)/;

// "<your name>" would be dropped as an unknown tag. Code, addresses and real tags stay.
const TAG_LIKE =
	/`[^`]*`|<(?:[a-z]+:\S+|\S+@\S+)>|<\/?(?:a|b|i|u|s|p|em|strong|code|kbd|sub|sup|br|hr|img|ul|ol|li|h[1-6]|div|span|pre|dl|dt|dd|details|summary|blockquote|figure|figcaption|table|thead|tbody|tr|th|td)(?:\s+[\w-]+=[^<>]*|\s+open|\s*\/)?>|<!--|</gi;

const keepBrackets = ( line: string, text: string ): string =>
	line.replace( TAG_LIKE, ( found, index: number ) => {
		const [ , name ] = /^<(\w+)/.exec( line.slice( index ) ) ?? [];
		const isTag = !! name && text.includes( `</${ name }>` );
		return found === '<' && ! isTag ? '&lt;' : found;
	} );

const isTitleLike = ( line: string ): boolean =>
	isQuestion( line.replace( /^\s*[*_]+/, '' ) ) ||
	/^\s*(\*\*|__)[^*_]+\1\s*$/.test( line );

// Markdown would run numbered questions and the numbered steps of an answer into one list.
function escapeNumberedQuestions( lines: string[] ): string[] {
	const isNumbered = lines.map( ( line ) =>
		isTitleLike( NUMBERED.exec( line )?.[ 3 ] ?? '' )
	);
	const others = lines.filter(
		( line ) =>
			! LIST_ITEM.test( line ) &&
			( HEADING.test( line ) || isTitleLike( line ) )
	);
	const answered = isNumbered.filter(
		( is, index ) => is && ! isNumbered[ index + 1 ]
	);
	return answered.length < Math.max( others.length, 2 )
		? lines
		: lines.map( ( line, index ) =>
				isNumbered[ index ]
					? line.replace( NUMBERED, '$1\\$2$3' ).trimStart()
					: line
			);
}

// WordPress does not know Markdown's definition lists. A term in bold says the same.
function boldTerms( lines: string[] ): string[] {
	const defines = ( line = '' ): boolean => /^:\s+\S/.test( line );
	if ( lines.filter( ( line ) => defines( line ) ).length < 2 ) {
		return lines;
	}
	return lines.flatMap( ( line, index ) => {
		if ( defines( line ) ) {
			return [ '', line.slice( 1 ).trimStart() ];
		}
		const isTerm =
			/^[^\s*]/.test( line ) &&
			defines( lines[ index + 1 ] || lines[ index + 2 ] );
		return isTerm ? [ '', `**${ line.trim() }**` ] : line;
	} );
}

function mendProse(
	prose: string[],
	text: string,
	isMarkdown: boolean
): string[] {
	let isInBlock = false;
	return escapeNumberedQuestions( boldTerms( prose ) ).flatMap(
		( original ) => {
			const line = keepBrackets(
				original.replace( /^(\s*)[•·▪◦●]\s+/, '$1- ' ),
				text
			);

			if ( LIST_ITEM.test( line ) || /^\s*[>|]/.test( line ) ) {
				const isFirst = ! isInBlock;
				isInBlock = true;
				return isFirst && ! isMarkdown ? line.trimStart() : line;
			}
			if ( ! line.trim() || ( isInBlock && /^\s/.test( line ) ) ) {
				return line;
			}
			// Without a blank line, it would run on in the list, quote or table above.
			if (
				isInBlock &&
				( isTitleLike( line ) ||
					answerPrefixLength( line ) ||
					! /^\p{Ll}/u.test( line ) )
			) {
				isInBlock = false;
				return [ '', line ];
			}
			// An indented answer is not code.
			return isMarkdown ? line : line.trimStart();
		}
	);
}

// Of the indentation before a list's items, only what nests them.
function outdentLists( lines: string[] ): string[] {
	let indent: string | undefined;
	return lines.map( ( line ) => {
		if ( LIST_ITEM.test( line ) ) {
			indent ??= /^\s*/.exec( line )![ 0 ];
		} else if ( /^\S/.test( line ) ) {
			indent = undefined;
		}
		return indent && line.startsWith( indent )
			? line.slice( indent.length )
			: line;
	} );
}

export function asMarkdown( plainText: string ): string {
	const text = withLineFeeds( plainText ).replace(
		/^---\n(?:[\w-]+:.*\n(?:[ -].*\n)*)+?---\n/,
		( found ) => ( found.split( '\n' ).some( isQuestion ) ? found : '' )
	);
	// Text from a web page may have a no-break space after a mark.
	const lines = text
		.replace( /^(#+|[-*]|\d+[.)])\u00a0/gm, '$1 ' )
		.split( '\n' );
	const isMarkdown = lines.some( ( line ) => HEADING.test( line ) );

	// Code keeps its place as an empty fence, so that nothing in it is taken for a question.
	const code: string[][] = [];
	const prose: string[] = [];
	let fence: string | undefined;
	for ( const line of lines ) {
		const [ , marks ] = FENCE.exec( line ) ?? [];
		if ( fence ) {
			code[ code.length - 1 ].push( line );
			fence = marks === fence ? undefined : fence;
		} else if ( marks && ! line.trim().slice( 3 ).includes( marks ) ) {
			fence = marks;
			code.push( [ line ] );
			prose.push( `${ /^\s*/.exec( line )![ 0 ] }\0` );
		} else {
			prose.push( line.replaceAll( '\0', '' ) );
		}
	}

	return mendProse(
		isMarkdown ? prose : outdentLists( prose ),
		text,
		isMarkdown
	)
		.flatMap( ( line ) => ( line.endsWith( '\0' ) ? code.shift()! : line ) )
		.join( '\n' );
}
