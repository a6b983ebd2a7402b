/**
 * How the parts of a disclosure (a panel or a Read More) find each other: by
 * structure, never by id, so that late or copied markup works too.
 */

const part = ( suffix: string ): string =>
	`:is(.wp-block-pleat-panel${ suffix },.wp-block-pleat-read-more${ suffix })`;

export const ACCORDION = '.wp-block-pleat-accordion';
export const PANEL = '.wp-block-pleat-panel[data-state]';
export const DISCLOSURE = /* @__PURE__ */ part( '[data-state]' );
export const TRIGGER = /* @__PURE__ */ part( '__trigger' );
export const CONTENT = /* @__PURE__ */ part( '__content' );

export const all = < T extends Element = HTMLElement >(
	root: ParentNode,
	selector: string
): T[] => [ ...root.querySelectorAll< T >( selector ) ];

// Takes any event target: the document and text nodes have no `closest`.
export const closest = < T extends Element = HTMLElement >(
	target: EventTarget | null | undefined,
	selector: string
): T | null | undefined =>
	( target as Element | null )?.closest?.< T >( selector );

export const contentOf = ( disclosure: Element ): HTMLElement =>
	disclosure.querySelector( CONTENT )!;

// Other plugins wrap what is inside a heading, so the depth is left open.
export const triggerOf = ( disclosure: Element ): HTMLElement =>
	disclosure.querySelector( `:scope>:not(${ CONTENT }) ${ TRIGGER }` )!;

export const isOpen = ( disclosure: HTMLElement ): boolean =>
	disclosure.dataset.state === 'open';

// A Query Loop or a Group may stand between an accordion and its panels.
export const panelsOf = ( accordion: Element ): HTMLElement[] =>
	all( accordion, PANEL ).filter(
		( panel ) => closest( panel, ACCORDION ) === accordion
	);

export const accordionOf = (
	disclosure: Element
): HTMLElement | false | null | undefined =>
	disclosure.matches( PANEL ) &&
	closest< HTMLElement >( disclosure, ACCORDION );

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

// An accordion stands for all of its panels.
export const disclosuresOf = ( element?: Element | null ): HTMLElement[] =>
	element?.matches?.( ACCORDION )
		? panelsOf( element )
		: ( [ element ] as HTMLElement[] ).filter( ( candidate ) =>
				candidate?.matches?.( DISCLOSURE )
			);
