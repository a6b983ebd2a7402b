import { readFileSync } from 'node:fs';

import {
	accordion,
	blocks,
	panel,
	paragraph,
	readMore,
	toggle,
} from '../../examples/markup';
import { search } from '../../examples/find';
import { searchbox } from '../finding/support';
import { expect, test } from '../support/fixtures';
import { answer, expectOpen, pleatAssets, title } from '../support/page';
import { CLASSIC_THEME } from '../support/site';

const faq = accordion(
	{ anchor: 'faq' },
	panel( 'Shipping', { anchor: 'shipping' } ),
	panel( 'Returns', { anchor: 'returns' } )
);

test( '`destroy()` shows everything and stops listening, and `init()` starts once, however often each is called', async ( {
	visit,
} ) => {
	const page = await visit(
		blocks(
			faq,
			readMore( {}, paragraph( 'About More.' ) ),
			toggle( { targets: [ 'returns' ] } )
		)
	);
	await page.evaluate( () =>
		[ 1, 2 ].forEach( () => window.pleat.destroy() )
	);
	await expect( answer( page, 'Returns' ) ).toBeVisible();
	await expect( answer( page, 'More' ) ).toBeVisible();
	await title( page, 'Shipping' ).click();
	await title( page, 'Show' ).dispatchEvent( 'click' );
	await expectOpen( page );

	await page.evaluate( () => [ 1, 2 ].forEach( () => window.pleat.init() ) );
	await expect( answer( page, 'Returns' ) ).toBeHidden();
	await title( page, 'Shipping' ).click();
	await title( page, 'Show' ).click();
	await expectOpen( page, 'Shipping', 'Returns' );
} );

test( 'every example in docs/api.md works', async ( { visit } ) => {
	const examples = [
		...readFileSync( 'docs/api.md', 'utf8' ).matchAll(
			/```(\w+)\n(.*?)```/gs
		),
	];
	const code = ( language ) =>
		examples
			.filter( ( [ , kind ] ) => kind === language )
			.map( ( [ , , text ] ) => text )
			.join( '\n' );
	expect( new Set( examples.map( ( [ , kind ] ) => kind ) ) ).toEqual(
		new Set( [ 'js', 'html', 'php', 'text' ] )
	);

	const page = await visit(
		`${ code( 'html' ).replace( /\n\s*/g, '' ) }\n\n${ code( 'text' ) }`,
		{ plugin: CLASSIC_THEME + code( 'php' ) }
	);
	await title( page, 'Opening hours' ).click();
	await title( page, 'Read more' ).click();
	await expect( title( page, 'Read less' ) ).toBeVisible();
	await title( page, 'Can I pay by invoice?' ).click();
	await expectOpen(
		page,
		'Opening hours',
		'Can I pay by invoice?',
		'Do you ship abroad?'
	);
	await expect( page.locator( '[data-arrow-keys=false]' ) ).toHaveCount( 2 );
	expect( await pleatAssets( page ) ).not.toContain( 'shield.css' );
	expect(
		JSON.parse(
			( await page
				.locator( '[type="application/ld+json"]' )
				.textContent() )!
		)
	).toMatchObject( { inLanguage: 'en-US' } );

	await page.addScriptTag( { content: code( 'js' ) } );
	await expectOpen(
		page,
		'Opening hours',
		'Can I pay by invoice?',
		'Can I return an order?'
	);
	await title( page, 'Opening hours' ).click();
	await title( page, 'Do you ship abroad?' ).click();
	await expectOpen(
		page,
		'Opening hours',
		'Can I pay by invoice?',
		'Do you ship abroad?'
	);
	expect( await page.evaluate( 'opened' ) ).toEqual( [
		'returns',
		'shipping',
	] );

	await visit( accordion( {}, search(), panel( 'Sizes' ) ) );
	await page.addScriptTag( { content: code( 'js' ) } );
	await searchbox( page ).fill( 'zebra' );
	await expect
		.poll( () => page.evaluate( 'window.dataLayer' ) )
		.toEqual( [ { event: 'no_answer', query: 'zebra' } ] );
} );
