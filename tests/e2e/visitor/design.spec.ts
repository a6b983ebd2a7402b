import {
	accordion,
	blocks,
	closed,
	html,
	open,
	panel,
	paragraph,
} from '../../examples/markup';
import { expect, test } from '../support/fixtures';
import { answer, boxOf, contentOf, styleOf, title } from '../support/page';
import { CLASSIC_THEME, themeJson } from '../support/site';

const [ RED, GREEN, BLUE, CLEAR ] = [
	'rgb(200, 0, 0)',
	'rgb(0, 100, 0)',
	'rgb(0, 0, 200)',
	'rgba(0, 0, 0, 0)',
];
const titleColors = {
	text: '#c80000',
	hoverText: '#006400',
	openText: 'var:preset|color|base',
	openBackground: '#0000c8',
};

async function expectColors( locator, color, background ) {
	await expect( locator ).toHaveCSS( 'color', color );
	await expect( locator ).toHaveCSS( 'background-color', background );
}

test( 'title colours for closed, hover and open reach every panel', async ( {
	visit,
} ) => {
	const page = await visit(
		accordion(
			{ titleColors },
			open( 'One' ),
			closed( 'Two' ),
			closed( 'Three' )
		)
	);
	await title( page, 'Three' ).hover();
	await expectColors( title( page, 'One' ), 'rgb(255, 255, 255)', BLUE );
	await expectColors( title( page, 'Two' ), RED, CLEAR );
	await expectColors( title( page, 'Three' ), GREEN, CLEAR );
} );

test( 'block supports apply on both blocks, and a look does not reach a nested accordion', async ( {
	visit,
} ) => {
	const page = await visit(
		accordion(
			{
				align: 'wide',
				className: 'is-style-cards',
				icon: 'none',
				style: {
					typography: { fontSize: '13px', fontWeight: '300' },
					color: { text: '#c80000' },
					spacing: { blockGap: '31px' },
				},
			},
			panel(
				'One',
				{
					openByDefault: true,
					style: {
						shadow: '0 0 2px #000',
						border: { width: '5px' },
						spacing: { blockGap: '7px' },
					},
				},
				paragraph( 'First' ),
				accordion( {}, closed( 'A' ), closed( 'B' ) )
			),
			closed( 'Two' )
		)
	);
	await expect( title( page, 'Two' ) ).toHaveCSS( 'font', /^300 13px/ );
	await expect( title( page, 'Two' ) ).toHaveCSS( 'color', RED );
	await expect( page.locator( '#pleat-one' ) ).toHaveCSS(
		'border-top-width',
		'5px'
	);
	await expect( page.locator( '#pleat-one' ) ).toHaveCSS(
		'box-shadow',
		/2px/
	);
	await expect( page.locator( '#pleat-two' ) ).toHaveCSS(
		'margin-top',
		'31px'
	);
	await expect(
		contentOf( page, 'One' ).locator( '.wp-block-pleat-accordion' )
	).toHaveCSS( 'margin-top', '7px' );
	expect(
		( await boxOf( page.locator( '#pleat-two' ) ) ).width
	).toBeGreaterThan( 1000 );
	expect( await styleOf( title( page, 'Two' ), 'content', '::after' ) ).toBe(
		'none'
	);

	await expect( page.locator( '#pleat-b' ) ).toHaveCSS( 'margin-top', '0px' );
	await expect( page.locator( '#pleat-a' ) ).toHaveCSS(
		'border-width',
		'0px 0px 1px'
	);
	expect( await styleOf( title( page, 'A' ), 'content', '::after' ) ).toBe(
		'""'
	);
} );

test( 'theme.json, custom properties and a single class all restyle it', async ( {
	visit,
} ) => {
	const page = await visit(
		blocks(
			accordion(
				{},
				open( 'One', paragraph( 'First' ), paragraph( 'About One.' ) ),
				closed( 'Two' )
			),
			html(
				'<style>:root{--pleat-line-color:#0000c8}.wp-block-pleat-panel__trigger{padding-top:3px}</style>'
			)
		),
		{
			plugin: themeJson( {
				styles: {
					blocks: {
						'pleat/accordion': {
							spacing: { blockGap: '17px' },
							css: '--pleat-title-open-color: #006400;',
						},
						'pleat/panel': {
							color: { text: '#c80000' },
							border: { bottom: { width: '4px' } },
							spacing: { blockGap: '9px' },
						},
					},
				},
			} ),
		}
	);
	await expect( title( page, 'One' ) ).toHaveCSS( 'color', GREEN );
	await expect( title( page, 'Two' ) ).toHaveCSS( 'color', RED );
	await expect( title( page, 'Two' ) ).toHaveCSS( 'padding-top', '3px' );
	await expect( page.locator( '#pleat-two' ) ).toHaveCSS(
		'border-bottom',
		`4px solid ${ BLUE }`
	);
	await expect( page.locator( '#pleat-two' ) ).toHaveCSS(
		'margin-top',
		'17px'
	);
	await expect( answer( page, 'One' ) ).toHaveCSS( 'margin-top', '9px' );
} );

for ( const [ how, plugin ] of Object.entries( {
	'moved up by WordPress': '',
	'left where they are':
		"add_filter( 'wp_should_output_buffer_template_for_enhancement', '__return_false', 99 );",
} ) ) {
	test( `titles are legible and blocks keep apart in a loud classic theme from the first paint, with late styles ${ how }`, async ( {
		visit,
	} ) => {
		const page = await visit(
			blocks(
				accordion(
					{},
					closed( 'Plain', paragraph( 'A.' ), paragraph( 'B.' ) )
				),
				accordion( { titleColors }, closed( 'Set' ) )
			),
			{ plugin: CLASSIC_THEME + plugin }
		);
		const source = await ( await page.request.get( page.url() ) ).text();
		expect(
			source.search( /panel\.css|\.wp-block-pleat-panel__trigger\{/ )
		).toBeLessThan( source.indexOf( '<button' ) );

		for ( const act of [ 'blur', 'focus', 'hover', 'click' ] ) {
			await title( page, 'Plain' )[ act ]();
			await expectColors(
				title( page, 'Plain' ),
				'rgb(34, 34, 34)',
				CLEAR
			);
		}
		await expect( title( page, 'Plain' ) ).toHaveCSS(
			'text-transform',
			'none'
		);
		await expectColors( title( page, 'Set' ), RED, CLEAR );
		await expect( page.getByText( 'B.' ) ).not.toHaveCSS(
			'margin-top',
			'0px'
		);
	} );
}
