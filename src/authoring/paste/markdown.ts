/**
 * Decides whether a text is Markdown, and has WordPress read it if it is.
 */
import { serialize } from '@wordpress/blocks';
import { safeDecodeURIComponent } from '@wordpress/url';

import { textOf } from '../../editor/html';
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
	/^[\s>*+\d.)-]{0,12}(```|~~~)[^`\n]*\n[^]{0,5000}?^[\s>]{0,12}\1/m,
	// A link or an image.
	/(?<![\w\]])\[[^[\]\n]*\]\((<|[^()\s]{0,200}[/.#:])[^()\n]*[()]/,
	// The rule under a table's header.
	/^ {0,3}\|? ?:?-{3,}:? ?\| ?:?-{3,}/m,
	// A block of HTML.
	/^<(details|dl|div|p|h[1-6]|table|ul|ol)[\s>][^]{0,5000}?<\/\1>/m,
];

// These occur in ordinary text too, so it takes two of them.
const LIKELY_SIGNS = [
	// A heading with "#", or an underlined one.
	/^#{1,6}[ \u00a0]+\S/gm,
	/(?<=^|\n\n).*[^\s.]\n(={3,}|-{3,}) *(?=\n|$)/g,
	// A link's definition, or an e-mail's footnote.
	/^\[[^\]\n]+\]: +\S/gm,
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

// These are a fence with its language, an entity, a list's number, and a link's label.
const SYNTAX =
	/(```|~~~).*|&#?\w+;|^[ >*+-]*\d+[.)]|\]\[[^[\]]*\]|^\[[^\]\n]+\]:/gm;

const wordsIn = ( text: string ): string[] =>
	text.normalize().match( /[\p{L}\p{M}\p{N}]{2,}/gu ) ?? [];

// Markdown drops a link's definition that nothing uses, and a row's extra cells.
function droppedWords( source: string, saved: string ): string[] {
	const decoded = saved.replace( /(%[\da-f]{2})+/gi, safeDecodeURIComponent );
	const kept = new Set(
		wordsIn( `${ saved } ${ decoded } ${ textOf( saved ) }` )
	);
	return wordsIn( textOf( source.replace( SYNTAX, ' ' ) ) ).filter(
		( word ) => ! kept.has( word )
	);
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

	// Markdown's punctuation is not content, so the guard judges only the HTML in
	// it. The text is compared by its words.
	const [ source, saved ] = [ keepingTags( real ), serialize( blocks ) ];
	const ofHtml = real.size
		? differences( source, saved, { isPasted: true, isRearranged: true } )
		: [];
	const ofText = [
		frontMatter.slice( 4, -5 ),
		droppedWords( source, saved ).join( ' ' ),
	];
	const notes = notesOn( [
		...ofHtml.filter( ( { kind } ) => kind !== 'text' ),
		...ofText
			.filter( Boolean )
			.map( ( label ) => ( { kind: 'text' as const, label } ) ),
	] );
	return { blocks, notes };
}
