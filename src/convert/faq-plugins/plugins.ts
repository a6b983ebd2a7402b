/**
 * Lists the FAQ plugins that the scan knows on this site.
 */
import { __, _n, sprintf } from '@wordpress/i18n';

import { Refusal } from '../../model/refusal';
import { easyAccordion } from './easy-accordion';
import type { FaqData, FaqPlugin, OtherPlugin } from './types';
import { ultimateFaq } from './ultimate-faq';

const unsupported = ( plugin: OtherPlugin ): FaqPlugin => ( {
	label: plugin.name,
	shortcodes: plugin.shortcodes,
	blocks: plugin.blocks,
	sets: [],
	problems: [
		sprintf(
			/* translators: 1: a number of posts. 2: the name of a post type. */
			_n(
				'Pleat cannot convert its %1$d post of the type “%2$s”. Copy the questions from a page that shows them, and paste them into an Accordion.',
				'Pleat cannot convert its %1$d posts of the type “%2$s”. Copy the questions from a page that shows them, and paste them into an Accordion.',
				plugin.count,
				'pleat'
			),
			plugin.count,
			plugin.postType
		),
	],
	read() {
		throw new Refusal(
			__( 'Pleat cannot convert this plugin’s questions.', 'pleat' )
		);
	},
} );

export const faqPlugins = ( data: FaqData ): FaqPlugin[] => [
	easyAccordion( data ),
	ultimateFaq( data ),
	...data.otherPlugins.map( unsupported ),
];
