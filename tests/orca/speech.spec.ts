/**
 * What Orca says. docs/accessibility.md quotes it.
 */
import { listbox, radioGroup, search } from '../examples/find';
import {
	accordion,
	closed,
	open,
	panel,
	paragraph,
	readMore,
	toggle,
} from '../examples/markup';
import { expect, test } from './fixtures';

const topical = [
	panel( 'Shipping', { topics: [ 'Orders' ] } ),
	panel( 'Returns', { topics: [ 'Orders' ] } ),
	panel( 'Sizes', { topics: [ 'Fit' ] } ),
];

test( 'a title is a heading and a button, closed and then open', async ( {
	listenTo,
} ) => {
	const orca = await listenTo(
		accordion( {}, closed( 'Shipping' ), closed( 'Returns' ) )
	);
	await orca.pressAndHear(
		'Down',
		/Shipping collapsed .*button heading level 3/
	);
	await orca.pressAndHear( 'Return', /expanded/ );
	await orca.pressAndHear(
		'Tab',
		/Returns collapsed .*button heading level 3/
	);
	await orca.pressAndHear( 'shift+Tab', /Shipping expanded .*button/ );

	// After Tab the page gets the arrow keys, until Orca is told to keep them.
	await orca.pressAndHear( 'Down', /Returns collapsed/ );
	await orca.pressAndHear( 'Up', /Shipping expanded/ );
	await orca.pressAndHear( 'Insert+a', /Browse mode/ );
	await orca.pressAndHear( 'Down', /About Shipping/ );
} );

test( 'reading goes past closed panels, and tells of disabled and nested ones', async ( {
	listenTo,
} ) => {
	const orca = await listenTo(
		accordion(
			{},
			closed( 'Shipping' ),
			panel( 'Returns', { disabled: true } ),
			open( 'Sizes', accordion( { headingLevel: 4 }, closed( 'Shoes' ) ) )
		)
	);
	const said = [
		await orca.pressAndHear( 'Down', /^Shipping collapsed/ ),
		await orca.pressAndHear( 'Down', /^Returns collapsed .*grayed/ ),
		await orca.pressAndHear( 'Down', /^Sizes expanded .*heading level 3/ ),
		await orca.pressAndHear(
			'Down',
			/region Shoes collapsed .*heading level 4/
		),
		await orca.pressAndHear( 'Down', /^leaving region\W+The end/ ),
	];
	expect( said.join( ' ' ) ).not.toContain( 'About' );
} );

test( 'Read More says its new text once, and reading goes on from there', async ( {
	listenTo,
} ) => {
	const orca = await listenTo(
		readMore(
			{},
			paragraph( 'Linen is cool.' ),
			paragraph( 'Wool is warm.' )
		)
	);
	await orca.pressAndHear( 'Tab', /Read more collapsed .*button/ );
	const said = await orca.pressAndHear( 'Return', /Linen is cool/ );
	expect( said.match( /Linen is cool/g ) ).toHaveLength( 1 );
	await orca.pressAndHear( 'Down', /^Wool is warm/ );
	await orca.pressAndHear( 'Down', /Read less expanded .*button/ );
} );

test( 'Expand all says what it has done', async ( { listenTo } ) => {
	const orca = await listenTo(
		accordion(
			{},
			toggle( { label: 'Expand all', openLabel: 'Collapse all' } ),
			closed( 'Shipping' )
		)
	);
	await orca.pressAndHear( 'Tab', /Expand all collapsed .*button/ );
	await orca.pressAndHear( 'Return', /expanded/ );
	await orca.pressAndHear( 'Tab', /Shipping expanded/ );
	await orca.pressAndHear( 'shift+Tab', /Collapse all expanded .*button/ );
} );

test( 'Search says how many it has found', async ( { listenTo } ) => {
	const orca = await listenTo( accordion( {}, search(), ...topical ) );
	await orca.pressAndHear( 'Tab', /Search entry/ );
	await orca.typeAndHear( 'returns', /1 result$/ );
	// The same count is news again.
	await orca.pressAndHear( 'BackSpace', /1 result$/ );
} );

test( 'Search says when it has only the closest panels, and Enter goes to the first', async ( {
	listenTo,
} ) => {
	const orca = await listenTo(
		accordion(
			{},
			search(),
			...topical,
			closed( 'Delivery', paragraph( 'Each parcel takes two days.' ) )
		)
	);
	await orca.pressAndHear( 'Tab', /Search entry/ );
	await orca.typeAndHear(
		'may my parcel hold cheese from denmark',
		/No exact answer\W+These come closest/
	);
	await orca.pressAndHear( 'Return', /Delivery collapsed .*button/ );
	await orca.pressAndHear( 'shift+Tab', /Search entry/ );
} );

test( 'a topic pill says its name and the count', async ( { listenTo } ) => {
	const orca = await listenTo(
		accordion(
			{},
			radioGroup( { label: 'Topic', className: 'is-style-pills' } ),
			...topical
		)
	);
	await orca.pressAndHear( 'Tab', /Topic .*All\W+selected radio button/ );
	// Tab to a radio leaves Orca reading, where Right goes letter by letter.
	await orca.pressAndHear( 'Insert+a', /Focus mode/ );
	const said = await orca.pressAndHear( 'Right', /2 results/ );
	expect( said ).toMatch( /Orders\W+selected radio button/ );
} );

test( 'reading past a count that is still empty says nothing of it', async ( {
	listenTo,
} ) => {
	const orca = await listenTo(
		accordion( {}, radioGroup( { label: 'Topic' } ), topical[ 0 ] )
	);
	await orca.pressAndHear( 'Down', /Topic/ );
	await orca.pressAndHear( 'Down', /All/ );
	await orca.pressAndHear( 'Down', /Orders/ );
	const said = await orca.pressAndHear( 'Down', /Shipping|status/ );
	expect( said ).toMatch( /^(leaving panel\W+)?Shipping collapsed/ );
} );

test( 'a Listbox says its options, and the one that was chosen', async ( {
	listenTo,
} ) => {
	const orca = await listenTo(
		listbox(
			{ label: 'Size', value: 'Small' },
			'Small',
			{ label: 'Medium', description: 'Fits most' },
			'Large'
		)
	);
	await orca.pressAndHear( 'Tab', /Size combo box\W+Small/ );
	await orca.pressAndHear( 'Return', /List with 3 items\W+Small/ );
	await orca.pressAndHear( 'Down', /Medium\W+not selected\W+Fits most/ );
	await orca.pressAndHear( 'Return', /Size combo box\W+Medium/ );

	const reopened = await orca.pressAndHear(
		'Return',
		/List with 3 items\W+Medium/
	);
	expect( reopened ).not.toContain( 'not selected' );
	await orca.pressAndHear( 'Escape', /collapsed/ );
} );
