import { accordion, blocks, closed, open } from '../../examples/markup';
import { expect, test } from '../support/fixtures';
import { answer, styleOf, title } from '../support/page';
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
	// One step in the page, so that the slide cannot end before it is paused.
	const opacityAt = ( name, time ) =>
		title( page, name ).evaluate( ( trigger: HTMLElement, at ) => {
			trigger.click();
			const content = document.getElementById(
				trigger.getAttribute( 'aria-controls' )!
			)!;
			const [ slide ] = content.getAnimations();
			slide.pause();
			slide.currentTime = at;
			return Number( getComputedStyle( content ).opacity );
		}, time );

	expect( await opacityAt( 'One', 2500 ) ).toBeCloseTo( 0.5, 1 );
	// Closed again halfway, it goes on from where it was.
	expect( await opacityAt( 'One', 0 ) ).toBeCloseTo( 0.5, 1 );
	expect( await opacityAt( 'Two', 2500 ) ).toBe( 1 );
} );
