import {
	about,
	helpCentre,
	listbox,
	radioGroup,
	search,
} from '../../examples/find';
import { accordion, paragraph } from '../../examples/markup';
import { expect, releaseScripts, test } from '../support/fixtures';
import { answer, pleatAssets, layoutShift } from '../support/page';
import { CLASSIC_THEME } from '../support/site';
import {
	combobox,
	expectShown,
	form,
	pick,
	radio,
	searchbox,
	status,
	fabrics,
	expectTopics,
} from './support';

const ALL = [ 'Batiste', 'Tweed', 'Linsey', 'Nylon' ];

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
			accordion( {}, listbox( {}, 'Linen', 'Wool' ), ...fabrics ),
			// A field with no topics to list does not show.
			radioGroup( { target: 'nowhere' } )
		)
	);
	await expect( page.getByRole( 'radiogroup' ) ).toHaveCount( 0 );
	for ( const clear of [ 'See nylon', 'Reset' ] ) {
		await pick( page, 'Wool' );
		await expectShown( page, 'Tweed', 'Linsey' );
		await expect( status( page ) ).toHaveText( '2 results' );
		await page.getByText( clear ).click();
		await expectShown( page, ...ALL );
		await expect( combobox( page, 'Topic' ) ).toHaveText( 'All' );
	}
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
