/**
 * Splits an answer's HTML into parts that can each become a block.
 */
import { autop } from '@wordpress/autop';

import {
	breaksLine,
	collapseSpace,
	htmlOf,
	isElement,
	isText,
	parseHtml,
	trimSpace,
	unwrap,
} from '../editor/html';

/** A text block shows these as nothing, so one key could delete them unseen. */
export const EMBEDS =
	'iframe, script, style, noscript, template, object, embed, video, audio, canvas, svg, input, select, textarea';

/** Turns blank lines into paragraphs, as classic text is shown. `autop()` alone would break scripts. */
export function withParagraphs( text: string ): string {
	const kept: string[] = [];
	return autop(
		text.replace(
			/<!--[^]*?-->|<(script|style|svg|textarea)\b[^]*?<\/\1\s*>/gi,
			( code ) => `<pleat-code ${ kept.push( code ) - 1 }>`
		)
	).replace( /<pleat-code (\d+)>/g, ( tag, index ) => kept[ index ] ?? tag );
}

const isSpaceOrBreak = ( node: Node ): boolean =>
	( isText( node ) && ! /[^ \t\r\n\f]/.test( node.data ) ) ||
	node.nodeName === 'BR';

const isEmbed = ( node?: Node ): boolean =>
	!! node && isElement( node ) && node.matches( EMBEDS );

function paragraphOf( nodes: Node[] ): string {
	const root = parseHtml( htmlOf( ...nodes ) );
	collapseSpace( root );
	const html = trimSpace( root.innerHTML );
	const hasNoText = nodes.every(
		( node ) =>
			isEmbed( node ) ||
			isSpaceOrBreak( node ) ||
			node.nodeName === '#comment'
	);
	return hasNoText ? html : `<p>${ html }</p>`;
}

/**
 * Two line breaks in a row are how a one-paragraph field starts a new paragraph.
 * One is enough beside an embed, which then becomes a part of its own.
 */
function paragraphsOf( nodes: Node[] ): string[] {
	const paragraphs: Node[][] = [];
	let spacing: Node[] = [];

	for ( const node of nodes ) {
		if ( isSpaceOrBreak( node ) ) {
			spacing.push( node );
			continue;
		}
		const current = paragraphs.at( -1 );
		const needed = isEmbed( node ) || isEmbed( current?.at( -1 ) ) ? 1 : 2;
		if ( current && spacing.filter( isElement ).length < needed ) {
			current.push( ...spacing, node );
		} else {
			paragraphs.push( [ node ] );
		}
		spacing = [];
	}
	return paragraphs.map( paragraphOf );
}

type IsPlain = ( element: Element ) => boolean;

const hasNoAttributes: IsPlain = ( element ) => ! element.hasAttributes();

/** A list item or a cell holds one run of text, so WordPress would join its paragraphs with no gap. */
export function paragraphsToLines(
	root: Element,
	isPlain = hasNoAttributes
): void {
	const neighbour = (
		node: Node,
		side: 'previousSibling' | 'nextSibling'
	): Node | null => {
		const next = node[ side ];
		return isText( next ) && ! next.data.trim()
			? neighbour( next, side )
			: next;
	};
	const needsBreak = ( node: Node | null ): boolean =>
		!! node && ! /^(BR|UL|OL)$/.test( node.nodeName );

	for ( const paragraph of root.querySelectorAll(
		':is(li, td, th, figcaption) :is(p, div)'
	) ) {
		if (
			! paragraph.parentElement?.matches( 'li, td, th, figcaption' ) ||
			! isPlain( paragraph )
		) {
			continue;
		}
		if ( needsBreak( neighbour( paragraph, 'previousSibling' ) ) ) {
			paragraph.before( root.ownerDocument.createElement( 'br' ) );
		}
		if ( needsBreak( neighbour( paragraph, 'nextSibling' ) ) ) {
			paragraph.after( root.ownerDocument.createElement( 'br' ) );
		}
		unwrap( paragraph );
	}
}

/**
 * Returns the top-level elements, with loose text in paragraphs and plain wrappers
 * removed. WordPress would wrap the text too, but drops the space between two
 * formatted words.
 */
export function partsOf(
	parent: Element,
	isPlain = hasNoAttributes
): string[] {
	const parts: string[] = [];
	const loose: Node[] = [];
	for ( const node of parent.childNodes ) {
		if ( ! isElement( node ) || ! isBlockLevel( node ) ) {
			loose.push( node );
			continue;
		}
		parts.push(
			...paragraphsOf( loose.splice( 0 ) ),
			...( node.matches( 'p, div, section, article' ) && isPlain( node )
				? partsOf( node, isPlain )
				: [ node.outerHTML ] )
		);
	}
	return [ ...parts, ...paragraphsOf( loose ) ];
}

// An inline element around paragraphs cannot go inside a paragraph.
const isBlockLevel = ( element: Element ): boolean =>
	breaksLine( element ) ||
	( ! isEmbed( element ) && [ ...element.children ].some( isBlockLevel ) );
