/**
 * The review as it is drawn. tests/unit/authoring/review.spec.ts holds what its choices do.
 */
import AxeBuilder from '@axe-core/playwright';

import { accordion } from '../../examples/markup';
import { blank } from '../../unit/authoring/posts';
import { expect, test } from '../support/fixtures';
import {
	expectPost,
	pasteInEmptyTitle,
	press,
	selectWhole,
	start,
	undo,
	useTool,
} from './steps';

async function expectAccessible( page ) {
	const dialog = page.locator( '.pleat-review' );
	await dialog.evaluate( ( element ) =>
		Promise.all(
			element.parentElement
				.getAnimations( { subtree: true } )
				.map( ( { finished } ) => finished.catch( () => {} ) )
		)
	);
	const { violations } = await new AxeBuilder( { page } )
		.setLegacyMode()
		.options( { iframes: false } )
		.include( '.pleat-review' )
		.analyze();
	expect( violations ).toEqual( [] );
}

test( 'a paste is reviewed by keyboard, and replaced in one step @core', async ( {
	editor,
} ) => {
	const { page } = editor;
	const dialog = page.getByRole( 'dialog', { name: 'Review questions' } );
	await pasteInEmptyTitle( editor, {
		text: 'Why?\n\nBecause.\n\nThe <b>fee</b>\n\nNone.\n\nHow?\n\nSlowly.',
	} );
	await page.getByRole( 'button', { name: 'Review', exact: true } ).click();
	await expect( dialog ).toContainText( '2 questions' );
	await expect(
		dialog
			.getByRole( 'group', { name: 'Why?' } )
			.getByRole( 'button', { name: 'Question', pressed: true } )
	).toBeFocused();

	await press( editor, 'ArrowDown', 'ArrowDown', 'q' );
	await expect(
		dialog
			.getByRole( 'group', { name: 'The <b>fee</b>' } )
			.getByRole( 'button', { name: 'Question', pressed: true } )
	).toBeFocused();
	await expect( dialog ).toContainText( '3 questions' );
	await expectAccessible( page );

	await dialog.getByRole( 'button', { name: 'Apply' } ).press( 'Enter' );
	await expect
		.poll( () => editor.getEditedPostContent() )
		.toContain( '<h3>The &lt;b' );
	await expect( editor.canvas.getByText( 'Slowly.' ) ).toBeFocused();
	await undo( editor );
	await expect(
		editor.canvas.getByRole( 'textbox', { name: 'Panel title' } )
	).toHaveText( [ 'Why?', 'How?' ] );
} );

test( 'on a phone, a long document is paged and a table’s columns are chosen', async ( {
	editor,
} ) => {
	const { page } = editor;
	const dialog = page.getByRole( 'dialog', { name: 'Import questions' } );
	const pick = ( name: string, text: string ) =>
		dialog.locator( 'input[type=file]' ).setInputFiles( {
			name,
			mimeType: 'text/plain',
			buffer: Buffer.from( text ),
		} );
	const overflow = () =>
		dialog
			.locator( '.components-modal__content' )
			.evaluate( ( box ) => box.scrollWidth - box.clientWidth );
	await start( editor, accordion( {}, blank ) );
	await selectWhole( editor, 'pleat/accordion' );
	await useTool( editor, /^Import/ );
	await page.setViewportSize( { width: 320, height: 640 } );

	await pick(
		'faq.txt',
		Array.from(
			{ length: 2000 },
			( _, n ) => `Why ${ n }?\n\nBecause.`
		).join( '\n\n' )
	);
	await expect( dialog ).toContainText( '2000 questions', {
		timeout: 90000,
	} );
	await expect( dialog.getByRole( 'listitem' ) ).toHaveCount( 100 );
	await dialog
		.getByRole( 'button', { name: 'Question', exact: true } )
		.first()
		.press( 'End' );
	await press( editor, 'ArrowUp', 'a' );
	await expect( dialog ).toContainText( '1999 questions' );
	expect( await overflow() ).toBe( 0 );

	await pick( 'faq.csv', 'question,answer\nWhy?,So.,Shop' );
	await expect( dialog ).toContainText( '“Shop” is in no column.' );
	await expect(
		dialog.getByRole( 'button', { name: /^Add/ } )
	).toBeDisabled();
	await dialog.getByLabel( 'Column 3' ).selectOption( 'Topics' );
	await expect( dialog.getByRole( 'listitem' ) ).toHaveText(
		'Why?So.Topics: Shop'
	);
	expect( await overflow() ).toBe( 0 );
	await expectAccessible( page );
	await dialog.getByRole( 'button', { name: 'Add 1 panel' } ).click();
	await expectPost( editor, 'accordion[ Why? → So. ]' );
} );
