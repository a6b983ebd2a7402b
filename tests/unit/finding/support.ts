/**
 * Uses the fields, and reads what they leave, on a page with no layout.
 */
import { visit as visitPage } from '../view/visit';
import type { Page } from '../view/visit';

/** With a stand-in for the CSS Custom Highlight API, which jsdom lacks. */
export const visit = ( name: Parameters< typeof visitPage >[ 0 ] ) =>
	visitPage( name, {
		prepare( window ) {
			window.CSS.highlights = new Map();
			window.Highlight = Set;
		},
	} );

export const highlighted = ( { window }: Page ) =>
	[ ...( window.CSS.highlights.get( 'pleat-search' ) ?? [] ) ].map( String );

export const status = ( page: Page ) =>
	page.get( '[role=status]' )?.textContent;

/** Types with no wait, so that a test can hold the clock. */
export function type( { window }: Page, field: HTMLElement, text: string ) {
	field.focus();
	field.value = text;
	field.dispatchEvent( new window.InputEvent( 'input', { bubbles: true } ) );
}

export const choose = ( page: Page, label: string, nth = 0 ) =>
	page.click(
		page
			.all( '[type=radio]' )
			.filter(
				( radio ) =>
					radio.closest( 'label' )!.textContent!.trim() === label
			)[ nth ]
	);

/** The elements in order, each with what decides whether and how it shows. */
export const structure = ( page: Page ) =>
	page
		.all( 'main *' )
		.map( ( element ) => [
			element.tagName,
			element.id,
			element.parentElement!.childNodes.length,
			...[
				'hidden',
				'aria-expanded',
				'aria-disabled',
				'role',
				'data-emptied',
			].map( ( name ) => element.getAttribute( name ) ),
		] );
