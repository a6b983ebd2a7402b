/** What a site owner does in wp-admin, and expects to see afterwards. */
import path from 'node:path';

import { expect } from '@playwright/test';
import type { Locator, Page } from '@playwright/test';
import { Editor } from '@wordpress/e2e-test-utils-playwright';

import { capture } from '../../tools/lib/processes';
import { accordion, closed, paragraph } from '../examples/markup';

export const ANSWER = 'We ship everywhere.';

export const faq = {
	slug: 'questions',
	title: 'Questions',
	content: accordion(
		{},
		closed( 'Shipping', paragraph( ANSWER ) ),
		closed( 'Returns' )
	),
};

export function pluginAction( page: Page, action: string ): Locator {
	return page.getByRole( 'link', {
		name: new RegExp( `^${ action } Pleat` ),
	} );
}

export async function activate( page: Page, url: string ): Promise< void > {
	await page.goto( `${ url }/wp-admin/plugins.php` );
	await pluginAction( page, 'Activate' ).click();
	await expect( pluginAction( page, 'Deactivate' ) ).toBeVisible();
}

export async function deactivate( page: Page, url: string ): Promise< void > {
	await page.goto( `${ url }/wp-admin/plugins.php` );
	await pluginAction( page, 'Deactivate' ).click();
	await expect( pluginAction( page, 'Activate' ) ).toBeVisible();
}

export async function openEditor(
	page: Page,
	address: string
): Promise< Editor > {
	await page.goto( address );
	const editor = new Editor( { page } );
	await expect(
		editor.canvas.getByRole( 'textbox', { name: 'Add title' } )
	).toBeVisible();
	return editor;
}

/** Opening by click takes the markup, the stylesheet and the script together. */
export async function expectWorkingAccordion(
	visitor: Page,
	link: string
): Promise< void > {
	await visitor.goto( link );
	const trigger = visitor.getByRole( 'button', { name: 'Shipping' } );
	await expect( trigger ).toHaveAttribute( 'aria-expanded', 'false' );
	await expect( visitor.getByText( ANSWER ) ).toBeHidden();
	await trigger.click();
	await expect( trigger ).toHaveAttribute( 'aria-expanded', 'true' );
	await expect( visitor.getByText( ANSWER ) ).toBeVisible();
}

/** The tables of every site, and the main site's options, meta keys and so on, that have Pleat's name. */
export function pleatNamesIn( dir: string ) {
	const script = path.join( __dirname, 'names-in-database.php' );
	const names: string[] = JSON.parse( capture( [ 'php', script, dir ] ) );
	expect( names ).toContain( 'active_plugins' );
	return names.filter( ( name ) => /pleat/i.test( name ) );
}
