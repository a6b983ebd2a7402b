import { __ } from '@wordpress/i18n';

import type { Panel } from '../../../model/types';
import { levelOfTag } from '../../../model/values';
import { takeContent, takeHtml, takeItems } from '../block-source';
import type { BlockFormat, BlockSource } from '../block-source';
import { shownVersion } from '../checks';
import { asHtml } from '../rich-text';

const ITEM = '.wp-block-themeisle-blocks-accordion-item';

const readItem = ( item: BlockSource ): Panel => ( {
	content: takeContent( item, `${ ITEM }__content` ),
	title: shownVersion(
		takeHtml( item.markup, `${ ITEM }__title` ),
		asHtml( item.attributes.title )
	),
	level: levelOfTag( item.attributes.tag ),
	open: !! item.attributes.initialOpen,
} );

export const format: BlockFormat = {
	label: __( 'Otter Accordion', 'pleat' ),
	blockNames: [ 'themeisle-blocks/accordion' ],
	read: ( source ) => ( {
		items: takeItems(
			source,
			[ 'themeisle-blocks/accordion-item' ],
			readItem
		),
		settings: {
			mode:
				source.attributes.alwaysOpen === false ? 'single' : 'multiple',
			faqSchema: !! source.attributes.FAQSchema,
			iconPosition: source.attributes.iconFirst ? 'start' : 'end',
		},
	} ),
};
