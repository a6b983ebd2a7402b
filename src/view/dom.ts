/**
 * How the parts of a disclosure (a panel or a Read More) find each other: by
 * structure, never by id, so that late or copied markup works too.
 */

export const ACCORDION = '.wp-block-pleat-accordion';
export const PANEL = '.wp-block-pleat-panel[data-state]';
export const DISCLOSURE =
	':is(.wp-block-pleat-panel,.wp-block-pleat-read-more)[data-state]';
export const TRIGGER =
	':is(.wp-block-pleat-panel__trigger,.wp-block-pleat-read-more__trigger)';
export const CONTENT =
	':is(.wp-block-pleat-panel__content,.wp-block-pleat-read-more__content)';

export const all = < Found extends Element = HTMLElement >(
	root: ParentNode,
	selector: string
): Found[] => [ ...root.querySelectorAll< Found >( selector ) ];

// Takes any event target: the document and text nodes have no `closest`.
export const closest = < Found extends Element = HTMLElement >(
	target: EventTarget | null | undefined,
	selector: string
): Found | null | undefined =>
	( target as Element | null )?.closest?.< Found >( selector );

export const contentOf = ( disclosure: Element ): HTMLElement =>
	disclosure.querySelector( CONTENT )!;

// Other plugins wrap what is inside a heading, so the depth is left open.
export const triggerOf = ( disclosure: Element ): HTMLElement =>
	disclosure.querySelector( `:scope>:not(${ CONTENT }) ${ TRIGGER }` )!;

export const isOpen = ( disclosure: HTMLElement ): boolean =>
	disclosure.dataset.state === 'open';

// A Query Loop, Columns or a Read More may stand between an accordion and its panels.
export const panelsOf = ( accordion: Element ): HTMLElement[] =>
	all( accordion, PANEL ).filter(
		( panel ) => closest( panel, ACCORDION ) === accordion
	);

// A Read More belongs to no accordion, even inside one.
export const accordionOf = (
	disclosure: Element
): HTMLElement | null | undefined =>
	disclosure.matches( PANEL ) ? closest( disclosure, ACCORDION ) : null;

export const isSingle = (
	accordion: HTMLElement | null | undefined
): accordion is HTMLElement => accordion?.dataset.mode === 'single';

// The panels that are neither filtered out nor behind a closed Read More, as seen from an element.
export const panelsInSight = (
	accordion: Element,
	from: Element
): HTMLElement[] =>
	panelsOf( accordion ).filter(
		( panel ) => closest( panel, '[hidden]' )?.contains( from ) ?? true
	);

// An accordion stands for all of its panels. Takes whatever a caller of the API passes.
export function disclosuresOf( element?: Element | null ): HTMLElement[] {
	if ( element?.matches?.( ACCORDION ) ) {
		return panelsOf( element );
	}
	return element?.matches?.( DISCLOSURE ) ? [ element as HTMLElement ] : [];
}

export const topOf = ( element: Element ): number =>
	element.getBoundingClientRect().top;

// An anchor as written, or else percent-decoded, as browsers look it up.
export function byAnchor( anchor: string ): HTMLElement | null | undefined {
	const id = anchor.replace( /^#/, '' );
	try {
		return (
			document.getElementById( id ) ||
			document.getElementById( decodeURIComponent( id ) )
		);
	} catch {
		// A stray percent sign: nothing has that anchor.
	}
}

// What a click on a link leads to, if that is in this page.
export function linkedBy( click: Event ): HTMLElement | null | undefined {
	const link = closest< HTMLAnchorElement >( click.target, 'a' );
	return link?.pathname === location.pathname ? byAnchor( link.hash ) : null;
}

export function setOrRemove(
	element: Element,
	attribute: string,
	value: string | false
): void {
	if ( value ) {
		element.setAttribute( attribute, value );
	} else {
		element.removeAttribute( attribute );
	}
}

// By WordPress's "hide on mobile" and its like.
export const HIDDEN_AT_SOME_WIDTH = '[class*=wp-block-hidden-]';

export function isHiddenAtThisWidth( panel: Element ): boolean {
	const block = closest( panel, HIDDEN_AT_SOME_WIDTH );
	return !! block && getComputedStyle( block ).display === 'none';
}
