import { __ } from '@wordpress/i18n';

import { readAdvancedItem, discardFeature } from '../advanced-item';
import { discard, takeItems } from '../block-source';
import type { BlockFormat } from '../block-source';
import { lostFeatures } from '../losses';

export const format: BlockFormat = {
	label: __( 'Advanced Accordion', 'pleat' ),
	blockNames: [ 'aab/group-accordion', 'aab/horizontal-accordion' ],
	read( source ) {
		const { attributes, markup, name } = source;
		let numbered = false;
		const items = takeItems(
			source,
			[ 'aab/accordion-item', 'aab/horizontal-accordion-item' ],
			( item ) => {
				numbered ||= !! item.markup.querySelector(
					'[data-auto-numbering="true"]'
				);
				return readAdvancedItem( item );
			}
		);

		// This element only repeats the picture of the open item.
		discard( source, '.aab-feature-img' );
		return {
			items,
			settings: {
				// Styles can come before the accordion's own element.
				anchor:
					source.anchor ??
					( markup.querySelector( '[class*="wp-block-aab-"]' )?.id ||
						undefined ),
				mode: 'single',
				orientation:
					name === 'aab/horizontal-accordion'
						? 'horizontal'
						: 'vertical',
				faqSchema: !! attributes.faqSchema,
				numbered,
			},
			notes: lostFeatures(
				discardFeature(
					source,
					'.aagb_form_inner',
					__(
						'the search field, for which Pleat has a block',
						'pleat'
					)
				),
				discardFeature(
					source,
					'.aagb_accordion_wrapper_btn',
					__(
						'the buttons that open and close all, for which Pleat has a block',
						'pleat'
					)
				),
				attributes.customCSS && __( 'the custom CSS', 'pleat' ),
				markup.querySelector( '.autoplay' ) && __( 'autoplay', 'pleat' )
			),
		};
	},
};
