import { SAMPLES } from '../../unit/authoring/samples';
import { accordion } from '../../examples/markup';
import { blank } from '../../unit/authoring/posts';
import { expect, test } from '../support/fixtures';
import {
	expectUndo,
	pasteInEmptyTitle,
	post,
	snackbar,
	start,
	titles,
} from './steps';

test( 'fifty questions take one paste, one Undo, and the count is told', async ( {
	editor,
} ) => {
	const markup = accordion( { mode: 'single' }, blank );
	await start( editor, markup );
	await titles( editor ).click();
	await editor.page.evaluate( () =>
		navigator.clipboard.writeText(
			Array.from(
				{ length: 50 },
				( _, index ) => `Why ${ index }?\nBecause.`
			).join( '\n' )
		)
	);
	await editor.page.keyboard.press( 'ControlOrMeta+v' );

	await expect( titles( editor ) ).toHaveCount( 50 );
	await expect( snackbar( editor ) ).toContainText( 'Pasted as 50 panels.' );
	expect( ( await editor.attributes( 'pleat/accordion' ) ).mode ).toBe(
		'single'
	);
	await expect(
		editor.canvas.getByText( 'Because.' ).last()
	).toBeInViewport();
	await expectUndo( editor, markup );
	await expect( snackbar( editor ) ).toBeHidden();
} );

// Older WordPress has another Markdown parser, and other rules for pasted HTML.
test( 'the samples become the same panels in this WordPress @core', async ( {
	editor,
} ) => {
	test.slow();
	const samples = Object.values( SAMPLES )
		.flatMap( Object.entries )
		.filter( ( [ name ] ) =>
			/^(lines|Markdown|Google Docs, headings|Word, numbered|Excel$|a page, def)/.test(
				name
			)
		);
	for ( const [ name, [ clipboard, becomes ] ] of samples ) {
		await pasteInEmptyTitle( editor, clipboard );
		expect.soft( await post( editor ), name ).toBe( becomes );
	}
} );
