/**
 * One FAQ, stored as each of the three blocks would store it.
 */
import { radioGroup, search } from '../examples/find';
import {
	accordion,
	block,
	blocks,
	closed,
	panel,
	paragraph,
	toggle,
} from '../examples/markup';

export const KINDS = [ 'Pleat', 'Core Accordion', 'Core Details' ] as const;
export type Kind = ( typeof KINDS )[ number ];

export const question = ( number: number ): string =>
	`How do I look after item ${ number }?`;

export const answer = ( number: number ): string =>
	paragraph(
		`Wash item ${ number } cool and dry it in the air. It softens with every wash, and needs no iron if you hang it up while it is damp.`
	);

const each = ( count: number, make: ( number: number ) => string ): string =>
	blocks( ...Array.from( { length: count }, ( _, at ) => make( at + 1 ) ) );

const coreItem = ( number: number ): string =>
	block(
		'accordion-item',
		{},
		`<div class="wp-block-accordion-item">${ block(
			'accordion-heading',
			{},
			`<h3 class="wp-block-accordion-heading has-icon has-icon-right"><button type="button" class="wp-block-accordion-heading__toggle"><span class="wp-block-accordion-heading__toggle-title">${ question( number ) }</span><span class="wp-block-accordion-heading__toggle-icon" aria-hidden="true">+</span></button></h3>`
		) }${ block(
			'accordion-panel',
			{},
			`<div role="region" class="wp-block-accordion-panel">${ answer( number ) }</div>`
		) }</div>`
	);

export const panels = ( count: number, title = question ): string =>
	each( count, ( number ) => closed( title( number ), answer( number ) ) );

export function faq( kind: Kind, count: number ): string {
	switch ( kind ) {
		case 'Pleat':
			return accordion( {}, panels( count ) );
		case 'Core Accordion':
			return block(
				'accordion',
				{},
				`<div role="group" class="wp-block-accordion">${ each( count, coreItem ) }</div>`
			);
		case 'Core Details':
			return each( count, ( number ) =>
				block(
					'details',
					{},
					`<details class="wp-block-details"><summary>${ question( number ) }</summary>${ answer( number ) }</details>`
				)
			);
	}
}

function filtered(
	count: number,
	options: object,
	panelOptions: ( number: number ) => object = () => ( {} ),
	...controls: string[]
): string {
	return accordion(
		{ className: 'is-style-cards', numbered: true, ...options },
		search(),
		radioGroup( {
			label: 'Topic',
			orientation: 'horizontal',
			className: 'is-style-pills',
		} ),
		...controls,
		each( count, ( number ) =>
			panel(
				question( number ),
				{
					topics: [ `Topic ${ number % 5 }` ],
					...panelOptions( number ),
				},
				answer( number )
			)
		)
	);
}

/** The FAQ as Pleat, with Search, topic pills, numbers and Cards. */
export const withFields = ( count: number ): string => filtered( count, {} );

/** The same, with every other feature on that the options leave on. */
export const withFeatures = ( count: number, options = {} ): string =>
	filtered(
		count,
		{
			mode: 'single',
			icon: 'plus',
			remember: 'session',
			updateUrl: true,
			titleColors: { text: '#123456' },
			faqSchema: true,
			...options,
		},
		( number ) => ( {
			subtitle: `Care guide ${ number }`,
			badge: 'New',
			keywords: [ 'laundry', `item${ number }` ],
		} ),
		toggle()
	);
