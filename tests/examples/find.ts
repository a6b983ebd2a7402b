/**
 * Search, Radio Group and Listbox: their stored markup, and their examples.
 */
import { accordion, block, blocks, closed, panel, paragraph } from './markup';

type Attributes = Record< string, unknown >;

/** An Option's label, or its attributes. */
type Option = string | Attributes;

const choice =
	( name: string ) =>
	( attributes: Attributes = {}, ...options: Option[] ) =>
		block(
			name,
			attributes,
			options.length
				? blocks(
						...options.map( ( option ) =>
							block(
								'pleat/option',
								typeof option === 'string'
									? { label: option }
									: option
							)
						)
					)
				: undefined
		);

export const radioGroup = choice( 'pleat/radio-group' );
export const listbox = choice( 'pleat/listbox' );
export const search = ( attributes: Attributes = {} ) =>
	block( 'pleat/search', attributes );
export const helpCentre = block( 'pattern', { slug: 'pleat/help-centre' } );

export const about = ( title: string, ...topics: string[] ) =>
	panel( title, { topics } );

export const says = ( title: string, text: string ) =>
	closed( title, paragraph( text ) );

const deliveries = [
	{ label: 'Standard', description: 'Three to five days, free' },
	{ label: 'Express', description: 'The next working day' },
	{ label: 'Collection', description: 'Back in spring', disabled: true },
];

const fabric = ( title: string, topic: string, text: string ) =>
	panel( title, { topics: [ topic ] }, paragraph( text ) );

export const findExamples: Record< string, string > = {
	'Radio Group: plain, pills and cards': blocks(
		radioGroup(
			{
				label: 'Wrapping',
				description: 'All of our paper is recycled.',
				name: 'wrapping',
				value: 'Paper',
			},
			'Paper',
			{ label: 'Linen bag', description: 'Sewn from offcuts' },
			'None'
		),
		radioGroup(
			{
				label: 'Size',
				name: 'size',
				value: 'Medium',
				orientation: 'horizontal',
				className: 'is-style-pills',
			},
			'Small',
			'Medium',
			'Large',
			{ label: 'Extra large', disabled: true }
		),
		radioGroup(
			{
				label: 'Delivery',
				name: 'delivery',
				value: 'Standard',
				orientation: 'horizontal',
				className: 'is-style-cards',
			},
			...deliveries
		)
	),
	Listbox: listbox(
		{
			label: 'Send the rest by',
			description: 'For anything that is not yet in stock.',
			name: 'rest',
			value: 'Standard',
		},
		...deliveries
	),
	'Search and a Listbox, aimed at an accordion': blocks(
		search( { label: 'Search the fabrics', target: 'fabrics' } ),
		listbox( { label: 'Fibre', target: 'fabrics' } ),
		accordion(
			{ anchor: 'fabrics', className: 'is-style-boxed' },
			fabric( 'Batiste', 'Linen', 'Fine and cool, for summer shirts.' ),
			fabric( 'Canvas', 'Linen', 'Heavy enough for bags and aprons.' ),
			fabric( 'Bouclé', 'Wool', 'Looped yarn, for winter jackets.' )
		)
	),
};
