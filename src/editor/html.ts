/**
 * Reads HTML in a document that has no window, where nothing runs or loads.
 */

// Content that has no words of its own.
export const MEDIA =
	'img, picture, video, audio, iframe, embed, object, canvas, math, input, select, textarea, script';

export const HEADING = 'h1, h2, h3, h4, h5, h6';

const BREAKS_LINE =
	'address, article, aside, blockquote, dd, details, div, dl, dt, fieldset, figcaption, figure, footer, form, h1, h2, h3, h4, h5, h6, header, hr, li, main, nav, ol, p, pre, section, summary, table, td, th, tr, ul';

let inertDocument: Document | undefined;

export function parseHtml( html: string ): HTMLElement {
	inertDocument ??= document.implementation.createHTMLDocument( '' );
	const root = inertDocument.createElement( 'div' );
	root.innerHTML = html;
	return root;
}

export const isElement = ( node: Node | null ): node is Element =>
	node?.nodeType === window.Node.ELEMENT_NODE;

export const isText = ( node: Node | null ): node is Text =>
	node?.nodeType === window.Node.TEXT_NODE;

export const breaksLine = ( node: Node ): boolean =>
	isElement( node ) && node.matches( BREAKS_LINE );

export const unwrap = ( element: Element ): void =>
	element.replaceWith( ...element.childNodes );

export function htmlOf( ...nodes: Array< Node | string > ): string {
	const root = parseHtml( '' );
	root.append(
		...nodes.map( ( node ) =>
			typeof node === 'string' ? node : node.cloneNode( true )
		)
	);
	return root.innerHTML;
}

/** Text as a reader meets it, on one line. */
export function textOf( html: string ): string {
	const root = parseHtml( html );
	root.querySelectorAll( 'script, style, svg' ).forEach( ( code ) =>
		code.remove()
	);
	root.querySelectorAll( `br, ${ BREAKS_LINE }` ).forEach( ( element ) => {
		element.before( ' ' );
		element.after( ' ' );
	} );
	return ( root.textContent ?? '' ).replace( /\s+/g, ' ' ).trim();
}

export const isBlank = ( html: string ): boolean =>
	! textOf( html ) && ! parseHtml( html ).querySelector( MEDIA );

/** Drops the white space that a browser would not show: line ends and indentation. */
export function collapseSpace( root: Element ): void {
	root.normalize();
	for ( const node of [ ...root.childNodes ] ) {
		if ( isText( node ) ) {
			node.data = node.data.replace( /[ \t\r\n\f]+/g, ' ' );
		} else if (
			isElement( node ) &&
			! node.matches( 'pre, script, style, textarea' )
		) {
			collapseSpace( node );
		}
	}
}

/** Trims spaces, but not the non-breaking ones that an author typed. */
export const trimSpace = ( html: string ): string =>
	html.replace( /^ +| +$/g, '' );
