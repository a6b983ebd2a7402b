/**
 * Finds the fields, and what they leave showing, as a visitor would.
 */
import { expect } from '@playwright/test';
import type { Locator, Page } from '@playwright/test';

import { about, says, search } from '../../examples/find';
import { accordion, blocks, closed, html, open } from '../../examples/markup';

export const searchbox = ( page: Page, name = 'Search' ) =>
	page.getByRole( 'main' ).getByRole( 'searchbox', { name, exact: true } );

export const radio = ( page: Page | Locator, name: string ) =>
	page.getByRole( 'radio', { name, exact: true } );

export const combobox = ( page: Page, name?: string ) =>
	page.getByRole( 'combobox', { name, exact: true } );

export const option = ( page: Page, name: string ) =>
	page.getByRole( 'listbox' ).getByRole( 'option', { name, exact: true } );

/** The count that an accordion's fields show, while they filter. */
export const status = ( page: Page ) =>
	page.getByRole( 'main' ).getByRole( 'status' ).first();

/** The titles that show, in order. */
export const expectShown = ( page: Page, ...titles: string[] ) =>
	expect(
		page.locator( '.wp-block-pleat-accordion' ).getByRole( 'heading' )
	).toHaveText( titles );

export const highlighted = ( page: Page ) =>
	page.evaluate( () =>
		[ ...( CSS.highlights.get( 'pleat-search' ) ?? [] ) ].map( String )
	);

export const form = ( ...fields: string[] ) =>
	blocks(
		html( '<form>' ),
		...fields,
		html(
			'<button>Send</button><button type="reset">Reset</button></form>'
		)
	);

export async function pick( page: Page, name: string ) {
	await combobox( page ).click();
	await option( page, name ).click();
}

export const questions = [
	open( 'Shipping' ),
	says( 'Returns', 'Free shipping both ways.' ),
	closed( 'Sizes' ),
];

export const faq = accordion( {}, search(), ...questions );

export const fabrics = [
	about( 'Batiste', 'Linen' ),
	about( 'Tweed', 'Wool' ),
	about( 'Linsey', 'Wool', 'Linen' ),
	about( 'Nylon' ),
];

export const expectTopics = ( page: Page, name: string, ...topics: string[] ) =>
	expect(
		page.getByRole( 'radiogroup', { name } ).locator( 'label' )
	).toHaveText( [ 'All', ...topics ] );
