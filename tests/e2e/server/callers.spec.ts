/**
 * Any caller, any text.
 */
import { radioGroup } from '../../examples/find';
import {
	accordion,
	blocks,
	closed,
	group,
	html,
	open,
	panel,
	paragraph,
	readMore,
} from '../../examples/markup';
import { expect, test } from '../support/fixtures';
import { isBalanced, show } from '../support/html';
import { answer, duplicateIds, title } from '../support/page';
import { CLASSIC_THEME, UNBUFFERED } from '../support/site';

test( 'a shortcode works inside the callback of an output buffer, after the footer @core', async ( {
	visit,
} ) => {
	const page = await visit( html( '<div>LATER</div>' ), {
		plugin: `${ CLASSIC_THEME } add_action( 'template_redirect', fn() => ob_start(
			fn( $html ) => str_replace( 'LATER', do_shortcode( '[pleat_panel title="Late"]About Late.[/pleat_panel]' ), $html )
		) );`,
	} );
	await expect( title( page, 'Late' ) ).toHaveCSS( 'display', 'flex' );
	await title( page, 'Late' ).click();
	await expect( title( page, 'Late' ) ).toHaveAttribute(
		'aria-expanded',
		'true'
	);
	await expect( answer( page, 'Late' ) ).toBeVisible();
} );

test( 'a theme that does not move styles up gets each once in the body, before its first use', async ( {
	visit,
} ) => {
	const one = accordion( {}, closed( 'A', accordion( {}, closed( 'B' ) ) ) );
	const page = await visit(
		blocks(
			group( { metadata: { blockVisibility: false } }, one ),
			one.repeat( 100 )
		),
		{
			plugin: `${ CLASSIC_THEME } ${ UNBUFFERED } add_action( 'loud_classic_sidebar', fn() => print do_shortcode( '[pleat_panel title="C"]D[/pleat_panel]' ) );`,
		}
	);
	const sheet = 'link[href*="/panel.css"]';
	await expect( page.locator( `main ${ sheet }` ) ).toHaveCount( 1 );
	await expect(
		page.locator( `.entry-content > :first-child > ${ sheet }` )
	).toHaveCount( 1 );
	await expect( page.locator( `aside ${ sheet }` ) ).toHaveCount( 0 );
	expect( await duplicateIds( page ) ).toEqual( [] );
} );

test( 'the REST API’s block renderer takes a Panel’s title @core', async ( {
	site,
} ) => {
	const { rendered } = await site.post< { rendered: string } >(
		'/wp/v2/block-renderer/pleat/panel',
		{ context: 'edit', attributes: { title: 'Over <em>REST</em>' } }
	);
	expect( rendered ).toMatch( /<button.*Over <em>REST<\/em>/ );
} );

test( 'no long run of anything loses a title or a body', async ( { site } ) => {
	const runs = [ ' ', '\n', '&nbsp;', '<br>', '<p></p>', '<!--', '[', 'é' ];
	const posts = runs.flatMap( ( mark ) => {
		// An open comment hides the rest from a browser too.
		const run = mark.repeat( 8300 ) + ( mark === '<!--' ? '-->' : '' );
		return [
			`[pleat_panel title="Title"]Start${ run }End[/pleat_panel]`,
			`[pleat_accordion]${ run } [pleat_panel title="Title"]${ run }Start End${ run } [/pleat_panel][/pleat_accordion]`,
			accordion( {}, closed( `Title${ run }`, 'Start End' ) ),
		];
	} );
	const lost = await site.php(
		`return array_keys( array_filter( $input, function ( $post ) {
			$html = do_shortcode( do_blocks( $post ) );
			return in_array( false, array_map( fn( $word ) => strpos( $html, $word ), array( '<button', 'Title', 'Start', 'End' ) ), true );
		} ) );`,
		posts
	);
	expect( lost ).toEqual( [] );
} );

test( 'a byte that is not UTF-8 loses no title, id, topic or answer @core', async ( {
	visit,
} ) => {
	const page = await visit( paragraph( 'Text' ), {
		plugin: `${ CLASSIC_THEME } add_action( 'loud_classic_sidebar', fn() => print pleat_accordion(
			array( array( 'title' => "Caf\\xe9 hours", 'content' => "Nine \\xe0 five", 'id' => "caf\\xe9", 'topics' => "Caf\\xe9", 'badge' => "\\xe9lite" ) ),
			array( 'faq_schema' => true )
		) );`,
	} );
	const root = page.locator( '[id="caf�"]' );
	await expect( root.getByRole( 'button' ) ).toHaveText( 'Caf� hours �lite' );
	await expect( root ).toHaveAttribute( 'data-topics', '["Caf�"]' );
	expect( await page.content() ).toContain( '"text":"Nine � five"' );
} );

test( 'an exception in a block leaves nothing half open', async ( {
	site,
} ) => {
	const after = accordion(
		{ openFirst: true },
		radioGroup(),
		panel( 'Next', { topics: [ 'Fit' ] } )
	);
	const rendered = await site.php(
		`register_block_type( 'test/broken', array( 'render_callback' => function () { throw new Exception(); } ) );
		try {
			do_blocks( $input[0] );
		} catch ( Exception $error ) {
			WP_Block_Supports::$block_to_render = null;
		}
		return do_blocks( $input[1] );`,
		[
			accordion(
				{},
				closed( 'A', readMore( {}, '<!-- wp:test/broken /-->' ) )
			),
			after,
		]
	);
	expect( rendered ).toMatch( /value="Fit".*aria-expanded="true"/s );
} );

