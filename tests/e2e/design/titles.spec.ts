import {
	accordion,
	blocks,
	closed,
	columns,
	open,
	panel,
} from '../../examples/markup';
import { expect, test } from '../support/fixtures';
import { answer, pleatAssets, styleOf, title } from '../support/page';
import { CLASSIC_THEME, themeJson } from '../support/site';
import { addImage, parts } from './support';

const titleTypography = {
	fontSize: 'var:preset|font-size|x-large',
	fontFamily: '"Noto Serif", serif',
	fontWeight: 300,
	fontStyle: 'italic',
	lineHeight: '50px',
	letterSpacing: '2px',
	textTransform: 'lowercase',
};
const COMPUTED = {
	'font-family': '"Noto Serif", serif',
	'font-weight': '300',
	'font-style': 'italic',
	'line-height': '50px',
	'letter-spacing': '2px',
	'text-transform': 'lowercase',
};

const sizeOf = async ( locator ) =>
	parseFloat( await styleOf( locator, 'font-size' ) );

for ( const [ theme, plugin ] of Object.entries( {
	block: undefined,
	classic: CLASSIC_THEME,
} ) ) {
	test( `titles have their own type in a ${ theme } theme, and answers keep theirs @core`, async ( {
		visit,
	} ) => {
		const page = await visit(
			blocks(
				accordion(
					{ titleTypography },
					open( 'One' ),
					open( 'Two', accordion( {}, closed( 'Inner' ) ) )
				),
				accordion( {}, open( 'Plain' ) )
			),
			{ plugin }
		);

		for ( const [ property, value ] of Object.entries( COMPUTED ) ) {
			await expect( parts( page, 'title' ).first() ).toHaveCSS(
				property,
				value
			);
			await expect( title( page, 'Inner' ) ).not.toHaveCSS(
				property,
				value
			);
		}
		expect( await sizeOf( title( page, 'One' ) ) ).toBeGreaterThan(
			await sizeOf( title( page, 'Plain' ) )
		);
		expect( await sizeOf( answer( page, 'One' ) ) ).toBe(
			await sizeOf( answer( page, 'Plain' ) )
		);
	} );
}

test( 'a value that is not one piece of CSS is left out, and the rest hold', async ( {
	visit,
} ) => {
	const page = await visit(
		accordion(
			{
				titleTypography: {
					fontSize: '1em;position:fixed',
					fontFamily: '"Open, serif',
					lineHeight: [ 2 ],
					color: 'red',
					fontStyle: 'italic',
				},
				titleColors: { background: 'rgba(200, 0, 0, 0.5)' },
			},
			closed( 'One' )
		)
	);
	await expect( title( page, 'One' ) ).toHaveAttribute(
		'style',
		'font-style:italic;'
	);
	await expect( title( page, 'One' ) ).toHaveCSS(
		'background-color',
		'rgba(200, 0, 0, 0.5)'
	);
} );

test( 'theme.json sets every accordion’s titles, and a block’s own setting wins @core', async ( {
	visit,
} ) => {
	const pleat = {
		titleTypography: { fontStyle: 'italic', fontWeight: 300 },
		titleColors: {
			text: '#c80000',
			hoverText: '#006400',
			openText: 'var:preset|color|base',
			openBackground: '#0000c8',
		},
	};
	const page = await visit(
		blocks(
			accordion( {}, open( 'One' ), closed( 'Two' ) ),
			accordion(
				{
					titleTypography: { fontWeight: '800' },
					titleColors: { text: '#000' },
				},
				closed( 'Own' )
			)
		),
		{ plugin: themeJson( { settings: { custom: { pleat } } } ) }
	);

	await expect( title( page, 'One' ) ).toHaveCSS(
		'color',
		'rgb(255, 255, 255)'
	);
	await expect( title( page, 'One' ) ).toHaveCSS(
		'background-color',
		'rgb(0, 0, 200)'
	);
	await expect( title( page, 'One' ) ).toHaveCSS( 'padding-left', '20px' );
	await expect( title( page, 'Two' ) ).toHaveCSS( 'color', 'rgb(200, 0, 0)' );
	await expect( title( page, 'Two' ) ).toHaveCSS( 'font-weight', '300' );
	await title( page, 'Two' ).hover();
	await expect( title( page, 'Two' ) ).toHaveCSS( 'color', 'rgb(0, 100, 0)' );

	await expect( title( page, 'Own' ) ).toHaveCSS( 'color', 'rgb(0, 0, 0)' );
	await expect( title( page, 'Own' ) ).toHaveCSS( 'font-weight', '800' );
	await expect( title( page, 'Own' ) ).toHaveCSS( 'font-style', 'italic' );
} );

test( 'the site’s title design survives a save by someone who may not write any HTML @core', async ( {
	site,
} ) => {
	const pleat = { titleColors: { text: '#123456', background: 'url(x)' } };
	const saved = await site.php(
		`add_filter( 'content_save_pre', 'wp_filter_global_styles_post', 9 );
		$id   = wp_insert_post( array( 'post_type' => 'wp_global_styles', 'post_content' => wp_slash( wp_json_encode( $input ) ) ) );
		$json = json_decode( get_post( $id )->post_content, true );
		wp_delete_post( $id, true );
		return $json['settings'];`,
		{
			version: 3,
			isGlobalStylesUserThemeJSON: true,
			settings: { custom: { pleat, other: 'x' } },
		}
	);
	expect( saved ).toEqual( {
		custom: { pleat: { titleColors: { text: '#123456' } } },
	} );
} );

