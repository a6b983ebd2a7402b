import { __ } from '@wordpress/i18n';

import { isPanel } from '../../../model/types';
import type { Panel } from '../../../model/types';
import { asList, asText, levelOfTag } from '../../../model/values';
import type { Fields } from '../../../model/values';
import {
	discard,
	take,
	takeContent,
	takeHtml,
	takeItems,
} from '../block-source';
import type { BlockFormat, BlockSource } from '../block-source';
import { refuseExtraWords, shownVersion } from '../checks';
import { asPlainText, lostFeatures } from '../losses';
import { asHtml } from '../rich-text';

const TITLE = '.eb-accordion-title';

// Each item's settings hold a copy of the whole list, and so do the accordion's.
const entryOf = ( { attributes }: BlockSource ): Fields =>
	asList( attributes.accordionLists ).find(
		( { id } ) => asText( id ) === asText( attributes.itemId )
	) ?? {};

function readItem( item: BlockSource ): Panel {
	const { markup } = item;
	const entry = entryOf( item );
	const content = takeContent( item, '.eb-accordion-content' );
	const heading = take( markup, TITLE );
	const [ before, after ] = [ 'prefix', 'suffix' ].map(
		( side ) => take( markup, `${ TITLE }-${ side }-img` )?.outerHTML ?? ''
	);
	const imageId = ( before && Number( entry.titlePrefixImgId ) ) || undefined;
	item.notes.push(
		...lostFeatures(
			markup.querySelector(
				`${ TITLE }-prefix-icon, ${ TITLE }-suffix-icon`
			) && __( 'the icons beside titles', 'pleat' )
		)
	);

	return {
		content,
		title: [
			imageId ? '' : before,
			takeHtml( markup, `${ TITLE }-prefix-text` ),
			shownVersion( heading?.innerHTML ?? '', asHtml( entry.title ) ),
			after,
		].join( ' ' ),
		level: levelOfTag( heading?.localName ),
		open: !! markup.querySelector( '[data-clickable="true"]' ),
		imageId,
		settings: {
			badge:
				asPlainText(
					takeHtml( markup, `${ TITLE }-suffix-text` ),
					item.notes
				) || undefined,
		},
	};
}

export const format: BlockFormat = {
	label: __( 'Essential Blocks Accordion', 'pleat' ),
	blockNames: [ 'essential-blocks/accordion' ],
	read( source ) {
		const { attributes, markup } = source;
		const items = takeItems(
			source,
			[ 'essential-blocks/accordion-item' ],
			readItem
		);
		const titles = items.filter( isPanel ).map( ( { title } ) => title );
		refuseExtraWords(
			titles.join( ' ' ),
			asList( attributes.accordionLists )
				.map( ( { title } ) => asHtml( title ) )
				.join( ' ' )
		);

		// This element only repeats the picture that the first item has in its content.
		discard( source, '.eb-accordion-image-container' );
		const type =
			markup.querySelector< HTMLElement >( '[data-accordion-type]' )
				?.dataset.accordionType ?? 'accordion';

		return {
			items,
			settings: {
				mode: type === 'toggle' ? 'multiple' : 'single',
				orientation: type === 'horizontal' ? 'horizontal' : 'vertical',
				faqSchema: !! attributes.faqSchema,
				icon: attributes.displayIcon === false ? 'none' : undefined,
			},
			notes: lostFeatures(
				type === 'image' &&
					__(
						'the picture beside the accordion; each is now in its panel',
						'pleat'
					)
			),
		};
	},
};