test( 'keywords reach the script from a block, a shortcode and PHP, and are never shown', async ( {
	site,
	page,
} ) => {
	const keywords = [ 'money back', '"a" <b> [c] & d' ];
	const main = await show(
		page,
		await site.php(
			`return apply_filters( 'the_content', $input[0] ) . pleat_accordion( array( array( 'title' => 'C', 'content' => 'Text', 'keywords' => $input[1] ) ) );`,
			[
				blocks(
					accordion(
						{},
						panel( 'A', {
							keywords: [ ...keywords, ' ', 'money back' ],
						} ),
						closed( 'None' )
					),
					'[pleat_panel title="B" keywords="money back, refund"]Text[/pleat_panel]'
				),
				keywords,
			]
		)
	);
	expect(
		await main
			.locator( '.wp-block-pleat-panel[data-keywords]' )
			.evaluateAll( ( all ) =>
				all.map( ( { dataset } ) => JSON.parse( dataset.keywords! ) )
			)
	).toEqual( [ keywords, [ 'money back', 'refund' ], keywords ] );
	await expect( main ).not.toContainText( 'money' );
} );

test( 'panels in Groups or a Read More count as their accordion’s', async ( {
	site,
	page,
} ) => {
	const main = await show(
		page,
		await site.render(
			accordion(
				{ mode: 'single', keepOneOpen: true, headingLevel: 2 },
				radioGroup(),
				group( {}, group( {}, closed( 'Taken' ) ) ),
				readMore(
					{ openByDefault: true },
					panel( 'Later', {
						anchor: 'pleat-taken',
						topics: [ 'Fit' ],
					} ),
					open( 'Asked' )
				)
			)
		)
	);
	await expect( main.locator( 'h2 > [aria-expanded=true]' ) ).toHaveText(
		'Asked'
	);
	await expect( main.locator( '#pleat-taken h2' ) ).toHaveText( 'Later' );
	await expect( main.getByRole( 'radio', { name: 'Fit' } ) ).toHaveCount( 1 );
} );

test( 'media that is eager or hides itself is not made lazy', async ( {
	visit,
} ) => {
	const shows = `srcdoc="Form" onload="this.style.display='block'"`;
	const page = await visit(
		accordion(
			{},
			closed(
				'Media',
				html( `<iframe title="eager" loading="eager" style="display:none" ${ shows }></iframe>
				<img alt="" title="eager image" loading="EAGER" src="data:,">
				<iframe title="hidden" hidden></iframe>
				<iframe title="invisible" style="border:0; visibility: hidden"></iframe>
				<iframe title="flat" style="height:0"></iframe>
				<div style="display:none"><div></div><iframe title="wrapped"></iframe></div>
				<div style="height:0;padding-top:50%"><iframe title="video" style="border-width:0"></iframe></div>` ),
				readMore(
					{},
					html( '<img alt="" title="inner" src="data:,">' )
				),
				'[form]'
			)
		),
		{
			plugin: `add_shortcode( 'form', fn() => '<iframe title="form" style="display:none"></iframe><iframe title="map"></iframe>' );`,
		}
	);
	expect(
		await page
			.locator( 'main [loading=lazy]' )
			.evaluateAll( ( all: HTMLElement[] ) =>
				all.map( ( media ) => media.title )
			)
	).toEqual( [ 'video', 'inner', 'map' ] );
	await title( page, 'Media' ).click();
	await expect( page.getByTitle( 'eager', { exact: true } ) ).toBeVisible();
} );

test( 'past 10 levels a Read More is its content', async ( { site } ) => {
	const rendered = await site.render(
		Array.from( { length: 150 } ).reduce< string >(
			( inner, _, level ) =>
				readMore(
					{ anchor: `l${ level }` },
					paragraph( 'Text' ),
					inner
				),
			''
		)
	);
	expect( rendered.match( /<button/g ) ).toHaveLength( 10 );
	expect( rendered.match( /Text/g ) ).toHaveLength( 150 );
	expect( rendered.match( / id="l\d+"/g ) ).toHaveLength( 150 );
	expect( isBalanced( rendered ) ).toBe( true );
} );

test( 'a page of 20,000 panels fits in 128 MB', async ( { site, context } ) => {
	const one = closed(
		'How do I look after item NUMBER?',
		paragraph(
			'Wash it cool and dry it in the air. It softens with every wash.'
		)
	);
	const { link } = await site.publish( accordion( {}, 'PANELS' ) );
	await site.addPlugin(
		context,
		`ini_set( 'memory_limit', '128M' );
		add_filter( 'the_content', fn( $html ) => str_replace( 'PANELS', implode( array_map( fn( $number ) => str_replace( 'NUMBER', $number, base64_decode( '${ btoa( one ) }' ) ), range( 1, 20000 ) ) ), $html ), 1 );`
	);
	await site.watch( context );

	const text = await (
		await context.request.get( link, { timeout: 0 } )
	).text();
	expect(
		text.match( /class="wp-block-pleat-panel__trigger/g )
	).toHaveLength( 2000 );
	expect( text.match( /Wash it cool/g ) ).toHaveLength( 20000 );
} );
