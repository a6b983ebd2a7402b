import { block, blocks, group, paragraph } from '../../examples/markup';
import { expect, test } from '../support/fixtures';
import { title } from '../support/page';
import { fixture } from './fixtures';
import { outline } from './outline';
import { activatePluginFor } from './stand-ins';
import { acceptOffer, expectPost, notice, offer, saved, undo } from './steps';

const yoast = fixture( 'yoast' );
const kadence = fixture( 'kadence' );
const rankMath = fixture( 'rank-math' );
const spectra = fixture( 'spectra' );

const nested = ( lines: string ) => lines.replace( /^/gm, '\t' );

test( 'a post is converted only when asked, in one undo step, and its old links work @core', async ( {
	editor,
	site,
	page,
} ) => {
	const markup = blocks(
		yoast.markup,
		paragraph( 'Between.' ),
		group( {}, kadence.markup ),
		rankMath.markup
	);
	const { id, link } = await site.publish( markup );
	await editor.openPost( id );

	await expect( offer( editor ) ).toContainText(
		'3 accordions here can be converted to Pleat (Yoast FAQ, Kadence Accordion, Rank Math FAQ).'
	);
	expect( await editor.isDirty() ).toBe( false );

	await acceptOffer( editor );
	const report = notice( editor, 'Converted 3 accordions' );
	await expect( report ).toContainText( '(“Staff door code”) stays hidden' );
	await expect( offer( editor ) ).toBeHidden();
	expect(
		await site.php( 'return get_post( $input )->post_content;', id )
	).toBe( markup );

	await undo( editor );
	await expectPost( editor, outline( markup ) );
	await expect( report ).toBeHidden();

	await acceptOffer( editor );
	await editor.save();
	await page.goto( `${ link }#faq-question-2` );
	await expect( title( page, 'Cats & dogs' ).first() ).toHaveAttribute(
		'aria-expanded',
		'true'
	);
	await expect( page.getByRole( 'link', { name: 'a lead' } ) ).toBeVisible();
	expect( await page.content() ).not.toMatch(
		/Staff door|Maria|js\/editor\.js/
	);
} );

test( 'a dismissed offer returns only for another accordion', async ( {
	editor,
} ) => {
	await editor.write( blocks( yoast.markup, fixture( 'otter' ).markup ) );
	await offer( editor ).getByRole( 'button', { name: 'Close' } ).click();
	await editor.select( 'core/missing' );
	await editor.clickBlockOptionsMenuItem( 'Duplicate' );
	await expect( offer( editor ) ).toContainText( '3 accordions' );

	await offer( editor ).getByRole( 'button', { name: 'Close' } ).click();
	await editor.clickBlockOptionsMenuItem( 'Delete' );
	await expect(
		editor.canvas.locator( '[data-type="core/missing"]' )
	).toHaveCount( 2 );
	await expect( offer( editor ) ).toBeHidden();
} );

test( 'the offer leaves out WordPress’s own blocks and other missing ones', async ( {
	editor,
} ) => {
	const others = blocks(
		block(
			'details',
			{},
			`<details class="wp-block-details"><summary>More</summary>${ paragraph( 'Less.' ) }</details>`
		),
		block( 'acme/map' )
	);
	await editor.write( blocks( others, spectra.markup ) );
	await expect( offer( editor ) ).toContainText( '1 accordion here' );

	await acceptOffer( editor );
	await expectPost( editor, `${ outline( others ) }\n${ spectra.becomes }` );
} );

test( 'an accordion in a row from the same absent plugin is converted in place', async ( {
	editor,
} ) => {
	const row = ( inner: string ) =>
		block(
			'kadence/rowlayout',
			{ columns: 1 },
			`<div class="kt-row">${ inner }</div>`
		);
	await editor.write( row( kadence.markup ) );
	await acceptOffer( editor );

	await expectPost(
		editor,
		`${ outline( row( '' ) ) }\n${ nested( kadence.becomes ) }`
	);
	await expect(
		notice( editor, 'inside a “kadence/rowlayout” block' )
	).toBeVisible();
} );

test( 'an accordion in an inserted pattern is converted', async ( {
	editor,
} ) => {
	const pattern = ( inner: string ) =>
		group( { metadata: { patternName: 'acme/help' } }, inner );
	await editor.write( pattern( spectra.markup ) );
	await acceptOffer( editor );

	await expectPost(
		editor,
		`${ outline( pattern( '' ) ) }\n${ nested( spectra.becomes ) }`
	);
} );

test( 'a locked accordion is left, and the others are converted', async ( {
	editor,
} ) => {
	const locked = group( { templateLock: 'all' }, yoast.markup );
	await editor.write( blocks( locked, spectra.markup ) );
	await acceptOffer( editor );

	await expectPost( editor, `${ outline( locked ) }\n${ spectra.becomes }` );
	await expect( notice( editor, 'Converted 1 accordion' ) ).toContainText(
		'Yoast FAQ is left as it was. It is locked'
	);
} );

test( 'changes that are not yet saved are converted too', async ( {
	editor,
} ) => {
	await editor.write();
	const deactivate = await activatePluginFor( editor, kadence.markup );
	try {
		await editor.write( kadence.markup );
		await editor.canvas.getByText( 'Outside only.' ).click();
		await editor.page.keyboard.press( 'End' );
		await editor.page.keyboard.type( ' Sorry.' );
		await acceptOffer( editor );

		expect( outline( await saved( editor ) ) ).toBe(
			kadence.becomes.replace( 'only.', 'only. Sorry.' )
		);
	} finally {
		await deactivate();
	}
} );

test( 'the report says what had to change', async ( { editor } ) => {
	const items = fixture( 'accordion-blocks' ).markup;
	const odd = items
		.replaceAll( 'h2', 'h4' )
		.replaceAll( '"uuid"', '"autoClose":false,$&' );
	await editor.write(
		blocks( items, odd, fixture( 'spectra.element-lists' ).markup )
	);
	await acceptOffer( editor );

	const report = notice( editor, 'Converted 2 accordions' );
	await expect( report ).toContainText(
		'Only some of the panels closed each other.'
	);
	await expect( report ).toContainText( 'some have changed level.' );
	await expect( report ).toContainText( 'without Spectra’s sample text.' );
} );
