/**
 * Converting to Pleat, where it takes a real editor. The rest is in tests/unit/convert.
 */
import {
	accordion,
	block,
	blocks,
	closed,
	group,
	heading,
	panel,
	paragraph,
} from '../../examples/markup';
import { fixture, fixtures } from '../../unit/convert/fixtures';
import { outline } from '../../unit/convert/outline';
import { registerStandIns } from '../../unit/convert/stand-ins';
import { expect, test } from '../support/fixtures';
import { title } from '../support/page';
import {
	acceptOffer,
	expectPost,
	notice,
	offer,
	saved,
	transformTo,
	transformed,
	undo,
} from './steps';

const yoast = fixture( 'yoast' );
const kadence = fixture( 'kadence' );
const rankMath = fixture( 'rank-math' );
const spectra = fixture( 'spectra' );

const nested = ( lines: string ) => lines.replace( /^/gm, '\t' );

test( 'every fixture becomes the same here as in jsdom', async ( {
	editor,
} ) => {
	await editor.write();
	for ( const { name, markup, becomes } of fixtures ) {
		const result = await transformed( editor, markup, 'pleat/accordion' );
		expect.soft( outline( result ), name ).toBe( becomes );
	}
} );

test( 'shortcodes convert from the block switcher, and one Undo takes them back', async ( {
	editor,
} ) => {
	const { markup, becomes } = fixture( 'shortcodes-ultimate' );
	await editor.write( markup );
	const before = await saved( editor );

	await transformTo( editor, 'pleat/accordion' );
	await expectPost( editor, becomes );

	await undo( editor );
	expect( await saved( editor ) ).toBe( before );
} );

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

test( 'changes that are not yet saved are converted too', async ( {
	editor,
} ) => {
	await editor.write();
	const names = await editor.page.evaluate(
		registerStandIns,
		kadence.markup
	);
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
		await editor.write();
		await editor.page.evaluate(
			( standIns ) =>
				standIns.forEach( ( name ) =>
					window.wp.blocks.unregisterBlockType( name )
				),
			names
		);
	}
} );

test( 'headings become titles, deeper ones stay content, and text before them stays put @core', async ( {
	editor,
} ) => {
	const markup = blocks(
		paragraph( 'Welcome.' ),
		block(
			'heading',
			{},
			'<h2 class="wp-block-heading" id="post">By <em>post</em></h2>'
		),
		paragraph( 'Two days.' ),
		heading( 'Abroad', 3 ),
		paragraph( 'A week.' ),
		heading( 'In person' )
	);
	await editor.write( markup );
	const before = await saved( editor );
	await transformTo( editor, 'pleat/accordion' );

	await expectPost(
		editor,
		outline(
			blocks(
				paragraph( 'Welcome.' ),
				accordion(
					{ headingLevel: 2 },
					panel(
						'By <em>post</em>',
						{ anchor: 'post' },
						paragraph( 'Two days.' ),
						heading( 'Abroad', 3 ),
						paragraph( 'A week.' )
					),
					closed( 'In person', paragraph( '' ) )
				)
			)
		)
	);
	await undo( editor );
	expect( await saved( editor ) ).toBe( before );
} );
