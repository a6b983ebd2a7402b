import { accordion, blocks, paragraph, readMore } from '../../examples/markup';
import { ONE, THREE, TWO, one, three, two } from '../../unit/authoring/posts';
import { test } from '../support/fixtures';
import { expectPost, expectUndo, paste, press, start, titles } from './steps';

const MARKUP = accordion( {}, one, two, three );

const ACTIONS = {
	Backspace: [ ( editor ) => press( editor, 'Backspace' ), THREE ],
	Enter: [ ( editor ) => press( editor, 'Enter' ), `→ | ${ THREE }` ],
	typing: [ ( editor ) => press( editor, 'N' ), `N → | ${ THREE }` ],
	'pasting a line': [
		( editor ) => paste( editor, { text: 'New' } ),
		`New → | ${ THREE }`,
	],
	'pasting an FAQ': [
		( editor ) => paste( editor, { text: 'Why?\nSo.\nHow?\nSlowly.' } ),
		`Why? → So. | How? → Slowly. | ${ THREE }`,
	],
	'pasting a panel': [
		( editor ) => paste( editor, { html: two } ),
		`${ TWO } | ${ THREE }`,
	],
} as const;

async function select( fields, from = 0, to = 1 ) {
	await fields.nth( from ).click( { position: { x: 12, y: 8 } } );
	await fields
		.nth( to )
		.click( { position: { x: 12, y: 8 }, modifiers: [ 'Shift' ] } );
}

test( 'panels that are selected by their titles are acted on whole @core', async ( {
	editor,
} ) => {
	test.slow();
	for ( const [ name, [ act, becomes ] ] of Object.entries( ACTIONS ) ) {
		await test.step( name, async () => {
			await start( editor, MARKUP );
			await select( titles( editor ) );
			await act( editor );
			await expectPost( editor, `accordion[ ${ becomes } ]` );
			await expectUndo( editor, MARKUP );
		} );
	}

	await test.step( 'selecting upwards, and typing on', async () => {
		await start( editor, MARKUP );
		await select( titles( editor ), 2, 1 );
		await editor.page.keyboard.type( 'New' );
		await expectPost( editor, `accordion[ ${ ONE } | New → ]` );
	} );

	for ( const [ key, kept ] of [
		[ 'x', THREE ],
		[ 'c', `${ ONE } | ${ TWO } | ${ THREE }` ],
	] ) {
		await test.step( `Ctrl+${ key }, and a paste elsewhere`, async () => {
			await start( editor, MARKUP );
			await select( titles( editor ) );
			await press( editor, `ControlOrMeta+${ key }` );
			await editor.canvas.getByText( '3.' ).click();
			await press( editor, 'ControlOrMeta+v' );
			await expectPost(
				editor,
				`accordion[ ${ kept } | ${ ONE } | ${ TWO } ]`
			);
		} );
	}

	await test.step( 'Read Mores, by their labels', async () => {
		const more = readMore( { moreLabel: 'Label' }, paragraph( 'Text' ) );
		await start( editor, blocks( more, more, paragraph( 'End' ) ) );
		await select( editor.canvas.getByText( 'Label', { exact: true } ) );
		await press( editor, 'Backspace' );
		await expectPost( editor, 'End' );
	} );
} );
