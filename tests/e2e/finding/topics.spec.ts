import type { Page } from '@playwright/test';

import { helpCentre, listbox, radioGroup, search } from '../../examples/find';
import {
	accordion,
	blocks,
	closed,
	group,
	open,
	panel,
	paragraph,
	queryLoop,
} from '../../examples/markup';
import { expect, releaseScripts, test } from '../support/fixtures';
import {
	answer,
	duplicateIds,
	pleatAssets,
	layoutShift,
} from '../support/page';
import { CLASSIC_THEME } from '../support/site';
import {
	about,
	combobox,
	expectShown,
	form,
	pick,
	radio,
	searchbox,
	status,
} from './support';

const fabrics = [
	about( 'Batiste', 'Linen' ),
	about( 'Tweed', 'Wool' ),
	about( 'Linsey', 'Wool', 'Linen' ),
	about( 'Nylon' ),
];
const ALL = [ 'Batiste', 'Tweed', 'Linsey', 'Nylon' ];

const expectTopics = ( page: Page, name: string, ...topics: string[] ) =>
	expect(
		page.getByRole( 'radiogroup', { name } ).locator( 'label' )
	).toHaveText( [ 'All', ...topics ] );

test( 'the Help centre pattern narrows by topic and by words together @core', async ( {
	visit,
} ) => {
	const page = await visit( helpCentre );
	const headings = page
		.getByRole( 'main' )
		.getByRole( 'heading', { level: 3 } );
	await expect( headings ).toHaveCount( 12 );
	await expectTopics(
		page,
		'Topic',
		'Orders',
		'Delivery',
		'Returns',
		'Account'
	);
	expect(
		( await pleatAssets( page ) ).filter( ( name ) =>
			name.endsWith( '.js' )
		)
	).toEqual( [ 'filter.js', 'toggle.js', 'view.js' ] );

	await radio( page, 'All' ).press( 'ArrowRight' );
	await expect( status( page ) ).toHaveText( '3 results' );
	await radio( page, 'Delivery' ).check();
	await searchbox( page, 'Search the answers' ).fill( 'refund' );
	await expectShown( page, 'What if my parcel is late?' );
	await radio( page, 'All' ).check();
	await expect( headings ).toHaveCount( 3 );
	await searchbox( page, 'Search the answers' ).press( 'Escape' );
	await expect( headings ).toHaveCount( 12 );
} );

test( 'a Listbox filters too, and gains “All”; a link clears it, and so does its form’s reset', async ( {
	visit,
} ) => {
	const page = await visit(
		form(
			paragraph( '<a href="#pleat-nylon">See nylon</a>' ),
			accordion( {}, listbox( {}, 'Linen', 'Wool' ), ...fabrics )
		)
	);
	for ( const clear of [ 'See nylon', 'Reset' ] ) {
		await pick( page, 'Wool' );
		await expectShown( page, 'Tweed', 'Linsey' );
		await expect( status( page ) ).toHaveText( '2 results' );
		await page.getByText( clear ).click();
		await expectShown( page, ...ALL );
		await expect( combobox( page, 'Topic' ) ).toHaveText( 'All' );
	}
} );

test( 'options of its own name topics by value, and nested panels share their outer panel’s', async ( {
	visit,
} ) => {
	const page = await visit(
		accordion(
			{},
			radioGroup(
				{},
				{ label: 'Any', value: '' },
				{ label: 'Warm', value: 'Wool' },
				'Linen'
			),
			panel(
				'Coats',
				{ topics: [ 'Wool' ], openByDefault: true },
				accordion( {}, closed( 'Loden' ) )
			),
			open(
				'Shirts',
				accordion( {}, about( 'Batiste', 'Linen' ), closed( 'Poplin' ) )
			)
		)
	);
	await radio( page, 'Warm' ).check();
	await expectShown( page, 'Coats', 'Loden' );
	await radio( page, 'Linen' ).check();
	await expectShown( page, 'Shirts', 'Batiste' );
	await radio( page, 'Any' ).check();
	await expectShown( page, 'Coats', 'Loden', 'Shirts', 'Batiste', 'Poplin' );
} );

