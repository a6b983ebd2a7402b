import { accordion, block, closed, html, open } from '../../examples/markup';
import { expect, test } from '../support/fixtures';
import { settled, title } from '../support/page';

// Answers for the frames and images that a test makes up, and lists the requests.
async function mockMedia( page ) {
	const requests: string[] = [];
	await page.route( '**/mock/*', ( route ) => {
		requests.push( route.request().url().split( '/' ).at( -1 ) );
		return route.fulfill( {
			contentType: 'text/html',
			body: '<input aria-label="Name">',
		} );
	} );
	return requests;
}

test( 'closing a panel stops its video and its player, and a framed form keeps what was typed', async ( {
	visit,
	page,
} ) => {
	await mockMedia( page );
	await visit(
		accordion(
			{},
			open(
				'Media',
				html(
					'<video muted></video><iframe title="Player" allow="autoplay; picture-in-picture" src="/mock/player"></iframe><iframe title="Form" src="/mock/form"></iframe>'
				)
			)
		)
	);
	const field = ( name ) =>
		page.frameLocator( `[title=${ name }]` ).getByLabel( 'Name' );
	await field( 'Player' ).fill( 'playing' );
	await field( 'Form' ).fill( 'Ada' );
	await page.locator( 'video' ).evaluate( ( video: HTMLVideoElement ) => {
		const canvas = document.createElement( 'canvas' );
		video.srcObject = canvas.captureStream();
		canvas.getContext( '2d' )!.fillRect( 0, 0, 1, 1 );
		return video.play();
	} );

	await title( page, 'Media' ).click();
	await expect( page.locator( 'video' ) ).toHaveJSProperty( 'paused', true );
	// The player is unloaded while closed, so it cannot start by itself.
	expect(
		await page
			.getByTitle( 'Player' )
			.evaluate(
				( frame: HTMLIFrameElement ) =>
					frame.contentWindow!.location.href
			)
	).toBe( 'about:blank' );
	await title( page, 'Media' ).click();
	await expect( field( 'Player' ) ).toHaveValue( '' );
	await expect( field( 'Form' ) ).toHaveValue( 'Ada' );
} );

test( 'a closed panel’s image and frame wait until it opens, and then it sends `resize`', async ( {
	visit,
	page,
} ) => {
	const requests = await mockMedia( page );
	await visit(
		accordion(
			{},
			closed(
				'Media',
				block(
					'image',
					{},
					'<figure class="wp-block-image"><img src="/mock/image" width="1200" height="800" alt="Big"/></figure>'
				),
				html(
					'<iframe title="Map" width="600" height="400" src="/mock/map"></iframe><div id="slider"></div><script>addEventListener("resize",function(){slider.dataset.width=slider.offsetWidth})</script>'
				)
			)
		)
	);
	await settled( page );
	expect( requests ).toEqual( [] );
	await expect( page.getByAltText( 'Big' ) ).not.toHaveAttribute(
		'fetchpriority',
		'high'
	);

	await title( page, 'Media' ).click();
	await expect
		.poll( () => requests.toSorted() )
		.toEqual( [ 'image', 'map' ] );
	await expect( page.locator( '#slider' ) ).toHaveAttribute(
		'data-width',
		/^[1-9]\d\d$/
	);
} );

test( 'a video that plays by itself stops with its panel, and starts again with it', async ( {
	visit,
} ) => {
	const page = await visit(
		accordion(
			{},
			open( 'Film', html( '<video autoplay muted></video>' ) )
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
