import {
	accordion,
	blocks,
	closed,
	paragraph,
	readMore,
} from '../../examples/markup';
import { expect, test } from '../support/fixtures';
import { styleOf, title } from '../support/page';

// For each tools panel: a setting's label, what the author enters, and what is stored.
const SETTINGS = {
	'pleat/accordion': {
		Behavior: [
			[ 'One panel at a time', true, { mode: 'single' } ],
			[ 'Open the first panel', true, { openFirst: true } ],
			[ 'Keep one panel open', true, { keepOneOpen: true } ],
			[ 'Scroll to the opened panel', true, { scrollOnOpen: true } ],
			[ 'Open on wide screens', 782, { openFromWidth: 782 } ],
			[
				'Remember open panels',
				[ 'Between visits' ],
				{ remember: 'always' },
			],
			[ 'Update the address', true, { updateUrl: true } ],
			[ 'FAQ structured data', true, { faqSchema: true } ],
			[ 'Include in the site’s search', false, { siteSearch: false } ],
			[ 'Disable all panels', true, { disabled: true } ],
		],
		Appearance: [
			[ 'Icon', [ 'Plus' ], { icon: 'plus' } ],
			[
				'Icon position',
				[ 'Before the title' ],
				{ iconPosition: 'start' },
			],
			[ 'Orientation', [ 'Horizontal' ], { orientation: 'horizontal' } ],
			[ 'Animation length', 500, { duration: 500 } ],
			[ 'Number the panels', true, { numbered: true } ],
			[ 'Fade the content', true, { fade: true } ],
		],
		Accessibility: [
			[ 'Arrow keys move between titles', false, { arrowKeys: false } ],
			[ 'Wrap from the last title to the first', false, { loop: false } ],
			[ 'Open panels are landmarks', [ 'Never' ], { region: 'never' } ],
		],
	},
	'pleat/panel': {
		Settings: [
			[ 'Subtitle', 'Q & <A>', { subtitle: 'Q & <A>' } ],
			[ 'Badge', 'New', { badge: 'New' } ],
			[ 'Link text', 'See prices', { linkLabel: 'See prices' } ],
			[ 'Disabled', true, { disabled: true } ],
		],
	},
	'pleat/read-more': {
		Settings: [
			[ 'Preview height', 80, { previewHeight: 80 } ],
			[
				'Button position',
				[ 'Before the content' ],
				{ buttonPosition: 'before' },
			],
			[ 'Open by default', true, { openByDefault: true } ],
			[ 'Open on wide screens', 600, { openFromWidth: 600 } ],
			[ 'Group', 'team', { group: 'team' } ],
			[ 'Focus the first field on opening', true, { focusOnOpen: true } ],
		],
	},
};

const content = blocks(
	accordion( {}, closed( 'Shipping' ) ),
	readMore( {}, paragraph( 'More.' ) )
);

function enter( sidebar, name: string, value ) {
	const field = ( role ) => sidebar.getByRole( role, { name, exact: true } );
	switch ( typeof value ) {
		case 'boolean':
			return field( 'checkbox' ).setChecked( value );
		case 'number':
			return field( 'spinbutton' ).fill( String( value ) );
		case 'string':
			return field( 'textbox' ).fill( value );
		default:
			return field( 'combobox' ).selectOption( { label: value[ 0 ] } );
	}
}

for ( const [ name, panels ] of Object.entries( SETTINGS ) ) {
	test( `each setting of ${ name } is stored, and “Reset all” takes it back`, async ( {
		editor,
	} ) => {
		await editor.write( content );
		await editor.select( name );
		const defaults = await editor.attributes( name );

		for ( const [ panel, settings ] of Object.entries( panels ) ) {
			const menu = editor.sidebar.getByRole( 'button', {
				name: `${ panel } options`,
			} );
			await menu.click();
			const waiting = editor.page.getByRole( 'menuitemcheckbox', {
				checked: false,
			} );
			await expect( waiting ).not.toHaveCount( 0 );
			while ( await waiting.count() ) {
				await waiting.first().click();
			}
			await editor.page.keyboard.press( 'Escape' );

			const expected = { ...defaults };
			for ( const [ label, value, stored ] of settings ) {
				await enter( editor.sidebar, label, value );
				Object.assign( expected, stored );
			}
			expect( await editor.attributes( name ) ).toEqual( expected );

			await menu.click();
			await editor.page
				.getByRole( 'menuitem', { name: 'Reset all' } )
				.click();
			await editor.page.keyboard.press( 'Escape' );
			expect( await editor.getEditedPostContent() ).toBe( content );
		}
	} );
}

test( 'title colours are chosen once, shown at once, and checked for contrast', async ( {
	editor,
} ) => {
	await editor.write( content );
	await editor.select( 'pleat/accordion' );
	await editor.sidebar.getByRole( 'tab', { name: 'Styles' } ).click();
	const choose = async ( name: string, color: string ) => {
		await editor.sidebar.getByRole( 'button', { name } ).click();
		await editor.page
			.getByRole( 'option', { name: new RegExp( `${ color }$` ) } )
			.click();
		await editor.page.keyboard.press( 'Escape' );
	};
	const warning = editor.sidebar.getByText( /may be hard for people/ );

	await choose( 'Open background', 'Contrast' );
	await expect( warning ).toBeVisible();
	await choose( 'Open text', 'Base' );
	await expect( warning ).toHaveCount( 0 );

	expect(
		( await editor.attributes( 'pleat/accordion' ) ).titleColors
	).toEqual( {
		openBackground: 'var:preset|color|contrast',
		openText: 'var:preset|color|base',
	} );
	expect(
		await styleOf( editor.canvas.getByText( 'Shipping' ).first(), 'color' )
	).toBe( 'rgb(255, 255, 255)' );
	await editor.sidebar.getByRole( 'tab', { name: 'Settings' } ).click();
} );

test( 'an image from the media library shows in the title, in the editor and on the site', async ( {
	editor,
	site,
	visit,
	page,
} ) => {
	await page.setContent( '<body style="background:teal">' );
	const name = crypto.randomUUID();
	await site.admin.rest( {
		method: 'POST',
		path: '/wp/v2/media',
		multipart: {
			file: {
				name: `${ name }.png`,
				mimeType: 'image/png',
				buffer: await page.screenshot( {
					clip: { x: 0, y: 0, width: 60, height: 60 },
				} ),
			},
		},
	} );

	await editor.write( content );
	await editor.select( 'pleat/panel' );
	await editor.showSetting( 'Settings', 'Image' );
	await editor.sidebar
		.getByRole( 'button', { name: 'Choose image' } )
		.click();
	const library = editor.page.getByRole( 'dialog' );
	await library.getByRole( 'tab', { name: 'Media Library' } ).click();
	await library.getByRole( 'checkbox', { name } ).click();
	await library
		.getByRole( 'button', { name: 'Select', exact: true } )
		.click();

	const source = new RegExp( name );
	await expect( editor.canvas.locator( 'h3 img' ) ).toHaveAttribute(
		'src',
		source
	);
	await visit( await editor.getEditedPostContent() );
	await expect( title( page, 'Shipping' ).locator( 'img' ) ).toHaveAttribute(
		'src',
		source
	);
} );
