/**
 * Reads Advanced Accordion's items. Its three blocks differ mainly in the prefix
 * of their classes: `aagb` in a group, `aab` alone and `aahb` in a row.
 */
import { __ } from '@wordpress/i18n';

import type { Panel } from '../../model/types';
import { levelOfTag } from '../../model/values';
import { discard, take, takeContent, takeHtml } from './block-source';
import type { BlockSource } from './block-source';
import { shownVersion } from './checks';
import { asPlainText, lostFeatures } from './losses';
import { asHtml } from './rich-text';

const part = ( name: string ): string =>
	`.aagb__accordion_${ name }, .aab__accordion_${ name }`;

/** Removes one of the plugin's extras, and gives its name if it was there. */
export function discardFeature(
	source: BlockSource,
	selector: string,
	name: string
): string | false {
	const isThere = !! source.markup.querySelector( selector );
	discard( source, selector );
	return isThere && name;
}

export function readAdvancedItem( item: BlockSource ): Panel {
	const { attributes, markup } = item;
	discard(
		item,
		`${ part( 'number' ) }, .complete-term, .aagb_overlay, .aab-progress-bar-container`
	);
	item.notes.push(
		...lostFeatures(
			discardFeature(
				item,
				'.icon-container',
				__( 'the letters before questions and answers', 'pleat' )
			),
			discardFeature(
				item,
				`:is(${ part( 'body' ) }) > .continue`,
				__( 'the steps', 'pleat' )
			),
			discardFeature(
				item,
				'.aagb_button_toggle',
				__( 'the button that shows the rest of an answer', 'pleat' )
			),
			discardFeature(
				item,
				'.feedback-btn-wrap',
				__( 'the feedback buttons', 'pleat' )
			)
		)
	);

	const content = takeContent(
		item,
		`${ part( 'body' ) }, .aahb_accordion_body`
	);
	const picture = take( markup, '.aagb-feature-img-mobile' )?.outerHTML;
	const icon = take( markup, '.heading-icon img, .aahb_accordion_head img' );
	const heading = take( markup, `${ part( 'title' ) }, .aahb_heading` );
	const subtitle = shownVersion(
		takeHtml( markup, `${ part( 'subheading' ) }, .aahb_subheading` ),
		asHtml( attributes.subheading )
	);

	return {
		content: picture ? [ picture, ...content ] : content,
		title:
			( icon?.outerHTML ?? '' ) +
			shownVersion(
				heading?.innerHTML ?? '',
				asHtml( attributes.heading )
			),
		level: levelOfTag( heading?.localName ),
		open: !! attributes.makeActive,
		settings: {
			subtitle: asPlainText( subtitle, item.notes ) || undefined,
			disabled: !! attributes.disableAccordion,
		},
	};
}
