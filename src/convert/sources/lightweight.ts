/**
 * Lightweight Accordion's block and shortcode have the same settings.
 */
import { __ } from '@wordpress/i18n';

import { Refusal } from '../../model/refusal';
import type { Accordion, Content, Panel } from '../../model/types';
import { asText, levelOfTag } from '../../model/values';
import type { Fields } from '../../model/values';
import { asHtml } from './rich-text';

export function lightweightPanel< Body extends Content >(
	settings: Fields,
	content: Body
): Panel & { content: Body } {
	const title = asHtml( settings.title );
	if ( ! title ) {
		throw new Refusal(
			__(
				'An item with no title is not shown, and converting would show it.',
				'pleat'
			)
		);
	}
	return {
		title,
		content,
		anchor: asText( settings.anchor ),
		level:
			settings.title_tag === 'span'
				? undefined
				: levelOfTag( settings.title_tag ),
		// The plugin tests this in PHP, where the string "false" is true.
		open: !! settings.accordion_open && settings.accordion_open !== '0',
	};
}

const ICONS = [ 'chevron', 'plus', 'none' ] as const;

export const lightweightSettings = (
	settings: Fields
): Accordion[ 'settings' ] => ( {
	faqSchema: settings.schema === 'faq',
	icon: ICONS.find( ( icon ) => icon === settings.icon ),
} );