test( 'the server lists the topics wherever the field is: before, after, beside or above the post', async ( {
	visit,
} ) => {
	const aimed = ( label: string, target = 'fabrics' ) =>
		radioGroup( { label, target } );
	const page = await visit(
		blocks(
			aimed( 'Before' ),
			aimed( 'Shortcode', 'short' ),
			aimed( 'Lost', 'nowhere' ),
			group(
				{},
				group( {}, aimed( 'Grouped' ) ),
				accordion(
					{ anchor: 'fabrics' },
					...fabrics,
					radioGroup( { label: 'Last' } )
				)
			),
			aimed( 'After' ),
			accordion(
				{},
				radioGroup( { label: 'No topics' } ),
				closed( 'Plain' )
			),
			'[pleat_accordion id="short"][pleat_panel title="Satin" topics="Silk"]Shiny.[/pleat_panel][/pleat_accordion]'
		),
		{
			plugin: `${ CLASSIC_THEME }
				add_action( 'wp_body_open', fn() => print do_blocks( '${ aimed( 'Header' ) }' ) );
				add_action( 'loud_classic_sidebar', fn() => print do_blocks( '${ aimed( 'Sidebar' ) }' ) );`,
		}
	);
	for ( const name of [
		'Header',
		'Before',
		'Grouped',
		'Last',
		'After',
		'Sidebar',
	] ) {
		await expectTopics( page, name, 'Linen', 'Wool' );
	}
	await expectTopics( page, 'Shortcode', 'Silk' );
	await expect( page.getByRole( 'radiogroup' ) ).toHaveCount( 7 );
	expect( await duplicateIds( page ) ).toEqual( [] );

	await radio(
		page.getByRole( 'radiogroup', { name: 'Header' } ),
		'Wool'
	).check();
	await radio(
		page.getByRole( 'radiogroup', { name: 'Sidebar' } ),
		'Linen'
	).check();
	await expectShown( page, 'Linsey', 'Plain', 'Satin' );
} );

test( 'panels from a Query Loop take their post’s categories', async ( {
	visit,
	site,
} ) => {
	const word = crypto.randomUUID();
	for ( const name of [ 'Bags & belts', 'Hats' ] ) {
		const { id } = await site.post< { id: number } >( '/wp/v2/categories', {
			name: `${ name } ${ word }`,
		} );
		await site.publish( word, {
			type: 'posts',
			title: `On ${ name }`,
			categories: [ id ],
		} );
	}
	const fromPost = panel(
		'',
		{ metadata: { bindings: { title: { source: 'pleat/post-title' } } } },
		paragraph( 'Text.' )
	);
	const page = await visit(
		accordion(
			{},
			radioGroup(),
			queryLoop( { search: word }, {}, fromPost )
		)
	);

	await expectTopics(
		page,
		'Topic',
		`Bags & belts ${ word }`,
		`Hats ${ word }`
	);
	await radio( page, `Bags & belts ${ word }` ).check();
	await expectShown( page, 'On Bags & belts' );
	await expect(
		page.getByRole( 'main' ).getByRole( 'listitem' )
	).toHaveCount( 1 );
} );

test( 'a topic chosen at first shows from the first paint, whatever it is called', async ( {
	visit,
} ) => {
	const odd = '</style>"]\\ & [b] é';
	const page = await visit(
		accordion(
			{},
			search(),
			radioGroup( { value: odd } ),
			...fabrics,
			about( 'Odd', odd )
		),
		{ scripts: 'held', plugin: CLASSIC_THEME }
	);
	await expectShown( page, 'Odd' );
	await releaseScripts( page );
	expect( await layoutShift( page ) ).toBe( 0 );
	await expect( status( page ) ).toHaveText( '1 result' );
	await expect( radio( page, odd ) ).toBeChecked();
	await expectShown( page, 'Odd' );
	await radio( page, 'All' ).check();
	await expectShown( page, ...ALL, 'Odd' );
} );

test( 'a first topic keeps no one from an answer: not with the script blocked, nor behind a link', async ( {
	visit,
} ) => {
	const content = accordion(
		{},
		radioGroup( { value: 'Wool' } ),
		...fabrics
	);
	const page = await visit( content, { suffix: '#pleat-nylon' } );
	await expect( answer( page, 'Nylon' ) ).toBeInViewport();
	await expect( radio( page, 'All' ) ).toBeChecked();

	await visit( content, { scripts: 'blocked' } );
	await expectShown( page, 'Tweed', 'Linsey' );
	await radio( page, 'All' ).check();
	await expectShown( page, ...ALL );
} );

test( 'a choice in a panel’s content is part of the answer, and filters nothing', async ( {
	visit,
} ) => {
	const page = await visit(
		accordion(
			{},
			open( 'Survey', radioGroup( {}, 'Wool', 'Linen' ) ),
			...fabrics
		)
	);
	await radio( page, 'Wool' ).check();
	await expectShown( page, 'Survey', ...ALL );
	expect( await pleatAssets( page ) ).not.toContain( 'filter.js' );
} );

test( 'a feed gets the questions and a form’s options, and no filter', async ( {
	site,
	request,
} ) => {
	const { link } = await site.publish(
		blocks(
			accordion( {}, search(), radioGroup(), ...fabrics ),
			listbox( { label: 'Size' }, 'Small' )
		),
		{ type: 'posts' }
	);
	const feed = await (
		await request.get( `${ link }?feed=rss2&withoutcomments=1` )
	).text();
	expect( feed ).toContain( '<h3>Tweed</h3>' );
	expect( feed ).toMatch( /<li>Small<\/li>/ );
	expect( feed ).not.toMatch( /<input|<select|pleat-topics/ );
} );
