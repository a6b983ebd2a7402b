/**
 * The pages that the view scripts' unit tests visit. What the server renders
 * for each is kept in tests/fixtures/rendered. After a change here, run
 * `npm test -- visitor/rendered --update-snapshots`.
 */
import { radioGroup, search } from './find';
import { findingPages } from './finding-pages';
import {
	accordion,
	blocks,
	closed,
	heading,
	html,
	open,
	panel,
	paragraph,
	readMore,
	toggle,
} from './markup';

const three = [ closed( 'One' ), closed( 'Two' ), closed( 'Three' ) ];

// Each makes a closed disclosure whose anchor and trigger are both `name`.
const inPanel = ( name: string, ...content: string[] ) =>
	accordion( {}, panel( name, { anchor: name }, ...content ) );
const inReadMore = ( name: string, ...content: string[] ) =>
	readMore( { anchor: name, moreLabel: name, lessLabel: name }, ...content );

const grouped = ( name: string ) =>
	readMore(
		{
			group: 'a "b"',
			openByDefault: true,
			moreLabel: `More ${ name } & <b>`,
		},
		paragraph( `About ${ name }.` )
	);

const farTargets = [ 'inner', 'gone', 'more"]' ];

const link = ( id: string ) => `<a href="#${ id }">To ${ id }</a>`;

// Every way of opening and hiding a panel, with links between the panels.
const helpDesk = ( attributes: object ) =>
	blocks(
		paragraph(
			[ 'tweed', 'batiste', 'nylon', 'lining', 'end' ]
				.map( link )
				.join( ' ' )
		),
		toggle( {
			label: 'Felt, please',
			action: 'open',
			targets: [ 'felt' ],
		} ),
		accordion(
			{ anchor: 'desk', ...attributes },
			search(),
			radioGroup(),
			panel(
				'Tweed',
				{ anchor: 'tweed', topics: [ 'Wool' ] },
				paragraph( link( 'batiste' ) )
			),
			panel(
				'Felt',
				{ anchor: 'felt', topics: [ 'Wool' ] },
				accordion( attributes, panel( 'Lining', { anchor: 'lining' } ) )
			),
			panel( 'Batiste', { anchor: 'batiste', topics: [ 'Linen' ] } ),
			readMore( {}, panel( 'Nylon', { anchor: 'nylon' } ) )
		),
		html( '<p id="end">The end</p>' )
	);

export const viewPages = {
	...findingPages,
	faq: blocks(
		accordion(
			{ anchor: 'faq' },
			panel( 'Shipping', { anchor: 'shipping' } ),
			panel( 'Returns', { anchor: 'returns' } )
		),
		html( '<p id="pleat">Not the script</p>' )
	),
	'in-a-panel': inPanel(
		'outer',
		inReadMore( 'middle', inPanel( 'inner' ) )
	),
	'in-a-read-more': inReadMore(
		'outer',
		inPanel( 'middle', inReadMore( 'inner', paragraph( 'Text.' ) ) )
	),
	single: blocks(
		accordion(
			{ mode: 'single' },
			closed( 'Shipping' ),
			open( 'Returns' ),
			heading( 'After the sale' ),
			open( 'Care' )
		),
		accordion( { mode: 'single' }, open( 'Elsewhere' ) )
	),
	regions: blocks(
		accordion( {}, closed( 'Region' ) ),
		accordion( { region: 'never' }, closed( 'Never' ) )
	),
	'keep-one-open': accordion(
		{ keepOneOpen: true, mode: 'single' },
		closed( 'One' ),
		open( 'Two' )
	),
	'key-options': blocks(
		accordion(
			{ loop: false },
			closed( 'One' ),
			panel( 'Two', { disabled: true } ),
			closed( 'Three' )
		),
		accordion( { arrowKeys: false }, closed( 'A' ), closed( 'B' ) )
	),
	'keys-inside': accordion(
		{},
		closed( 'One' ),
		open(
			'Two',
			html( '<a href="#x">Link</a><textarea></textarea>' ),
			accordion( {}, closed( 'A' ), closed( 'B' ) )
		),
		closed( 'Three' )
	),
	'remember-always': accordion( { remember: 'always' }, ...three ),
	'remember-session': accordion(
		{ remember: 'session', mode: 'single' },
		search(),
		closed( 'Red one' ),
		closed( 'Red two' ),
		closed( 'Blue' )
	),
	'update-url': blocks(
		accordion( { updateUrl: true, mode: 'single' }, ...three ),
		accordion( {}, closed( 'Quiet' ) )
	),
	'desk-single': helpDesk( { mode: 'single' } ),
	'desk-keep-one-open': helpDesk( { keepOneOpen: true } ),
	'desk-update-url': helpDesk( { updateUrl: true } ),
	'desk-single-update-url': helpDesk( { mode: 'single', updateUrl: true } ),
	'read-more-group': blocks(
		readMore( { buttonPosition: 'before' }, paragraph( 'About Alone.' ) ),
		grouped( 'A' ),
		grouped( 'B' )
	),
	labels: blocks(
		readMore( { anchor: 'story' }, paragraph( 'Story.' ) ),
		toggle( { targets: [ 'story' ] } )
	),
	'expand-all': accordion(
		{},
		toggle( { label: 'Expand all', openLabel: 'Collapse all' } ),
		closed( 'One', accordion( {}, closed( 'Inner' ) ) ),
		open( 'Two' ),
		panel( 'Off', { disabled: true } ),
		closed( 'Out' )
	),
	'toggle-targets': blocks(
		toggle( { targets: farTargets } ),
		toggle( { targets: farTargets, action: 'open', label: 'Only open' } ),
		toggle( { targets: [ 'gone' ], label: 'Lost' } ),
		accordion( {}, closed( 'Outer', inPanel( 'inner' ) ) ),
		readMore( { anchor: 'more"]' }, paragraph( 'About More.' ) )
	),
	'toggle-rivals': blocks(
		toggle( { label: 'Switch', targets: [ 'a', 'b', 'c', 'd' ] } ),
		accordion(
			{ mode: 'single' },
			panel( 'A', { anchor: 'a' } ),
			panel( 'B', { anchor: 'b' } )
		),
		readMore( { anchor: 'c', group: 'one' }, paragraph( 'C.' ) ),
		readMore( { anchor: 'd', group: 'one' }, paragraph( 'D.' ) )
	),
	search: accordion(
		{},
		search(),
		closed( 'Sizes' ),
		closed( 'Returns' ),
		panel( 'Later', { disabled: true }, accordion( {}, closed( 'Wool' ) ) )
	),
	'search-disabled': accordion(
		{ disabled: true },
		search(),
		closed( 'Wool' )
	),
	'outside-fields': blocks(
		accordion( { anchor: 'first' }, closed( 'One' ), closed( 'Two' ) ),
		toggle( { targets: [ 'second' ] } ),
		search( { target: 'second' } ),
		accordion( { anchor: 'second' }, closed( 'One' ), closed( 'Two' ) )
	),
};
