/**
 * Keeps as content, or reports, what Pleat has and core's blocks do not.
 */
import { createBlock } from '@wordpress/blocks';
import type { Block } from '@wordpress/blocks';
import { select } from '@wordpress/data';
import { decodeEntities } from '@wordpress/html-entities';
import { __, sprintf } from '@wordpress/i18n';

import type { PanelAttributes } from '../../blocks/panel/attributes';
import { htmlOf, parseHtml } from '../../editor/html';
import { PATTERN, RELATED, findAmong } from '../../editor/panels-among';
import { textList } from '../../editor/text';
import { imageUrlOf } from '../../editor/wordpress';
import { lostClasses } from '../../model/lost-classes';
import { nameOf } from '../../model/stored-block';
import type { Conversion } from '../../model/types';
import { asText, isSafeLink } from '../../model/values';
import { isHidden } from './hiding';

/** These blocks act on panels or on other blocks, and core has nothing like them. */
export const CONTROLS = [
	'pleat/toggle',
	'pleat/search',
	'pleat/radio-group',
	'pleat/listbox',
];

function linkParagraph( label: string, url: string ): Block[] {
	if ( ! label && ! url ) {
		return [];
	}
	const text = decodeEntities( label ) || __( 'Learn more', 'pleat' );
	const link = parseHtml( '' ).ownerDocument.createElement( 'a' );
	link.setAttribute( 'href', decodeEntities( url ) );
	link.append( text );
	const content = htmlOf(
		url && isSafeLink( decodeEntities( url ) ) ? link : text
	);
	return [ createBlock( 'core/paragraph', { content } ) ];
}

/** Makes blocks of a panel's image, badge, subtitle and link, for the top of its content. */
export function extrasOf( {
	imageId,
	badge,
	subtitle,
	linkLabel,
	linkUrl,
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
		...linkParagraph( asText( linkLabel ), asText( linkUrl ) ),
	];

	const notes: string[] = [];
	if ( blocks.length ) {
		notes.push(
			__(
				'Images, badges, subtitles and links are now at the top of each panel’s content.',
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

export const withDescendants = ( block: Block ): Block[] => [
	block,
	...block.innerBlocks.flatMap( withDescendants ),
];

export const relatedQuestionsLoss = (): string =>
	__(
		'WordPress has nothing like related questions, and without Pleat they do not show. Insert their patterns by hand.',
		'pleat'
	);

/** Names what stops working in this accordion, and in those nested in it. */
export function lossesOf( accordion: Block ): string[] {
	const blocks = withDescendants( accordion );
	const own = blocks
		.filter(
			( { name } ) => name === 'pleat/accordion' || name === 'pleat/panel'
		)
		.map( ( { attributes } ) => attributes );
	const valuesOf = ( name: string ): string[] => [
		...new Set( own.flatMap( ( each ) => textList( each[ name ] ) ) ),
	];
	const uses = ( ...names: string[] ): boolean =>
		own.some( ( each ) => names.some( ( name ) => each[ name ] ) );
	const hasAmongPanels = ( name: string ): boolean =>
		blocks.some(
			( block ) =>
				block.name === 'pleat/accordion' &&
				findAmong(
					block.innerBlocks,
					( each ) => nameOf( each ) === name
				).length > 0
		);
	const [ topics, keywords ] = [ 'topics', 'keywords' ].map( valuesOf );

	return [
		...own.flatMap( ( { className } ) =>
			isHidden( { className } ) ? [] : lostClasses( className )
		),
		topics.length > 0 &&
			sprintf(
				/* translators: %s: a list of topics. */
				__( 'Topics are not kept: %s.', 'pleat' ),
				topics.join( ', ' )
			),
		keywords.length > 0 &&
			sprintf(
				/* translators: %s: a list of keywords. */
				__( 'Keywords are not kept: %s.', 'pleat' ),
				keywords.join( ', ' )
			),
		uses( 'numbered' ) && __( 'Titles are no longer numbered.', 'pleat' ),
		uses( 'iconName', 'closedIconId', 'openIconId' ) &&
			__( 'The icons that you chose are not kept.', 'pleat' ),
		[ 'titleTypography', 'titleColors' ]
			.flatMap( valuesOf )
			.some( Boolean ) &&
			__(
				'The titles’ own typography and colors are not kept.',
				'pleat'
			),
		uses( 'scrollOnOpen', 'fade' ) &&
			__( 'Opening a panel no longer scrolls or fades.', 'pleat' ),
		uses( 'openFromWidth' ) &&
			__( 'Panels no longer start open on wide screens.', 'pleat' ),
		( uses( 'updateUrl', 'keepOneOpen' ) ||
			own.some( ( { remember = 'off' } ) => remember !== 'off' ) ) &&
			__(
				'Panels no longer update the address, remember what was open, or keep one open.',
				'pleat'
			),
		uses( 'disabled' ) &&
			__( 'The content of disabled panels can now be read.', 'pleat' ),
		uses( 'faqSchema' ) &&
			__( 'FAQ structured data is no longer added.', 'pleat' ),
		blocks.some( ( block ) => CONTROLS.includes( nameOf( block ) ) ) &&
			__(
				'Toggle, search and filter blocks are kept, but no longer act on this accordion.',
				'pleat'
			),
		hasAmongPanels( PATTERN ) &&
			__(
				'Patterns among the panels are kept. Shared questions leave Pleat when their own pattern does.',
				'pleat'
			),
		hasAmongPanels( RELATED ) && relatedQuestionsLoss(),
	].filter( ( note ) => note !== false );
}
