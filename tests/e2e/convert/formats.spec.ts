import { readdirSync } from 'node:fs';
import path from 'node:path';

import { expect, test } from '../support/fixtures';
import { fixture, fixtures } from './fixtures';
import { outline } from './outline';
import { activatePluginFor } from './stand-ins';
import {
	acceptOffer,
	expectPost,
	saved,
	transformTo,
	transformed,
	undo,
} from './steps';
import { variants } from './variants';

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
	test( `${ name } converts from the block switcher, and one Undo takes it back`, async ( {
		editor,
	} ) => {
		await editor.write( markup );
		const before = await saved( editor );

		await transformTo( editor, 'pleat/accordion' );
		await expectPost( editor, becomes );

		await undo( editor );
		expect( await saved( editor ) ).toBe( before );
	} );
}

for ( const { name, markup, becomes } of fixtures.filter(
	( each ) => ! each.name.startsWith( 'core-' )
) ) {
	test( `${ name } converts while its plugin is active`, async ( {
		editor,
	} ) => {
		await editor.write();
		const deactivate = await activatePluginFor( editor, markup );
		try {
			await editor.write( markup );
			expect( await editor.invalidBlocks() ).toEqual( [] );

			await acceptOffer( editor );
			await expectPost( editor, becomes );
			expect( await editor.invalidBlocks() ).toEqual( [] );
		} finally {
			await deactivate();
		}
	} );
}

for ( const [ variant, rewrite ] of Object.entries( variants ) ) {
	test( `every fixture gives the same result with other writing: ${ variant }`, async ( {
		editor,
	} ) => {
		await editor.write();
		for ( const { name, markup, becomes } of fixtures ) {
			const result = await transformed(
				editor,
				rewrite( markup ),
				'pleat/accordion'
			);
			expect.soft( outline( result ), name ).toBe( becomes );
		}
	} );
}

test( 'a Rank Math image with no address becomes the panel’s image', async ( {
	editor,
} ) => {
	const markup = fixture( 'rank-math' ).markup.replace(
		/"imageUrl":"[^"]*"/,
		'"imageID":12'
	);
	await editor.write();
	expect(
		outline( await transformed( editor, markup, 'pleat/accordion' ) )
	).toContain( 'pleat/panel {"anchor":"faq-question-1","imageId":12}' );
} );
