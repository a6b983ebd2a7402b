import { idFromTitle } from '../../../src/editor/slug';
import {
	accordion,
	block,
	blocks,
	closed,
	open,
	panel,
	paragraph,
	readMore,
	toggle,
} from '../../examples/markup';
import { expect, test } from '../support/fixtures';
import { isBalanced, show } from '../support/html';
import { duplicateIds, title } from '../support/page';

test( 'a title is a heading whose only child is a button that controls the content', async ( {
	site,
	page,
} ) => {
	const content = accordion(
		{ headingLevel: 2 },
		open( 'Ship <em>abroad</em>?' ),
		closed( 'Returns', accordion( {}, closed( 'Inner' ) ) )
	);
	const rendered = await site.render( content );
	expect( await site.render( content ) ).toBe( rendered );

	const main = await show( page, rendered );
	await expect( main.locator( 'h2 > button:only-child' ) ).toHaveText( [
		'Ship abroad?',
		'Returns',
	] );
	await expect( main.locator( 'h3 > button:only-child' ) ).toHaveText( [
		'Inner',
	] );
	const id = await title( page, 'Ship abroad?' ).getAttribute(
		'aria-controls'
	);
	await expect(
		main.getByRole( 'region', { name: 'Ship abroad?' } )
	).toHaveId( id! );
	await expect(
		main.locator( '#pleat-returns > [hidden=until-found]' )
	).toHaveCount( 1 );
	// What a table of contents reads.
	await expect( main.locator( 'h2' ) ).toHaveText( [
		'Ship abroad?',
		'Returns',
	] );
} );

test( 'titles in any script get readable ids, the same as the editor gives', async ( {
	site,
	page,
} ) => {
	const ids = {
		'What’s the “price”?': 'pleat-whats-the-price',
		'Größe & Gewicht': 'pleat-größe-gewicht',
		ДОСТАВКА: 'pleat-доставка',
		'كم السعر؟': 'pleat-كم-السعر',
		'कीमत क्या है?': 'pleat-कीमत-क्या-है',
		'🙂': 'pleat-panel',
		0: 'pleat-0',
		[ 'long '.repeat( 30 ) ]: 'pleat' + '-long'.repeat( 12 ),
	};
	const main = await show(
		page,
		await site.render(
			accordion(
				{},
				...Object.keys( ids ).map( ( text ) => closed( text ) )
			)
		)
	);
	expect(
		await main
			.locator( '[data-state]' )
			.evaluateAll( ( all ) => all.map( ( { id } ) => id ) )
	).toEqual( Object.values( ids ) );
	expect( Object.keys( ids ).map( idFromTitle ) ).toEqual(
		Object.values( ids )
	);
} );

test( 'markup written by hand renders sensibly', async ( { site, page } ) => {
	const main = await show(
		page,
		await site.render(
			blocks(
				accordion(
					{
						headingLevel: '2',
						mode: 'sometimes',
						duration: 'slow',
						icon: [],
						loop: 'false',
						className: {},
					},
					block(
						'pleat/panel',
						{ openByDefault: 'true' },
						`\r\n <H3 class="x" title="a>b" id="kept">Upper</H3 >\r\n${ paragraph( 'One' ) }`
					),
					block( 'pleat/panel', { title: 'In the comment' }, 'Two' ),
					block( 'pleat/panel', {}, paragraph( 'Three' ) ),
					'<!-- wp:pleat/panel {"broken":} --><h4>Other level</h4>Four<!-- /wp:pleat/panel -->',
					closed( 'Holder', closed( 'Stray inside' ) )
				),
				closed( 'Stray' ),
				block( 'pleat/accordion' )
			)
		)
	);
	await expect( main.locator( 'h2' ) ).toHaveText( [
		'Upper',
		'In the comment',
		'Other level',
		'Holder',
		'Stray inside',
	] );
	await expect(
		main.locator( '.wp-block-pleat-accordion > * > h3' )
	).toHaveText( [ 'Stray' ] );
	await expect( main ).toHaveText(
		/One.*Two.*Three.*Four.*About Stray inside.*About Stray/s
	);
	await expect(
		main.locator( '[data-mode=multiple][data-loop=false] > #kept' )
	).toHaveAttribute( 'data-state', 'open' );
} );

test( 'markup in a title, label, topic, anchor or colour stays text or is dropped', async ( {
	site,
	page,
} ) => {
	const evil = `"'><script>alert(1)</script></button><img src=x onerror=alert(1)> [gallery] onclick="x`;
	const rendered = await site.render(
		blocks(
			accordion(
				{
					anchor: evil,
					titleColors: {
						text: 'red;position:fixed',
						background: 'url(//x)',
					},
				},
				panel(
					'<a href="#">Link</a> <b onclick="x()">bold</button><script>x()</script><div>',
					{
						anchor: evil,
						badge: evil,
						subtitle: evil,
						topics: [ evil ],
					},
					paragraph( 'Text' )
				)
			),
			readMore(
				{ moreLabel: evil, lessLabel: evil, group: evil },
				paragraph( 'Text' )
			),
			toggle( { label: evil, openLabel: evil, targets: [ evil ] } )
		)
	);
	const main = await show( page, rendered );
	expect( isBalanced( rendered ) ).toBe( true );
	await expect(
		main.locator( 'script, img, a, [onclick], [style]' )
	).toHaveCount( 0 );
	await expect( main.locator( 'button b' ) ).toHaveText( 'boldx()' );
	await expect(
		main.locator( '.wp-block-pleat-panel__badge' )
	).toContainText( '</button><img src=x onerror=alert(1)> [gallery]' );
	expect(
		JSON.parse(
			( await main
				.locator( '[data-topics]' )
				.getAttribute( 'data-topics' ) )!
		)
	).toEqual( [ evil ] );
	await expect( main.locator( '[data-group]' ) ).toHaveAttribute(
		'data-group',
		evil
	);
} );

test( 'a hidden panel takes neither the anchor nor the open place', async ( {
	site,
	page,
} ) => {
	const hidden = {
		anchor: 'a',
		openByDefault: true,
		metadata: { blockVisibility: false },
	};
	const main = await show(
		page,
		await site.render(
			accordion(
				{ mode: 'single', keepOneOpen: true },
				panel( 'Hidden', hidden ),
				panel( 'Shown', { anchor: 'a' } )
			)
		)
	);
	await expect( main.locator( '#a[data-state=open] button' ) ).toHaveText(
		'Shown'
	);
} );

test( 'past 2,000 panels or 10 levels the rest is plain headings and content', async ( {
	site,
	page,
} ) => {
	const wide = accordion(
		{},
		...Array( 2002 ).fill( closed( 'Same', 'Text' ) )
	);
	const deep = Array.from( { length: 12 } ).reduce< string >(
		( inner, _, level ) =>
			accordion( {}, closed( `Level ${ 12 - level }`, inner ) ),
		paragraph( 'Bottom' )
	);
	await show(
		page,
		await site.render(
			`<div id="wide" hidden>${ wide }</div><div id="deep">${ deep }</div>`
		)
	);

	const count = ( selector ) =>
		page.evaluate(
			( query ) => document.querySelectorAll( query ).length,
			selector
		);
	expect( [
		await count( '#wide button' ),
		await count( '#wide h3' ),
		await count( '#wide .wp-block-pleat-panel__body' ),
	] ).toEqual( [ 2000, 2002, 2002 ] );
	expect( [
		await count( '#deep button' ),
		await count( '#deep h3' ),
		await count( '#deep p' ),
	] ).toEqual( [ 10, 12, 1 ] );
	expect( await duplicateIds( page ) ).toEqual( [] );
} );
