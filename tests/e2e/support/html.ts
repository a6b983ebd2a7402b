import type { Page } from '@playwright/test';

/** Puts rendered HTML in a blank page, to be asked about by role. */
export async function show( page: Page, markup: string ) {
	await page.setContent( `<main>${ markup }</main>` );
	return page.getByRole( 'main' );
}

/** Whether every tag that is opened is closed, in order. */
export function isBalanced( markup: string ) {
	const open: string[] = [];
	for ( const [ , closer, name ] of markup.matchAll(
		/<(\/?)([a-z]\w*)(?:"[^"]*"|'[^']*'|[^'">])*>/gi
	) ) {
		if (
			! closer &&
			! [ 'br', 'wbr', 'img', 'input', 'link' ].includes(
				name.toLowerCase()
			)
		) {
			open.push( name.toLowerCase() );
		} else if ( closer && open.pop() !== name.toLowerCase() ) {
			return false;
		}
	}
	return ! open.length;
}
