/**
 * Decides whether a text is Markdown, and has WordPress read it if it is.
 */
import { serialize } from '@wordpress/blocks';

import { differences, notesOn } from '../../model/guard/compare';
import type { Conversion } from '../../model/types';
import { pastedBlocks } from './html';
import { isQuestion } from './prefixes';
import { TAG, realTagsIn } from './tags';

// People write these only when they mean Markdown.
const CERTAIN_SIGNS = [
	// A heading below the first level.
	/^#{2,6}[ \u00a0]+\S.*(?<!#)$/m,
	// Fenced code.
	/^[\s>*+\d.)-]{0,12}(```|~~~)[^`\n]*\n[^]*?^[\s>]{0,12}\1/m,
	// A link or an image.
	/(?<![\w\]])\[[^[\]\n]*\]\((<|[^()\s]{0,200}[/.#:])[^()\n]*[()]/,
	// A link's definition.
	/^\[[^\]\n]+\]: +(<|\S*[/#])/m,
	// The rule under a table's header.
	/^ {0,3}\|? ?:?-{3,}:? ?\| ?:?-{3,}/m,
	// A block of HTML.
	/^<(details|dl|div|p|h[1-6]|table|ul|ol)[\s>][^]*?<\/\1>/m,
];

// These occur in ordinary text too, so it takes two of them.
const LIKELY_SIGNS = [
	// A heading with "#", or an underlined one.
	/^#{1,6}[ \u00a0]+\S/gm,
	/(?<=^|\n\n).*[^\s.]\n(={3,}|-{3,}) *(?=\n|$)/g,
	// Bold, and code.
	/(?<![\w*])\*\*[^\s*][^*\n]*\*\*(?!\*)/g,
	/(?<![\w`])`[^\s`][^`\n]*`(?![\w`])/g,
];

// Markdown would take characters out of "20*30*40" and "\\server", so their
// author was not writing it.
const NOT_MARKDOWN = /\d\*\d|\\\\\w/;

export const isMarkdown = ( text: string ): boolean =>
	CERTAIN_SIGNS.some( ( sign ) => sign.test( text ) ) ||
	( LIKELY_SIGNS.flatMap( ( sign ) => text.match( sign ) ?? [] ).length > 1 &&
		! NOT_MARKDOWN.test( text.replace( /`.*?`|^( {4}|\t).*/gm, '' ) ) );

const FRONT_MATTER = /^---\n(?:[\w-]+:.*\n(?:[ -].*\n)*)+?---\n/;

/**
 * Returns the position of each tag that WordPress takes for HTML, and not for
 * code or an address. To find out, it gives each tag a name of its own, and sees
 * which names are gone from the blocks.
 */
function tagsReadAsHtml( text: string ): Set< number > {
	const positions = new Set< number >();
	const probe = text.replace( TAG, ( _, slash, _name, rest = '', index ) => {
		positions.add( index );
		return `<${ slash }pleat${ index }x${ rest }>`;
	} );
	const kept = positions.size
		? serialize( pastedBlocks( { plainText: probe } ) )
		: '';
	for ( const [ , index ] of kept.matchAll( /pleat(\d+)x/g ) ) {
		positions.delete( Number( index ) );
	}
	return positions;
}

/**
 * Reads Markdown as WordPress does. Only words that it would drop as an unknown
 * tag, such as "<order number>", are escaped first.
 */
export function blocksFromMarkdown( file: string ): Conversion {
	const [ start = '' ] = FRONT_MATTER.exec( file ) ?? [];
	const frontMatter = start.split( '\n' ).some( isQuestion ) ? '' : start;
	// Text that is copied from a web page may have a no-break space after a mark.
	const text = file
		.slice( frontMatter.length )
		.replace( /^(#+|[-*]|\d+[.)])\u00a0/gm, '$1 ' );

	const tags = tagsReadAsHtml( text );
	const keepingTags = ( kept: Set< number > ): string =>
		text.replace( /</g, ( bracket, index ) =>
			kept.has( index ) ? bracket : ' '
		);
	const real = realTagsIn( keepingTags( tags ) );
	const blocks = pastedBlocks( {
		plainText: text.replace( /</g, ( bracket, index ) =>
			tags.has( index ) && ! real.has( index ) ? '&lt;' : bracket
		),
	} );

	// Markdown's own marks are text, so the guard can judge only the HTML in it.
	const found = real.size
		? differences( keepingTags( real ), serialize( blocks ), {
				isPasted: true,
				isRearranged: true,
			} ).filter( ( { kind } ) => kind !== 'text' )
		: [];
	if ( frontMatter ) {
		found.push( { kind: 'text', label: frontMatter.slice( 4, -5 ) } );
	}
	return { blocks, notes: notesOn( found ) };
}
