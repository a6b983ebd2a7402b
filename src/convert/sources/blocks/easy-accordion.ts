import { __ } from '@wordpress/i18n';

import { hidingByClass } from '../../../model/guard/hidden';
import { lostClasses } from '../../../model/lost-classes';
import { isPanel } from '../../../model/types';
import type { Panel } from '../../../model/types';
import { asText, levelOfTag } from '../../../model/values';
import { takeContent, takeItems } from '../block-source';
import type { BlockFormat, BlockSource } from '../block-source';
import { lostFeatures } from '../losses';
import { asHtml } from '../rich-text';

function readCustomClass( source: BlockSource ): void {
	const classes = asText( source.attributes.customClassName );
	source.hiding ??= hidingByClass( classes );
	source.notes.push( ...lostClasses( classes ) );
}

function readItem( item: BlockSource ): Panel {
	const { attributes } = item;
	readCustomClass( item );
	if ( attributes.disableItem ) {
		item.hiding = 'always';
	}
	return {
		title: asHtml( attributes.accordionTitle ),
		content: takeContent( item ),
		level: levelOfTag( attributes.accordionTitleTag ),
		anchor: asText( attributes.uniqueId ) || item.anchor,
		open: !! attributes.defaultOpen,
	};
}

export const format: BlockFormat = {
	label: __( 'Easy Accordion', 'pleat' ),
	blockNames: [
		'sp-easy-accordion-pro/vertical-accordion',
		'sp-easy-accordion-pro/horizontal-accordion',
	],
	read( source ) {
		const { attributes, name } = source;
		readCustomClass( source );
		const items = takeItems(
			source,
			[ 'sp-easy-accordion-pro/accordion-item' ],
			readItem
		);

		const opens = attributes.defaultAccordionOpen ?? 'first-item';
		const selected =
			opens === 'open-selected-item'
				? Number( attributes.openSelectedItem ?? 1 )
				: Number( opens === 'first-item' );
		items.filter( isPanel ).forEach( ( panel, index ) => {
			panel.open ||= opens === 'open-all' || index + 1 === selected;
		} );

		return {
			items,
			notes: lostFeatures(
				( attributes.activeEvent ?? 'click' ) !== 'click' &&
					__( 'opening without a click', 'pleat' )
			),
			settings: {
				anchor: asText( attributes.customIdName ) || source.anchor,
				mode:
					attributes.openMultiItemAtaTime || opens === 'open-all'
						? 'multiple'
						: 'single',
				orientation: name.includes( 'horizontal' )
					? 'horizontal'
					: 'vertical',
				faqSchema: !! attributes.schemaMarkup,
			},
		};
	},
};
