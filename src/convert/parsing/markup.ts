/**
 * Looks at HTML and shortcodes as text, where positions matter.
 */
import { next } from '@wordpress/shortcode';

import { parseHtml } from '../../editor/html';
import { hidingOf } from '../../model/guard/hidden';
import { applyEdits } from './block-positions';
import type { Edit, TextRange } from './block-positions';

export interface Shortcode extends TextRange {
	tag: string;
	named: Record< string, string | undefined >;
	/** These attributes have no name, or no value. */
	bare: string[];
	/** A shortcode that is never closed has no body. */
	body?: string;
}

const INERT_OPENER = /<!--|<(script|style|textarea)\b|\[(code|sourcecode)\b/gi;

function closerOf( [ , element, shortcode ]: RegExpExecArray ): string {
	if ( element ) {
		return `</${ element }\\s*>`;
	}
	return shortcode ? `\\[/${ shortcode }\\]` : '-->';
}

/** Blanks out comments, scripts and quoted code. Every position stays the same. */
export function masked( text: string ): string {
	const edits: Edit[] = [];
	// Searching again for a closer that is missing would take quadratic time.
	const missing = new Set< string >();

	for ( const opener of text.matchAll( INERT_OPENER ) ) {
		const start = opener.index;
		const pattern = closerOf( opener ).toLowerCase();
		if ( start < ( edits.at( -1 )?.end ?? 0 ) || missing.has( pattern ) ) {
			continue;
		}
		const closer = new RegExp( pattern, 'gi' );
		closer.lastIndex = start + opener[ 0 ].length;
		if ( closer.test( text ) ) {
			const end = closer.lastIndex;
			edits.push( { start, end, text: ' '.repeat( end - start ) } );
		} else {
			missing.add( pattern );
		}
	}
	return applyEdits( text, edits ).replace( /<[a-z][^<>]*>/gi, ( tag ) =>
		tag.replace( /[[\]]/g, ' ' )
	);
}

const escaped = ( text: string ): string => text.replace( /[^\w-]/g, '\\$&' );

function attributesOf(
	opener: string,
	pattern: string
): Pick< Shortcode, 'named' | 'bare' > {
	// In an attribute, PHP reads two backslashes as one.
	const attributes = next( pattern, opener.replaceAll( '\\\\', '\\' ) )
		?.shortcode.attrs;
	return {
		named: attributes?.named ?? {},
		bare: attributes?.numeric ?? [ opener ],
	};
}

/**
 * Finds the outermost shortcodes that have one of these names, or any name. It
 * finds those that WordPress's `next()` would, which searches to the end of the
 * text for each shortcode that has no closer.
 */
export function shortcodesIn( text: string, names?: string[] ): Shortcode[] {
	const pattern = names?.map( escaped ).join( '|' ) ?? '[a-zA-Z_][\\w-]*';
	const all = masked( text );
	const visible = all.slice( 0, all.lastIndexOf( ']' ) + 1 );
	const lastClosers = new Map(
		[ ...visible.matchAll( /\[\/[^[\]]+\]/g ) ].map( ( match ) => [
			match[ 0 ],
			match.index,
		] )
	);
	const openers = new RegExp( `\\[(${ pattern })(?![\\w-])[^\\]]*\\]`, 'g' );
	const found: Shortcode[] = [];

	for ( let match; ( match = openers.exec( visible ) ); ) {
		const { index: start, 0: opener, 1: tag } = match;
		const bodyStart = start + opener.length;
		const closer = `[/${ tag }]`;
		const hasBody =
			! opener.endsWith( '/]' ) &&
			( lastClosers.get( closer ) ?? 0 ) >= bodyStart;
		const bodyEnd = hasBody ? visible.indexOf( closer, bodyStart ) : 0;
		const end = hasBody ? bodyEnd + closer.length : bodyStart;
		openers.lastIndex = end;

		// A shortcode in double brackets is shown as text.
		if ( visible[ start - 1 ] !== '[' || visible[ end ] !== ']' ) {
			found.push( {
				start,
				end,
				tag,
				...attributesOf( text.slice( start, bodyStart ), pattern ),
				body: hasBody ? text.slice( bodyStart, bodyEnd ) : undefined,
			} );
		}
	}
	return found;
}

export interface Tag extends TextRange {
	name: string;
	isCloser: boolean;
	html: string;
}

const TAG = /<(\/?)([a-z][\w-]*)(?:\s(?:"[^"]*"|'[^']*'|[^<>"'])*)?\/?>/gi;
const VOID =
	/^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;

/** Finds the opening and closing tags of the elements that can have content. */
export const tagsIn = ( text: string ): Tag[] =>
	[ ...masked( text ).matchAll( TAG ) ]
		.map( ( match ) => ( {
			start: match.index,
			end: match.index + match[ 0 ].length,
			name: match[ 2 ].toLowerCase(),
			isCloser: !! match[ 1 ],
			html: match[ 0 ],
		} ) )
		.filter(
			( { name, html } ) => ! VOID.test( name ) && ! html.endsWith( '/>' )
		);

/** Returns the opening tags of the elements that are still open at the end, outermost first. */
export function tagsLeftOpen( html: string ): Tag[] {
	const open: Tag[] = [];
	for ( const tag of tagsIn( html ) ) {
		const index = open.findLastIndex( ( { name } ) => name === tag.name );
		if ( ! tag.isCloser ) {
			open.push( tag );
		} else if ( index >= 0 ) {
			open.length = index;
		}
	}
	return open;
}

// A paragraph may go if it only gives a look. One that is hidden, or has an id or data, may not.
function isDisposableParagraph( tag: string ): boolean {
	const paragraph =
		/^<p(\s[^>]*)?>$/i.test( tag ) && parseHtml( tag ).firstElementChild;
	return (
		!! paragraph &&
		! hidingOf( paragraph ) &&
		paragraph
			.getAttributeNames()
			.every( ( name ) => /^(class|style|align)$/.test( name ) )
	);
}

/** Widens a range to the `<p>` just before it and the `</p>` just after. */
export function withParagraph(
	text: string,
	{ start, end }: TextRange
): TextRange {
	const before = text.slice( 0, start ).trimEnd();
	const opener = before.slice( before.lastIndexOf( '<' ) );
	const closer = /^\s*<\/p>/i.exec( text.slice( end ) )?.[ 0 ] ?? '';
	return {
		start: isDisposableParagraph( opener )
			? before.length - opener.length
			: start,
		end: end + closer.length,
	};
}

/** Tells whether the HTML closes a paragraph before it opens one. */
export const startsInParagraph = ( html: string ): boolean =>
	!! tagsIn( html ).find( ( { name } ) => name === 'p' )?.isCloser;

/** Tells whether a position is outside every element and shortcode. */
export function canCut( text: string, position: number ): boolean {
	return (
		! tagsLeftOpen( text.slice( 0, position ) ).length &&
		! shortcodesIn( text ).some(
			( { start, end } ) => start < position && position < end
		)
	);
}
