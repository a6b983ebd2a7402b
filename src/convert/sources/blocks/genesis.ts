import { __ } from '@wordpress/i18n';

import type { Panel } from '../../../model/types';
import { shownCopy } from '../refusal';
import { asHtml } from '../rich-text';
import { readPanel, takeContent, takeHtml } from '../source';
import type { Format, Source } from '../source';

// The plugin was called Atomic Blocks first, with `ab-` for `gb-`.
const readItem = ( item: Source ): Panel => ( {
	content: takeContent( item, '.gb-accordion-text, .ab-accordion-text' ),
	title: shownCopy(
		takeHtml( item.markup, '.gb-accordion-title, .ab-accordion-title' ),
		asHtml( item.attributes.accordionTitle )
	),
	open: !! item.attributes.accordionOpen,
} );

export const format: Format = {
	label: __( 'Genesis Blocks Accordion', 'pleat' ),
	blockNames: [ 'genesis-blocks/gb-accordion', 'atomic-blocks/ab-accordion' ],
	joinsNeighbours: true,
	read( source ) {
		const size = Number( source.attributes.accordionFontSize );
		return {
			items: [ readPanel( source, readItem ) ],
			settings:
				size > 0
					? { titleTypography: { fontSize: `${ size }px` } }
					: {},
		};
	},
};
