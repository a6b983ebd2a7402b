/**
 * Features that meet: each of these works alone, and is tested so elsewhere.
 */
import { search } from '../../examples/find';
import {
	accordion,
	block,
	blocks,
	closed,
	html,
	panel,
	paragraph,
	readMore,
	toggle,
} from '../../examples/markup';
import { expect, test } from '../support/fixtures';
import { boxOf, expectOpen, settled, title } from '../support/page';

test( 'in a pattern used twice, each Toggle and Search acts on its own accordion', async ( {
	site,
	visit,
} ) => {
	const { id } = await site.publish(
		blocks(
			toggle( { label: 'Show', targets: [ 'faq' ] } ),
			search( { target: 'faq' } ),
			accordion( { anchor: 'faq' }, closed( 'One' ), closed( 'Two' ) )
		),
		{ type: 'blocks' }
	);
	const copy = block( 'block', { ref: id } );
	const page = await visit( blocks( copy, copy ) );

	await title( page, 'Show' ).last().click();
	await expect( page.locator( '#faq-2 > [data-state=open]' ) ).toHaveCount(
		2
	);
	await page.getByRole( 'searchbox' ).last().fill( 'two' );
	await expect( page.locator( '#faq-2 > [hidden]' ) ).toHaveCount( 1 );
	await expect(
		page.locator( '#faq > :is([hidden],[data-state=open])' )
	).toHaveCount( 0 );
} );

test( 'a Toggle opens and closes targets that close each other', async ( {
	visit,
} ) => {
	const page = await visit(
		blocks(
			toggle( { label: 'Switch', targets: [ 'a', 'b', 'c', 'd' ] } ),
			accordion(
				{ mode: 'single' },
				panel( 'A', { anchor: 'a' } ),
				panel( 'B', { anchor: 'b' } )
			),
			readMore( { anchor: 'c', group: 'one' }, paragraph( 'C.' ) ),
			readMore( { anchor: 'd', group: 'one' }, paragraph( 'D.' ) )
		)
	);
	for ( const count of [ 2, 0 ] ) {
		await title( page, 'Switch' ).click();
		await expect( page.locator( '[data-state=open]' ) ).toHaveCount(
			count
		);
	}
} );

test( 'single mode remembers the last choice, also after a search has closed the one before', async ( {
	visit,
} ) => {
	const page = await visit(
		accordion(
			{ mode: 'single', remember: 'session' },
			search(),
			closed( 'Red one' ),
			closed( 'Red two' ),
			closed( 'Blue' )
		)
	);
	await title( page, 'Blue' ).click();
	await page.getByRole( 'searchbox' ).fill( 'red' );
	await title( page, 'Red two' ).click();
	await page.reload();
	await expectOpen( page, 'Red two' );
} );

test( 'Search does not count a panel inside a disabled one', async ( {
	visit,
} ) => {
	const page = await visit(
		accordion(
			{},
			search(),
			panel(
				'Later',
				{ disabled: true },
				accordion( {}, closed( 'Wool' ) )
			)
		)
	);
	await page.getByRole( 'searchbox' ).fill( 'wool' );
	await expect( page.getByRole( 'status' ) ).toHaveText( 'Nothing found' );
} );

test( 'a disabled accordion’s panels come back after a search', async ( {
	visit,
} ) => {
	const page = await visit(
		accordion( { disabled: true }, search(), closed( 'Wool' ) )
	);
	await page.getByRole( 'searchbox' ).fill( 'silk' );
	await expect( title( page, 'Wool' ) ).toBeHidden();
	await page.getByRole( 'searchbox' ).clear();
	await expect( title( page, 'Wool' ) ).toBeVisible();
} );

test( 'an open Read More flows around a float', async ( { visit } ) => {
	const page = await visit(
		blocks(
			html(
				'<div class="alignleft" style="width:300px;height:90px"></div>'
			),
			readMore(
				{ openByDefault: true },
				paragraph( 'Linen. '.repeat( 200 ) )
			),
			paragraph( 'After.' )
		)
	);
	expect( ( await boxOf( page.getByText( 'Linen.' ) ) ).width ).toBe(
		( await boxOf( page.getByText( 'After.' ) ) ).width
	);
} );

test( 'a video that plays by itself stops with its panel, and starts again with it', async ( {
	visit,
} ) => {
	const page = await visit(
		accordion(
			{},
			panel(
				'Film',
				{ openByDefault: true },
				html( '<video autoplay muted></video>' )
			)
		)
	);
	const video = page.locator( 'video' );
	await video.evaluate( ( element: HTMLVideoElement ) => {
		const canvas = document.createElement( 'canvas' );
		setInterval(
			() => canvas.getContext( '2d' )!.fillRect( 0, 0, 9, 9 ),
			50
		);
		element.srcObject = canvas.captureStream();
	} );

	for ( const paused of [ true, false ] ) {
		await expect( video ).toHaveJSProperty( 'paused', ! paused );
		await title( page, 'Film' ).click();
		await settled( page );
		await expect( video ).toHaveJSProperty( 'paused', paused );
	}
} );

test( 'a shortcode’s frame is lazy in a closed panel, and only there', async ( {
	visit,
} ) => {
	const map = block( 'shortcode', {}, '[map]' );
	const page = await visit(
		blocks( accordion( {}, closed( 'Map', map ) ), map ),
		{
			plugin: `add_shortcode( 'map', fn() => '<div><iframe title="Map" srcdoc=""></iframe></div>' );`,
		}
	);
	await expect( page.getByTitle( 'Map' ).first() ).toHaveAttribute(
		'loading',
		'lazy'
	);
	await expect( page.getByTitle( 'Map' ).last() ).not.toHaveAttribute(
		'loading'
	);
} );

test( 'Pleat’s shortcodes leave a script whole, and give an excerpt', async ( {
	site,
} ) => {
	const script = '<script>for(let i=0;i<2;i++){}</script>';
	const { content, excerpt } = await site.publish(
		`[pleat_accordion][pleat_panel title="Why?"]Because.${ script }[/pleat_panel][/pleat_accordion]`
	);
	expect( content.rendered ).toContain( script );
	expect( excerpt.rendered ).toMatch( /^<p>Why\? Because\.<\/p>/ );
} );
