import { __ } from '@wordpress/i18n';

import type { Panel } from '../../../model/types';
import { levelOfTag } from '../../../model/values';
import { shownCopy } from '../refusal';
import { asHtml } from '../rich-text';
import { takeContent, takeHtml, takeItems } from '../source';
import type { Format, Source } from '../source';

const ITEM = '.wp-block-themeisle-blocks-accordion-item';

const readItem = ( item: Source ): Panel => ( {
	content: takeContent( item, `${ ITEM }__content` ),
	title: shownCopy(
		takeHtml( item.markup, `${ ITEM }__title` ),
		asHtml( item.attributes.title )
	),
	level: levelOfTag( item.attributes.tag ),
	open: !! item.attributes.initialOpen,
} );

export const format: Format = {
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
