/**
 * The catalogue of named examples: the demo page, axe and the screenshots all use it.
 */
import { findExamples, helpCentre } from './find';
import {
	accordion,
	block,
	blocks,
	columns,
	heading,
	open,
	panel,
	paragraph,
	readMore,
	toggle,
} from './markup';

// Each title is used once, as open panels are landmarks named by them.
const answer = ( title: string, text: string, attributes = {} ) =>
	panel( title, attributes, paragraph( text ) );
const OPEN = { openByDefault: true };

export const examples: Record< string, string > = {
	'Questions and answers': accordion(
		{},
		answer(
			'Do you ship abroad?',
			'Yes, to more than forty countries. Parcels within Europe take three to five working days; elsewhere, allow two weeks.',
			OPEN
		),
		answer(
			'Can I return an order?',
			'Send it back within thirty days and we refund the full price. The label is in the box, and <a href="#pleat-how-do-i-care-for-linen">linen that has been washed</a> is welcome too.'
		),
		answer(
			'How do I care for <em>linen</em>?',
			'Wash it cool and dry it in the air. It softens with every wash.'
		)
	),
	'One at a time, boxed': accordion(
		{ mode: 'single', icon: 'plus', className: 'is-style-boxed' },
		answer(
			'Materials',
			'European flax, woven at 185 grams a square metre and finished with corozo buttons.',
			OPEN
		),
		answer(
			'Size and fit',
			'Cut loose, with a dropped shoulder. Between two sizes, take the smaller.'
		),
		answer(
			'Repairs',
			'We mend seams and replace buttons for as long as you own it.'
		)
	),
	'Cards with subtitles and badges': accordion(
		{ className: 'is-style-cards' },
		answer(
			'Standard',
			'It comes by post, tracked, and fits through most letterboxes.',
			{ ...OPEN, subtitle: 'Three to five days', badge: 'Free' }
		),
		answer( 'Express', 'Order by noon and it leaves the same day.', {
			subtitle: 'Next working day',
			badge: 'New',
		} ),
		answer( 'Collection', 'Pick it up at the workshop.', {
			subtitle: 'Back in spring',
			disabled: true,
		} )
	),
	'Plain, with the icon first': accordion(
		{ className: 'is-style-plain', icon: 'arrow', iconPosition: 'start' },
		answer(
			'Washing',
			'Thirty degrees, a mild soap and a half-empty drum. Skip the softener.',
			OPEN
		),
		answer(
			'Drying',
			'Shake it out and hang it in the shade, where the colour keeps.'
		),
		answer(
			'Ironing',
			'Only if you like. It goes best while the cloth is still damp.'
		)
	),
	'Numbered, with titles in their own type': accordion(
		{
			numbered: true,
			mode: 'single',
			fade: true,
			icon: 'plus',
			titleTypography: {
				fontSize: '1.75rem',
				fontWeight: '400',
				letterSpacing: '-0.02em',
			},
		},
		answer(
			'Measure the window',
			'Take the width of the rail, and the drop from the rail to the floor.',
			OPEN
		),
		answer(
			'Choose a cloth',
			'We post up to six swatches, so that you can see them in your own light.'
		),
		answer(
			'Hang your curtains',
			'They arrive in three weeks, with the hooks already in.'
		)
	),
	'Icons, and links beside the titles': accordion(
		{ className: 'is-style-cards' },
		answer(
			'Your basket',
			'What you put in it is held for an hour, and remembered for a month.',
			{ iconName: 'core/cart' }
		),
		answer(
			'Sending things back',
			'Drop the parcel at any post office. We refund it the day it reaches us.',
			{
				iconName: 'core/receipt',
				linkLabel: 'Our promise',
				linkUrl: '#pleat-can-i-return-an-order',
			}
		),
		answer(
			'The workshop',
			'Come and see the looms on any Friday afternoon.',
			{
				iconName: 'core/store',
				linkLabel: 'Repairs',
				linkUrl: '#pleat-repairs',
			}
		)
	),
	'Two columns, and more on request': accordion(
		{ mode: 'single' },
		columns(
			[
				answer(
					'Does it shrink?',
					'No more than it has: we wash it twice.'
				),
				answer(
					'Is it dyed?',
					'With low-impact dyes, but for the natural shade.'
				),
			],
			[
				answer(
					'Does it crease?',
					'Yes, softly. That is part of its charm.'
				),
				answer(
					'Is it warm?',
					'It is cool in summer, and layers well in winter.'
				),
			]
		),
		readMore(
			{ moreLabel: 'Show more', lessLabel: 'Show less' },
			columns(
				[
					answer(
						'Is it organic?',
						'The flax is, from seed to yarn.'
					),
				],
				[
					answer(
						'Does it pill?',
						'No. Its fibres are too long for that.'
					),
				]
			)
		)
	),
	Nested: accordion(
		{},
		toggle( { label: 'Expand all', openLabel: 'Collapse all' } ),
		open(
			'Orders',
			paragraph( 'From the basket to your door.' ),
			accordion(
				{ headingLevel: 4 },
				answer(
					'Delivery',
					'You get a tracking link on the evening that your parcel leaves.'
				),
				answer(
					'Returns',
					'Tell us what did not suit, and we send a label.'
				)
			)
		),
		answer( 'Fabrics', 'Linen all year round, and wool from October.' )
	),
	'Side by side': accordion(
		{
			orientation: 'horizontal',
			mode: 'single',
			keepOneOpen: true,
			className: 'is-style-boxed',
		},
		answer(
			'Order',
			'Pick up to three pieces. You pay nothing yet.',
			OPEN
		),
		answer(
			'Try it',
			'Wear them at home for a week, with the clothes you already have.'
		),
		answer(
			'Keep it',
			'Pay for what you love, and send the rest back in the same box.'
		)
	),
	'With the shared questions that are set to show here': accordion(
		{},
		answer(
			'Where do more questions come from?',
			'Share some panels, open their pattern, and choose this page under “Show on”. They then follow this one.'
		),
		block( 'pleat/related-questions', {} )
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
