/**
 * The catalogue of named examples: the demo page, axe and the screenshots all use it.
 */
import { findExamples, helpCentre } from './find';
import {
	accordion,
	blocks,
	closed,
	heading,
	open,
	panel,
	paragraph,
	readMore,
	toggle,
} from './markup';

const shipping = paragraph(
	'Yes, to more than forty countries. Parcels within Europe take three to five working days; elsewhere, allow two weeks.'
);
const returns = paragraph(
	'Send it back within thirty days and we refund the full price. The label is in the box, and <a href="#pleat-how-do-i-care-for-linen">linen that has been washed</a> is welcome too.'
);
const care = paragraph(
	'Wash it cool and dry it in the air. It softens with every wash.'
);

const questions = [
	open( 'Do you ship abroad?', shipping ),
	closed( 'Can I return an order?', returns ),
	closed( 'How do I care for <em>linen</em>?', care ),
];

const plans = [
	panel(
		'Standard',
		{ openByDefault: true, subtitle: 'Three to five days', badge: 'Free' },
		shipping
	),
	panel(
		'Express',
		{ subtitle: 'Next working day', badge: 'New' },
		paragraph( 'Order by noon and it leaves the same day.' )
	),
	panel(
		'Collection',
		{ subtitle: 'Back in spring', disabled: true },
		paragraph( 'Pick it up at the workshop.' )
	),
];

const nested = [
	open(
		'Orders',
		paragraph( 'From the basket to your door.' ),
		accordion(
			{ headingLevel: 4 },
			closed( 'Delivery', shipping ),
			closed( 'Returns', returns )
		)
	),
	closed( 'Fabrics', care ),
];

// Titles differ between examples, as open panels are landmarks named by them.
const topics = ( first: string, second: string, third: string ) => [
	open( first, shipping ),
	closed( second, returns ),
	closed( third, care ),
];

export const examples: Record< string, string > = {
	'Questions and answers': accordion( {}, ...questions ),
	'One at a time, boxed': accordion(
		{ mode: 'single', icon: 'plus', className: 'is-style-boxed' },
		...topics( 'Shipping', 'Refunds', 'Care' )
	),
	'Cards with subtitles and badges': accordion(
		{ className: 'is-style-cards' },
		...plans
	),
	'Plain, with the icon first': accordion(
		{ className: 'is-style-plain', icon: 'arrow', iconPosition: 'start' },
		...topics( 'Where we deliver', 'Changing your mind', 'Washing' )
	),
	Nested: accordion(
		{},
		toggle( { label: 'Expand all', openLabel: 'Collapse all' } ),
		...nested
	),
	'Side by side': accordion(
		{
			orientation: 'horizontal',
			mode: 'single',
			keepOneOpen: true,
			className: 'is-style-boxed',
		},
		...topics( 'Order', 'Try it', 'Keep it' )
	),
	'Read more': readMore(
		{ previewHeight: 110 },
		paragraph(
			'We began with one loom in a borrowed barn. The flax still comes from the same two farms, and is left in the field for the dew to do its work before it is spun.'
		),
		paragraph(
			'Each length of cloth is washed twice and dried outdoors, so that what you buy has already done its shrinking. Offcuts become pockets, labels and, in the end, paper.'
		)
	),
	...findExamples,
};

export const demoContent = blocks(
	...Object.entries( examples ).flatMap( ( [ name, markup ] ) => [
		heading( name ),
		markup,
	] ),
	// The pattern brings its own heading.
	helpCentre
);