test( 'an own icon turns, two take turns, and neither reaches a nested accordion @core', async ( {
	visit,
	site,
} ) => {
	const [ closedIconId, openIconId ] = [
		await addImage( site, 'shut (1)' ),
		await addImage( site, 'ajar' ),
	];
	const notAnImage = await site.publish( '' );
	const page = await visit(
		blocks(
			accordion(
				{ closedIconId, icon: 'plus' },
				closed( 'One' ),
				open( 'Two', accordion( {}, closed( 'Inner' ) ) )
			),
			accordion(
				{ closedIconId, openIconId },
				closed( 'Three' ),
				open( 'Four' )
			),
			accordion( { closedIconId: notAnImage.id }, closed( 'No image' ) )
		)
	);
	const icon = async ( name ) => [
		/(shut|ajar)|$/.exec(
			await styleOf( title( page, name ), 'background-image', '::after' )
		)![ 0 ],
		( await styleOf( title( page, name ), 'transform', '::after' ) ) !==
			'none',
	];

	expect( await icon( 'One' ) ).toEqual( [ 'shut', false ] );
	expect( await icon( 'Two' ) ).toEqual( [ 'shut', true ] );
	expect( await icon( 'Three' ) ).toEqual( [ 'shut', false ] );
	expect( await icon( 'Four' ) ).toEqual( [ 'ajar', false ] );
	// The chevron is a turned square.
	expect( await icon( 'Inner' ) ).toEqual( [ '', true ] );
	expect( await icon( 'No image' ) ).toEqual( [ '', true ] );
} );

test( 'the shortcode and the function give the block’s markup @core', async ( {
	site,
} ) => {
	const closedIconId = await addImage( site, 'mark' );
	const tidy = ( markup ) => markup.replace( /\s*([<>])\s*/g, '$1' );
	const expected = await site.render(
		accordion(
			{
				numbered: true,
				fade: true,
				scrollOnOpen: true,
				closedIconId,
				titleTypography: { fontSize: 'large', fontWeight: '300' },
				titleColors: { openText: '#c80000' },
			},
			panel(
				'One',
				{
					iconName: 'core/cart',
					linkLabel: 'Prices',
					linkUrl: '/prices',
				},
				'<p>Yes</p>'
			)
		)
	);
	expect( expected ).toContain(
		'font-size:var(--wp--preset--font-size--large, large)'
	);

	const shortcode = await site.render(
		`[pleat_accordion numbered fade scroll_on_open closed_icon_id="${ closedIconId }" title_typography="font-size: large" title_font_weight="300" title_open_text="#c80000"]
		[pleat_panel title="One" icon_name="core/cart" link_label="Prices" link_url="/prices"]Yes[/pleat_panel][/pleat_accordion]`
	);
	const called = await site.php( 'return pleat_accordion( ...$input );', [
		[
			{
				title: 'One',
				content: '<p>Yes</p>',
				icon_name: 'core/cart',
				link_label: 'Prices',
				link_url: '/prices',
			},
		],
		{
			numbered: true,
			fade: true,
			scroll_on_open: true,
			closed_icon_id: closedIconId,
			title_typography: { font_size: 'large', font_weight: 300 },
			title_colors: { open_text: '#c80000' },
		},
	] );
	expect( tidy( shortcode ) ).toBe( tidy( expected ) );
	expect( tidy( called ) ).toBe( tidy( expected ) );
} );

test( 'content fades as it slides, along the theme’s curve, and only where asked', async ( {
	visit,
} ) => {
	const page = await visit(
		blocks(
			accordion( { fade: true, duration: 5000 }, closed( 'One' ) ),
			accordion( { duration: 5000 }, closed( 'Two' ) )
		)
	);
	await page.addStyleTag( { content: ':root{--pleat-easing:linear}' } );
	const opacityAt = async ( name, time ) => {
		await title( page, name ).click();
		return page
			.locator( `#pleat-${ name.toLowerCase() }--content` )
			.evaluate( ( content, at ) => {
				const [ slide ] = content.getAnimations();
				slide.pause();
				slide.currentTime = at;
				return Number( getComputedStyle( content ).opacity );
			}, time );
	};

	expect( await opacityAt( 'One', 2500 ) ).toBeCloseTo( 0.5, 1 );
	// Closed again halfway, it goes on from where it was.
	expect( await opacityAt( 'One', 0 ) ).toBeCloseTo( 0.5, 1 );
	expect( await opacityAt( 'Two', 2500 ) ).toBe( 1 );
} );

test( 'a plain accordion loads none of this, whatever its answers hold', async ( {
	visit,
} ) => {
	const page = await visit(
		accordion( {}, open( 'One', columns( [ 'Text' ] ) ) )
	);
	expect( await pleatAssets( page ) ).toEqual( [ 'panel.css', 'view.js' ] );
} );
