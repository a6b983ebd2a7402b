import { demoContent } from '../../examples';
import {
	accordion,
	block,
	blocks,
	closed,
	html,
	open,
	panel,
	paragraph,
	queryLoop,
} from '../../examples/markup';
import { expect, test } from '../support/fixtures';
import { answer, duplicateIds, expectOpen, title } from '../support/page';
import { CLASSIC_THEME } from '../support/site';

const coreAccordion = ( name, content ) =>
	block(
		'accordion',
		{},
		`<div role="group" class="wp-block-accordion">${ block(
			'accordion-item',
			{},
			`<div class="wp-block-accordion-item">${ block(
				'accordion-heading',
				{},
				`<h3 class="wp-block-accordion-heading"><button type="button" class="wp-block-accordion-heading__toggle">${ name }</button></h3>`
			) }${ block( 'accordion-panel', {}, `<div role="region" class="wp-block-accordion-panel">${ content }</div>` ) }</div>`
		) }</div>`
	);

test( 'core’s Accordion nests either way, and other widgets’ markup inside is left alone', async ( {
	visit,
} ) => {
	const widget = html(
		'<div data-state="closed"><button aria-expanded="false" aria-controls="x">Widget</button><div id="x" hidden>Its text</div></div>'
	);
	const page = await visit(
		accordion(
			{ mode: 'single' },
			open(
				'Outer',
				widget,
				coreAccordion(
					'Core',
					accordion( { mode: 'single' }, closed( 'Inner' ) )
				)
			)
		)
	);
	await title( page, 'Widget' ).click();
	await title( page, 'Core' ).click();
	await title( page, 'Inner' ).click();
	await expect( answer( page, 'Inner' ) ).toBeVisible();
	await expectOpen( page, 'Outer', 'Inner' );
	await expect( title( page, 'Widget' ) ).toHaveAttribute(
		'aria-expanded',
		'false'
	);
} );

test( 'a strict Content-Security-Policy has nothing to say about Pleat', async ( {
	visit,
	page,
} ) => {
	await page.addInitScript( () => {
		window.violations = [];
		addEventListener( 'securitypolicyviolation', ( event ) =>
			window.violations.push(
				event.sourceFile + event.blockedURI + event.sample
			)
		);
	} );
	await visit( demoContent, {
		// The block theme's own navigation needs an inline import map.
		plugin: `${ CLASSIC_THEME } add_action( 'send_headers', fn() => header( "Content-Security-Policy: script-src 'self' 'report-sample'" ) );`,
	} );
	await title( page, 'Can I return an order?' ).click();
	await expect( title( page, 'Can I return an order?' ) ).toHaveAttribute(
		'aria-expanded',
		'true'
	);
	expect(
		( await page.evaluate( () => window.violations ) ).filter( ( text ) =>
			/pleat/i.test( text )
		)
	).toEqual( [] );
	await expect(
		page.locator( 'script[id^=pleat-]:not([src]), main [onclick]' )
	).toHaveCount( 0 );
} );

test( 'in a browser that does not know `until-found`, toggling, links and print still work', async ( {
	visit,
	page,
} ) => {
	// Such a browser has no `beforematch`, and hides whatever has the attribute.
	await page.addInitScript( () =>
		addEventListener(
			'beforematch',
			( event ) => event.stopImmediatePropagation(),
			true
		)
	);
	await page.route( /localhost.*\/[\w-]{36}\/$/, async ( route ) => {
		const response = await route.fetch();
		const body = ( await response.text() )
			.replaceAll( 'hidden="until-found"', 'hidden' )
			.replaceAll( '(content-visibility:hidden)', '(unknown:hidden)' );
		await route.fulfill( { response, body } );
	} );
	await visit(
		accordion(
			{},
			closed( 'Outer', accordion( {}, closed( 'Inner' ) ) ),
			closed( 'Other' )
		),
		{ suffix: '#pleat-inner' }
	);
	await expect( answer( page, 'Inner' ) ).toBeVisible();
	await expect( page.locator( '#pleat-other--content' ) ).toHaveCSS(
		'display',
		'none'
	);
	await title( page, 'Outer' ).click();
	await expect( answer( page, 'Inner' ) ).toBeHidden();
	await page.emulateMedia( { media: 'print' } );
	await expect( answer( page, 'Other' ) ).toBeVisible();
} );

test.describe( 'with a Query Loop', () => {
	async function publishPosts(
		site,
		content: ( name: string ) => string,
		names = [ 'A', 'B', 'C' ]
	) {
		const { id } = await site.post( '/wp/v2/categories', {
			name: crypto.randomUUID(),
		} );
		for ( const name of names ) {
			await site.publish( content( name ), {
				type: 'posts',
				title: name,
				categories: [ id ],
			} );
		}
		return { taxQuery: { category: [ id ] } };
	}

	test( 'accordions inside and beside it work after it paginates without reloading', async ( {
		visit,
		site,
	} ) => {
		const query = await publishPosts( site, ( name ) =>
			accordion(
				{},
				panel(
					'Same',
					{ anchor: 'same' },
					paragraph( `About ${ name }.` )
				)
			)
		);
		const page = await visit(
			blocks(
				accordion( {}, closed( 'Beside' ) ),
				// Core turns this pagination off for Post Content, so the template has its own accordion.
				queryLoop(
					{ ...query, perPage: 2 },
					{ enhancedPagination: true },
					accordion( {}, closed( 'Inside', block( 'post-title' ) ) ),
					block(
						'query-pagination',
						{},
						block( 'query-pagination-next' )
					)
				),
				queryLoop( query, { queryId: 8 }, block( 'post-content' ) )
			)
		);
		expect( await duplicateIds( page ) ).toEqual( [] );
		await title( page, 'Same' ).nth( 1 ).click();
		await expect( answer( page, 'B' ) ).toBeVisible();
		await expect( page.locator( '#same' ) ).toContainText( 'About A.' );

		await title( page, 'Inside' ).first().click();
		await page.getByRole( 'link', { name: 'Next Page' } ).click();
		await expect( title( page, 'Inside' ) ).toHaveCount( 1 );
		await title( page, 'Inside' ).click();
		await title( page, 'Beside' ).click();
		await expect(
			page.getByRole( 'heading', { name: 'C', exact: true } )
		).toBeVisible();
		await expectOpen( page, 'Beside', 'Inside', 'Same' );
	} );

	test( 'posts become panels, with the accordion’s heading level, single mode and keys', async ( {
		visit,
		site,
	} ) => {
		const query = await publishPosts(
			site,
			( name ) => paragraph( `About ${ name }.` ),
			[ 'A & B', 'C', 'D' ]
		);
		const template = panel(
			'',
			{
				openByDefault: true,
				metadata: {
					bindings: { title: { source: 'pleat/post-title' } },
				},
			},
			block( 'post-content' )
		);
		const page = await visit(
			accordion(
				{ headingLevel: 4, mode: 'single' },
				queryLoop( query, {}, template )
			)
		);
		await expect( page.getByRole( 'heading', { level: 4 } ) ).toHaveText( [
			'A & B',
			'C',
			'D',
		] );
		await expectOpen( page, 'A & B' );
		await title( page, 'A & B' ).press( 'ArrowUp' );
		await page.keyboard.press( 'Enter' );
		await expectOpen( page, 'D' );
		await expect( answer( page, 'D' ) ).toBeVisible();
	} );
} );
