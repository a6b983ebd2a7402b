/**
 * Looks at HTML and shortcodes as text, where positions matter.
 */
import { next } from '@wordpress/shortcode';

import { parseHtml } from '../../editor/html';
import { hidingOf } from '../../model/guard/hidden';
import type { TextRange } from './block-positions';

export interface Shortcode extends TextRange {
	tag: string;
	named: Record< string, string | undefined >;
	/** These attributes have no name, or no value. */
	bare: string[];
	/** A shortcode that is never closed has no body. */
	body?: string;
}

const INERT =
	/<!--[^]*?-->|<(script|style|textarea)\b[^]*?<\/\1\s*>|\[(code|sourcecode)\b[^\]]*\][^]*?\[\/\2\]/gi;

/** Blanks out comments, scripts and quoted code. Every position stays the same. */
export const masked = ( text: string ): string =>
	text
		.replace( INERT, ( found ) => ' '.repeat( found.length ) )
		.replace( /<[a-z][^<>]*>/gi, ( tag ) => tag.replace( /[[\]]/g, ' ' ) );

const escaped = ( text: string ): string => text.replace( /[^\w-]/g, '\\$&' );

/** Finds the outermost shortcodes that have one of these names, or any name. */
export function shortcodesIn( text: string, names?: string[] ): Shortcode[] {
	const pattern = names?.map( escaped ).join( '|' ) ?? '[a-zA-Z_][\\w-]*';
	const visible = masked( text );
	const found: Shortcode[] = [];

	let match = next( pattern, visible );
	while ( match ) {
		const { index: start, content, shortcode } = match;
		const end = start + content.length;
		// The masked text gives the position, but the attributes are read from the original.
		const opener = text.slice( start, visible.indexOf( ']', start ) + 1 );
		// In an attribute, PHP reads two backslashes as one.
		const attributes = next( pattern, opener.replaceAll( '\\\\', '\\' ) )
			?.shortcode.attrs;
		found.push( {
			start,
			end,
			tag: shortcode.tag,
			named: attributes?.named ?? {},
			bare: attributes?.numeric ?? [ opener ],
			body:
				shortcode.type === 'closed'
					? text.slice(
							start + opener.length,
							end - `[/${ shortcode.tag }]`.length
						)
					: undefined,
		} );
		match = next( pattern, visible, end );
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
