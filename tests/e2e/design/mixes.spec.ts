import { accordion, closed } from '../../examples/markup';
import { contactSheet, samples } from '../../examples/mixes';
import { expect, test } from '../support/fixtures';
import { boxOf } from '../support/page';
import { themeJson } from '../support/site';
import { findFlaws } from './flaws';
import { addImage, parts } from './support';

const DARK = themeJson( {
	styles: { color: { background: '#111', text: '#eee' } },
} );

// From 481 px a link stands beside its title.
const WIDTHS = { light: [ 320, 360, 481, 1280 ], dark: [ 320 ] };

test( 'every mix of a title’s parts has whole words, contrast and room, from 320 px up', async ( {
	page,
	site,
	visit,
} ) => {
	const imageId = await addImage( site, 'mixes' );

	for ( const scheme of [ 'light', 'dark' ] as const ) {
		await visit( contactSheet( scheme, imageId ), {
			plugin: scheme === 'dark' ? DARK : undefined,
		} );
		await page.evaluate( () => document.fonts.ready );
		expect( await parts( page, 'image' ).count() ).toBeGreaterThan( 30 );

		for ( const width of WIDTHS[ scheme ] ) {
			await page.setViewportSize( { width, height: 1200 } );
			expect
				.soft(
					await page.evaluate( findFlaws ),
					`${ scheme }, ${ width } px`
				)
				.toEqual( [] );
		}
	}
} );

test( 'the editor lays the most crowded titles out as the site does', async ( {
	editor,
	site,
	visit,
} ) => {
	// The editor labels a panel that is open by default, and the label takes room.
	const markup = samples( 'light', await addImage( site, 'crowded' ) )
		.slice( -4 )
		.join( '\n\n' )
		.replaceAll( '"openByDefault":true', '"openByDefault":false' );
	const layoutAt = ( root, width: number ) =>
		root.locator( '.wp-block-pleat-panel' ).evaluateAll(
			( panels, px ) =>
				panels.flatMap( ( panel ) => {
					// The theme's type is fluid, and its margins differ in the editor.
					panel.parentElement.style.width = `${ px }px`;
					panel.parentElement.style.fontSize = '18px';
					const origin = panel.getBoundingClientRect();
					return [ 'image', 'title', 'badge', 'subtitle' ].flatMap(
						( name ) => {
							const box = panel
								.querySelector(
									`.wp-block-pleat-panel__${ name }`
								)
								?.getBoundingClientRect();
							return box
								? `${ name } ${ [ box.x - origin.x, box.y - origin.y, box.width ].map( Math.round ) }`
								: [];
						}
					);
				} ),
			width
		);

	await editor.write( markup );
	await expect( parts( editor.canvas, 'image' ) ).toHaveCount( 12 );
	await expect( parts( editor.canvas, 'icon' ) ).toHaveCount( 12 );
	const page = await visit( markup );
	await page.evaluate( () => document.fonts.ready );

	for ( const width of [ 300, 600 ] ) {
		expect( await layoutAt( editor.canvas, width ) ).toEqual(
			await layoutAt( page, width )
		);
	}
} );

test( 'in Boxed each title is midway between two lines, also through a careless minifier', async ( {
	visit,
} ) => {
	const page = await visit(
		accordion(
			{
				className: 'is-style-boxed',
				style: { spacing: { blockGap: '20px' } },
			},
			closed( 'A' ),
			closed( 'B' )
		),
		{
			plugin: "add_filter( 'styles_inline_size_limit', fn() => PHP_INT_MAX );",
		}
	);
	const spaces = async () => {
		const [ box, first, last ] = await Promise.all(
			[
				page.locator( '.wp-block-pleat-accordion' ),
				...( await parts( page, 'trigger' ).all() ),
			].map( boxOf )
		);
		return [
			first.top - box.top,
			last.top - first.bottom,
			box.bottom - last.bottom,
		].map( Math.round );
	};

	// Half the gap and a line; the whole gap and a line; half and a line.
	expect( await spaces() ).toEqual( [ 11, 21, 11 ] );
	await page.locator( '#pleat-box-inline-css' ).evaluate( ( sheet ) => {
		sheet.textContent = sheet.textContent!.replaceAll( '1 of', '1of' );
	} );
	expect( await spaces() ).toEqual( [ 11, 21, 11 ] );
} );
