import { readdirSync } from 'node:fs';
import path from 'node:path';

import { expect, test } from 'vitest';

import { saved, transformed, undo, write } from '../support/editor';
import { fixture, fixtures } from './fixtures';
import { outline, withoutFittedLevels } from './outline';
import {
	acceptOffer,
	activatePluginFor,
	invalidBlocks,
	transformTo,
} from './steps';
import { variants } from './variants';

const expectFixture = ( becomes: string ) =>
	expect( withoutFittedLevels( outline( saved() ), becomes ) ).toBe(
		becomes
	);

test( 'every format has a fixture', () => {
	const names = fixtures.map( ( { name } ) => name );
	const files = [ 'blocks', 'text' ].flatMap( ( folder ) =>
		readdirSync(
			path.join( __dirname, '../../../src/convert/sources', folder )
		)
	);
	for ( const file of files ) {
		const name = path.basename( file, '.ts' );
		expect( names, `Add tests/fixtures/convert/${ name }.html` ).toContain(
			name
		);
	}
} );

for ( const { name, markup, becomes } of fixtures ) {
	test( `${ name } converts from the block switcher, and one Undo takes it back`, async () => {
		await write( markup );
		const before = saved();

		await transformTo( 'pleat/accordion' );
		expectFixture( becomes );

		await undo();
		expect( saved() ).toBe( before );
	} );
}

for ( const { name, markup, becomes } of fixtures.filter(
	( each ) => ! each.name.startsWith( 'core-' )
) ) {
	test( `${ name } converts while its plugin is active`, async () => {
		activatePluginFor( markup );
		await write( markup );
		expect( invalidBlocks() ).toEqual( [] );

		await acceptOffer();
		expectFixture( becomes );
		expect( invalidBlocks() ).toEqual( [] );
	} );
}

for ( const [ variant, rewrite ] of Object.entries( variants ) ) {
	test( `every fixture gives the same result with other writing: ${ variant }`, () => {
		for ( const { name, markup, becomes } of fixtures ) {
			const result = transformed( rewrite( markup ), 'pleat/accordion' );
			expect.soft( outline( result ), name ).toBe( becomes );
		}
	} );
}

test( 'a Rank Math image with no address becomes the panel’s image', () => {
	const markup = fixture( 'rank-math' ).markup.replace(
		/"imageUrl":"[^"]*"/,
		'"imageID":12'
	);
	expect( outline( transformed( markup, 'pleat/accordion' ) ) ).toContain(
		'pleat/panel {"anchor":"faq-question-1","imageId":12}'
	);
} );
