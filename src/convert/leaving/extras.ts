/**
 * What Pleat has and core's blocks do not: kept as content, or reported.
 */
import { createBlock } from '@wordpress/blocks';
import type { Block } from '@wordpress/blocks';
import { select } from '@wordpress/data';
import { decodeEntities } from '@wordpress/html-entities';
import { __, sprintf } from '@wordpress/i18n';

import type { PanelAttributes } from '../../blocks/panel/attributes';
import { htmlOf } from '../../editor/html';
import { imageUrlOf } from '../../editor/wordpress';
import { nameOf } from '../model/stored';
import type { Conversion } from '../model/types';
import { asFields, asText } from '../model/values';

const CONTROLS = [
	'pleat/toggle',
	'pleat/search',
	'pleat/radio-group',
	'pleat/listbox',
];

/** A panel's image, badge and subtitle, as blocks for the top of its content. */
export function extrasOf( {
	imageId,
	badge,
	subtitle,
}: PanelAttributes ): Conversion {
	const url = imageId ? imageUrlOf( select, imageId ) : undefined;
	const blocks = [
		...( url ? [ createBlock( 'core/image', { id: imageId, url } ) ] : [] ),
		...[ badge, subtitle ]
			.map( asText )
			.filter( Boolean )
			.map( ( text ) =>
				createBlock( 'core/paragraph', {
					content: htmlOf( decodeEntities( text ) ),
				} )
			),
	];

	const notes: string[] = [];
	if ( blocks.length ) {
		notes.push(
			__(
				'Images, badges and subtitles are now at the top of each panel’s content.',
				'pleat'
			)
		);
	}
	if ( imageId && ! url ) {
		notes.push(
			sprintf(
				/* translators: %d: the id of an image. */
				__(
					'A panel’s image (media item %d) could not be loaded, and is left out.',
					'pleat'
				),
				imageId
			)
		);
	}
	return { blocks, notes };
}

const withDescendants = ( block: Block ): Block[] => [
	block,
	...block.innerBlocks.flatMap( withDescendants ),
];

/** Names what stops working in this accordion, and in those nested in it. */
export function lossesOf( accordion: Block ): string[] {
	const blocks = withDescendants( accordion );
	const own = blocks
		.filter(
			( { name } ) => name === 'pleat/accordion' || name === 'pleat/panel'
		)
		.map( ( { attributes } ) => attributes );
	const topics = new Set(
		own.flatMap( ( { topics: list } ) => Object.values( asFields( list ) ) )
	);

	return [
		topics.size > 0 &&
			sprintf(
				/* translators: %s: a list of topics. */
				__( 'Topics are not kept: %s.', 'pleat' ),
				[ ...topics ].join( ', ' )
			),
		own.some( ( { disabled } ) => disabled ) &&
			__( 'The content of disabled panels can now be read.', 'pleat' ),
		own.some( ( { faqSchema } ) => faqSchema ) &&
			__( 'FAQ structured data is no longer added.', 'pleat' ),
		blocks.some( ( block ) => CONTROLS.includes( nameOf( block ) ) ) &&
			__(
				'Toggle, search and filter blocks are kept, but no longer act on this accordion.',
				'pleat'
			),
	].filter( ( note ) => note !== false );
}
