/**
 * Prepares pasted HTML, so that WordPress’s paste handler keeps the structure
 * that shows which lines are titles.
 */
import { pasteHandler } from '@wordpress/blocks';
import type { Block } from '@wordpress/blocks';

import { HEADING, isElement, parseHtml, unwrap } from '../../editor/html';

export interface Clipboard {
	HTML: string;
	plainText: string;
}

/** This is WordPress's own reading, with no guard. Use it for block markup and Markdown. */
export const pastedBlocks = ( clipboard: Partial< Clipboard > ): Block[] =>
	pasteHandler( { ...clipboard, mode: 'BLOCKS' } ) as Block[];

// A code editor copies Markdown as coloured HTML, and some programs wrap plain text in one element.
export function isOnlyText( { HTML, plainText }: Clipboard ): boolean {
	const root = parseHtml( HTML.replace( /<meta[^>]*>/g, '' ) );
	const [ first ] = root.children;
	const isCode =
		root.children.length === 1 &&
		isElement( first ) &&
		( first.matches( 'pre' ) ||
			( first as HTMLElement ).style.whiteSpace === 'pre' );
	return (
		!! plainText &&
		( isCode || ! root.querySelector( ':not(br, span:only-child)' ) )
	);
}

export const isBlockMarkup = ( { HTML, plainText }: Clipboard ): boolean =>
	HTML ? HTML.includes( '<!-- wp:' ) : /^\s*<!-- wp:/.test( plainText );

const isBoldStyle = ( { style: { fontWeight } }: HTMLElement ): boolean =>
	/bold/.test( fontWeight ) || Number( fontWeight ) >= 600;

function removeNonContent( root: HTMLElement ): void {
	root.querySelectorAll( 'head, title, meta, link, style, svg' ).forEach(
		( element ) => element.remove()
	);
	// Word leaves comments for old browsers around its bullets and images.
	for ( const element of [ root, ...root.querySelectorAll( '*' ) ] ) {
		[ ...element.childNodes ]
			.filter(
				( node ) =>
					node.nodeName === '#comment' &&
					node.nodeValue?.startsWith( '[' )
			)
			.forEach( ( comment ) => comment.remove() );
	}
	// Google Docs wraps everything in a `b` that is not bold. Sheets and Word
	// have elements of their own.
	root.querySelectorAll(
		'b[id^=docs-internal-guid], google-sheets-html-origin, o\\:p'
	).forEach( unwrap );
	// Excel hides the readings that it keeps for Japanese.
	root.querySelectorAll(
		'td rt:is([class^=font], :has([class^=font]))'
	).forEach( ( reading ) => reading.remove() );
}

// The answers of a copied accordion are hidden only because they were closed.
function showClosedAnswers( root: HTMLElement ): void {
	const controlled = new Set(
		[ ...root.querySelectorAll( '[aria-expanded][aria-controls]' ) ].map(
			( trigger ) => trigger.getAttribute( 'aria-controls' )
		)
	);
	for ( const answer of root.querySelectorAll( '[id]' ) ) {
		if ( controlled.has( answer.id ) ) {
			[ 'hidden', 'class', 'style' ].forEach( ( name ) =>
				answer.removeAttribute( name )
			);
		}
	}
}

// A browser copies a page's stylesheet as inline styles, which WordPress reads only on a `span`.
function wrapBoldInStrong( root: HTMLElement ): void {
	for ( const element of root.querySelectorAll< HTMLElement >(
		':is(p, div, span, button)[style]'
	) ) {
		const isKnown =
			element.matches( 'span' ) &&
			/^(bold|700)$/.test( element.style.fontWeight );
		if (
			isBoldStyle( element ) &&
			! isKnown &&
			! element.querySelector( 'p, div, ul, ol, table' )
		) {
			const strong = root.ownerDocument.createElement( 'strong' );
			strong.append( ...element.childNodes );
			element.append( strong );
		}
	}
}

function exposeHeadings( root: HTMLElement ): void {
	// A "#" or "¶" that links to a heading is not part of its text. A link that
	// only opens the answer loses its tag and keeps its text.
	for ( const link of root.querySelectorAll( `:is(${ HEADING }, dt) a` ) ) {
		const address = link.getAttribute( 'href' ) ?? '#';
		if (
			/^\s*[#¶§🔗]?\s*$/u.test( link.textContent ?? '' ) &&
			! link.querySelector( 'img' )
		) {
			link.remove();
		} else if (
			address.startsWith( '#' ) ||
			link.matches( '[aria-expanded], [role=button]' )
		) {
			unwrap( link );
		}
	}

	// Word's number is kept as text, like one that was typed.
	for ( const number of root.querySelectorAll(
		`:is(${ HEADING }) [style*=mso-list]`
	) ) {
		number.removeAttribute( 'style' );
	}

	// WordPress would turn headings inside a list into plain text.
	for ( const list of root.querySelectorAll( 'ol, ul' ) ) {
		const items = [ ...list.children ];
		if ( items.every( ( item ) => item.querySelector( HEADING ) ) ) {
			items.forEach( unwrap );
			unwrap( list );
		}
	}
}

// WordPress would make one list of Word's numbered questions and the bullets of their answers.
function separateWordLists( root: HTMLElement ): void {
	const listOf = ( element: Element | null ): string[] =>
		/mso-list:\s*(l\d+)\s+level(\d+)/
			.exec( element?.getAttribute( 'style' ) ?? '' )
			?.slice( 1 ) ?? [];
	let current: string | undefined;
	for ( const item of root.querySelectorAll( 'p[style*=mso-list]' ) ) {
		const [ list, level ] = listOf( item );
		if ( level === '1' ) {
			if (
				list !== current &&
				listOf( item.previousElementSibling ).length
			) {
				item.insertAdjacentHTML( 'beforebegin', '<p dir="auto"></p>' );
			}
			current = list;
		}
	}
}

export function prepareHtml( html: string ): HTMLElement {
	const root = parseHtml( html );
	removeNonContent( root );
	showClosedAnswers( root );
	wrapBoldInStrong( root );
	exposeHeadings( root );
	separateWordLists( root );
	return root;
}
