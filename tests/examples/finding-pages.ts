/**
 * The pages that the unit tests of Search and topics visit: see view-pages.ts.
 */
import { about, radioGroup, says, search } from './find';
import {
	accordion,
	blocks,
	closed,
	columns,
	group,
	html,
	open,
	panel,
	paragraph,
	readMore,
} from './markup';

const cancel = says( 'Cancelling', 'We refund the price.' );
const refund = says( 'Refunds', 'Within five days.' );
const sizes = closed( 'Sizes' );

const searched = ( ...content: string[] ) =>
	accordion( {}, search(), ...content );

const questions = [
	open( 'Shipping' ),
	says( 'Returns', 'Free shipping both ways.' ),
	sizes,
];

export const findingPages = {
	'search-list': searched( cancel, sizes, refund ),
	'search-groups': searched(
		group( {}, cancel ),
		group( {}, sizes ),
		group( {}, open( 'Gifts' ), refund )
	),
	'search-columns': searched(
		columns( [ cancel, sizes ], [ open( 'Gifts' ), refund ] )
	),
	'search-show-more': searched( cancel, readMore( {}, sizes, refund ) ),
	'search-open': searched( ...questions ),
	'search-single': accordion(
		{ mode: 'single', keepOneOpen: true },
		search(),
		...questions
	),
	'search-all': accordion(
		{},
		search( { match: 'all' } ),
		says( 'French', 'Crème brûlée isn’t <b>sh</b>ipped.' ),
		says( 'German', 'Die Straße' ),
		says( 'Japanese', '配送はパンのみ' ),
		says( 'Arabic', 'الشَّحْن إلى أوروبا' ),
		says( 'Signs', 'C++ (.*) &lt;img src=x&gt;' ),
		closed( 'Code', html( '<!-- unseen --><p>Seen</p>' ) ),
		panel( 'Locked', { disabled: true }, paragraph( 'Unseen' ) )
	),
	'search-nested': searched(
		closed(
			'Orders',
			accordion( {}, closed( 'Delivery' ), closed( 'Refunds' ) )
		),
		closed(
			'Fabrics',
			accordion(
				{},
				radioGroup(),
				about( 'Pink wool', 'Warm' ),
				about( 'Pink linen', 'Cool' ),
				about( 'Blue linen', 'Cool' )
			)
		),
		closed(
			'Care',
			readMore( {}, paragraph( 'Never bleach.' ) ),
			readMore( {}, paragraph( 'Iron it.' ) )
		),
		panel( '', {}, paragraph( 'A note.' ) )
	),
	'search-two-accordions': blocks(
		search( { target: '#second' } ),
		searched( open( 'Red' ), closed( 'Blue' ) ),
		accordion( { anchor: 'second' }, open( 'Wool' ), closed( 'Silk' ) )
	),
	'search-and-inner-fields': blocks(
		search(),
		searched(
			radioGroup(),
			panel(
				'Delivery',
				{ topics: [ 'Orders' ] },
				paragraph( 'Each parcel takes two days.' )
			),
			sizes
		)
	),
	'topics-show-more': accordion(
		{},
		radioGroup(),
		about( 'Tweed', 'Wool' ),
		about( 'Batiste', 'Linen' ),
		readMore( {}, about( 'Loden', 'Wool' ), closed( 'Nylon' ) )
	),
	'topics-keep-one-open': accordion(
		{},
		radioGroup( { value: 'Wool' } ),
		open(
			'Fabrics',
			accordion(
				{ mode: 'single', keepOneOpen: true },
				about( 'Batiste', 'Linen' ),
				about( 'Tweed', 'Wool' )
			)
		)
	),
	'topics-and-search': searched(
		radioGroup(),
		about( 'Refunds', 'Money' ),
		cancel
	),
	'topics-own-options': accordion(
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
	),
	'topics-two-fields': blocks(
		radioGroup( { target: 'fabrics' } ),
		accordion(
			{ anchor: 'fabrics' },
			about( 'Batiste', 'Linen' ),
			about( 'Tweed', 'Wool' ),
			about( 'Linsey', 'Wool', 'Linen' )
		),
		radioGroup( { target: 'fabrics' } ),
		accordion(
			{},
			open( 'Survey', radioGroup( {}, 'Silk' ) ),
			closed( 'Plain' )
		)
	),
};
