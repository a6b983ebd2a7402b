import { expect, test } from 'vitest';

import { visit } from './visit';

test( 'the label switches, each is independent, and those in a group close each other', async () => {
	const page = await visit( 'read-more-group' );
	expect( page.shows( 'About B.' ) ).toBe( false );

	await page.click( 'Read more' );
	expect( page.focused ).toBe( page.button( 'Read less' ) );
	await page.click( 'More B & <b>' );
	expect( page.shows( 'About A.' ) ).toBe( false );
	expect( page.button( 'More A & <b>' ).ariaExpanded ).toBe( 'false' );
	expect( page.shows( 'About B.' ) ).toBe( true );
	expect( page.shows( 'About Alone.' ) ).toBe( true );
} );

test( 'labels that a plugin translates in the HTML stay translated', async () => {
	const GERMAN = {
		'Read more': 'Mehr',
		'Read less': 'Weniger',
		Show: 'Zeigen',
		Hide: 'Verbergen',
	};
	const page = await visit( 'labels', {
		prepare( { document: { body } } ) {
			body.innerHTML = body.innerHTML.replace(
				/(?<=>)[^<]+/g,
				( text ) => GERMAN[ text ] ?? text
			);
		},
	} );
	const labels = () =>
		page.all( 'button' ).map( ( { textContent } ) => textContent );

	expect( labels() ).toEqual( [ 'Mehr', 'Zeigen' ] );
	await page.click( 'Mehr' );
	expect( labels() ).toEqual( [ 'Weniger', 'Verbergen' ] );
	await page.click( 'Verbergen' );
	expect( labels() ).toEqual( [ 'Mehr', 'Zeigen' ] );
} );
