import type { Block } from '@wordpress/blocks';
import { __, sprintf } from '@wordpress/i18n';

import { anchorOf } from '../../editor/anchors';
import { parentsNamed } from '../../editor/parents';
import { plainText } from '../../editor/text';
import type { Title } from '../../editor/text';
import type { BlockSelectors } from '../../editor/wordpress';
import type { ToggleAttributes } from './attributes';

export const TARGET_BLOCKS = [
	'pleat/accordion',
	'pleat/panel',
	'pleat/read-more',
];

// The block that an anchor leads to: with duplicates, the first.
export const blockWithAnchor = (
	store: BlockSelectors,
	anchor: string
): string | undefined =>
	store
		.getBlocksByName( TARGET_BLOCKS )
		.find( ( id ) => anchorOf( store, id ) === anchor );

function firstWords( { attributes, innerBlocks }: Block ): string {
	const own = plainText(
		( attributes.title ?? attributes.content ) as Title
	);
	return own || ( innerBlocks.map( firstWords ).find( Boolean ) ?? '' );
}

// What the author knows a target by.
export function targetLabel( block: Block ): string {
	const name = ( block.attributes.metadata as { name?: string } | undefined )
		?.name;
	const words = name ?? firstWords( block );
	const short =
		[ ...words ].length > 60
			? [ ...words ].slice( 0, 60 ).join( '' ) + '…'
			: words;
	const text = short || __( '(empty)', 'pleat' );

	switch ( block.name ) {
		case 'pleat/accordion':
			/* translators: %s: The accordion's first title. */
			return sprintf( __( 'Accordion: %s', 'pleat' ), text );
		case 'pleat/read-more':
			/* translators: %s: The first words of the content. */
			return sprintf( __( 'Read More: %s', 'pleat' ), text );
		default:
			return text;
	}
}

export const singleModeMessage = (): string =>
	__(
		'This accordion opens one panel at a time, so they cannot all be expanded.',
		'pleat'
	);

// Why a Toggle will not do what its author expects, if there is a reason.
export function targetWarning(
	store: BlockSelectors,
	clientId: string,
	{ action, targets }: ToggleAttributes
): string {
	const found = targets?.length
		? targets.map( ( anchor ) => blockWithAnchor( store, anchor ) )
		: parentsNamed( store, clientId, TARGET_BLOCKS ).slice( -1 );
	const missing = targets?.filter( ( _, index ) => ! found[ index ] );

	if ( missing?.length ) {
		return sprintf(
			/* translators: %s: A list of anchors. */
			__(
				'Not found here: %s. Unless it is elsewhere on the page, the button will skip it.',
				'pleat'
			),
			missing.map( ( anchor ) => `#${ anchor }` ).join( ', ' )
		);
	}
	if ( ! found.length ) {
		return __( 'Choose what this button opens, in its settings.', 'pleat' );
	}
	return action !== 'close' &&
		found.some(
			( id ) => store.getBlockAttributes( id! )?.mode === 'single'
		)
		? singleModeMessage()
		: '';
}
