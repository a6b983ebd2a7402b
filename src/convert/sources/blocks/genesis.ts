import { __ } from '@wordpress/i18n';

import type { Panel } from '../../../model/types';
import { readPanel, takeContent, takeHtml } from '../block-source';
import type { BlockFormat, BlockSource } from '../block-source';
import { shownVersion } from '../checks';
import { asHtml } from '../rich-text';

// The plugin was called Atomic Blocks first, with `ab-` for `gb-`.
const readItem = ( item: BlockSource ): Panel => ( {
	content: takeContent( item, '.gb-accordion-text, .ab-accordion-text' ),
	title: shownVersion(
		takeHtml( item.markup, '.gb-accordion-title, .ab-accordion-title' ),
		asHtml( item.attributes.accordionTitle )
	),
	open: !! item.attributes.accordionOpen,
} );

export const format: BlockFormat = {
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
