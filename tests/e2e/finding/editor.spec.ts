import { about, listbox, radioGroup, search } from '../../examples/find';
import { accordion, blocks, closed } from '../../examples/markup';
import type { BlockEditor } from '../support/editor';
import { expect, test } from '../support/fixtures';
import { expectShown, radio, searchbox } from './support';

const labels = ( editor: BlockEditor ) =>
	editor.canvas.getByRole( 'textbox', { name: 'Option label' } );
const hints = ( editor: BlockEditor ) => editor.canvas.getByRole( 'note' );

test( 'a Radio Group is typed in place, set up, saved and used @core', async ( {
	editor,
	page,
} ) => {
	const { keyboard } = editor.page;
	await editor.write();
	await editor.insertBlock( { name: 'pleat/radio-group' } );
	await editor.canvas
		.getByRole( 'textbox', { name: 'Label', exact: true } )
		.click();
	await keyboard.type( 'Weight & size' );
	await labels( editor ).first().click();
	await keyboard.type( 'Light <b> & small\nHeavy' );
	await expect( labels( editor ).nth( 1 ) ).toHaveText( 'Heavy' );
	await editor.select( 'pleat/option', 1 );
	await editor.sidebar.getByRole( 'textbox', { name: 'Value' } ).fill( 'h' );
	await editor.sidebar
		.getByRole( 'textbox', { name: 'Description' } )
		.fill( 'By freight' );
	await editor.select( 'pleat/radio-group' );
	await editor.sidebar
		.getByRole( 'combobox', { name: 'Chosen at first' } )
		.selectOption( 'Heavy' );
	await editor.sidebar
		.getByRole( 'textbox', { name: 'Name' } )
		.fill( 'weight' );

	await page.goto( await editor.save() );
	await expect(
		page
			.getByRole( 'radiogroup', { name: 'Weight & size' } )
			.getByRole( 'radio' )
	).toHaveCount( 2 );
	await expect( radio( page, 'Light <b> & small' ) ).not.toBeChecked();
	await expect( radio( page, 'Heavy' ) ).toBeChecked();
	await expect( radio( page, 'Heavy' ) ).toHaveAccessibleDescription(
		'By freight'
	);
	await expect( radio( page, 'Heavy' ) ).toHaveAttribute( 'name', 'weight' );
	await expect( radio( page, 'Heavy' ) ).toHaveAttribute( 'value', 'h' );
} );

test( 'Enter splits an option, Backspace joins it, a paste stays plain, and a button adds one', async ( {
	editor,
} ) => {
	const { keyboard } = editor.page;
	await editor.write( listbox( {}, 'a &lt;b> &amp; c', 'Last' ) );
	await editor.select( 'pleat/listbox' );
	await labels( editor ).first().click();
	await keyboard.press( 'End' );
	await keyboard.press( 'ArrowLeft' );
	await keyboard.press( 'Enter' );
	await expect( labels( editor ) ).toHaveText( [ 'a <b> &', 'c', 'Last' ] );
	await keyboard.press( 'Backspace' );
	await expect( labels( editor ) ).toHaveText( [ 'a <b> & c', 'Last' ] );

	await editor.canvas.getByRole( 'button', { name: 'Add option' } ).click();
	await expect( labels( editor ).last() ).toBeFocused();
	await editor.page.evaluate( () =>
		navigator.clipboard.writeText( 'Pasted\n\ntext' )
	);
	await keyboard.press( 'ControlOrMeta+v' );
	await expect( labels( editor ).last() ).toHaveText( /^Pasted\s+text$/ );
} );

test( 'repeated, empty and unknown values get a hint, which goes once they are mended', async ( {
	editor,
} ) => {
	await editor.write(
		radioGroup(
			{},
			'Small',
			{ label: 'Tiny', value: 'Small' },
			{ label: 'None', value: '' }
		)
	);
	await expect( hints( editor ) ).toHaveText( [
		/the value “Small”/,
		/“None” has an empty value/,
	] );
	await editor.select( 'pleat/option', 1 );
	await editor.sidebar.getByRole( 'textbox', { name: 'Value' } ).clear();
	await editor.select( 'pleat/option', 2 );
	await editor.sidebar
		.getByRole( 'checkbox', { name: 'Empty value' } )
		.uncheck();
	await expect( hints( editor ) ).toHaveCount( 0 );

	await editor.write(
		accordion(
			{},
			radioGroup( {}, { label: 'Any', value: '' }, 'Wool', 'Silk' ),
			about( 'Tweed', 'Wool' )
		)
	);
	await editor.select( 'pleat/radio-group' );
	await expect(
		hints( editor ).filter( { hasText: /topic|value/ } )
	).toHaveText( [ /the topic “Silk”/ ] );
} );

test( 'Topics suggests those in use, keeps their spelling, and the pills follow', async ( {
	editor,
} ) => {
	await editor.write(
		accordion(
			{},
			radioGroup(),
			about( 'Tweed', 'Wool', 'Coats &amp; capes' ),
			closed( 'Loden' )
		)
	);
	await editor.select( 'pleat/panel', 1 );
	await editor.sidebar.getByRole( 'combobox', { name: 'Topics' } ).click();
	await editor.sidebar
		.getByRole( 'option', { name: 'Coats & capes' } )
		.click();
	await editor.page.keyboard.type( 'wool,Green\n' );

	expect( ( await editor.attributes( 'pleat/panel', 1 ) ).topics ).toEqual( [
		'Coats & capes',
		'Wool',
		'Green',
	] );
	await expect(
		editor.canvas.getByRole( 'document', { name: 'Block: Radio Group' } )
	).toContainText( 'AllWoolCoats & capesGreen' );
} );

test( 'a Search and a new Listbox are aimed at an accordion, which gets an anchor', async ( {
	editor,
	page,
} ) => {
	await editor.write(
		blocks(
			search(),
			accordion(
				{},
				about( 'Tweed', 'Wool' ),
				about( 'Loden', 'Wool' ),
				closed( 'Batiste' )
			)
		)
	);
	const aim = () =>
		editor.sidebar
			.getByRole( 'combobox', { name: 'Accordion to filter' } )
			.selectOption( 'Accordion 1: Tweed' );
	await editor.select( 'pleat/search' );
	await expect( hints( editor ) ).toHaveText( [ /all the accordions/ ] );
	await aim();
	await expect( hints( editor ) ).toHaveCount( 0 );
	await editor.canvas.getByRole( 'textbox', { name: 'Placeholder' } ).click();
	await editor.page.keyboard.type( 'Try tweed' );

	await editor.insertBlock( { name: 'pleat/listbox' } );
	await expect( labels( editor ) ).toHaveCount( 2 );
	await editor.select( 'pleat/listbox' );
	await aim();
	await editor.sidebar
		.getByRole( 'combobox', { name: 'Chosen at first' } )
		.selectOption( 'Wool' );

	await page.goto( await editor.save() );
	await expectShown( page, 'Tweed', 'Loden' );
	await expect( searchbox( page ) ).toHaveAttribute(
		'placeholder',
		'Try tweed'
	);
	await searchbox( page ).fill( 'loden' );
	await expectShown( page, 'Loden' );
} );
