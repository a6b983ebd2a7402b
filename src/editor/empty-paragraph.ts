import type { Block } from '@wordpress/blocks';

/** A paragraph that holds a space is not empty: its author may be typing. */
export const isEmptyParagraph = ( { name, attributes }: Block ): boolean =>
	name === 'core/paragraph' && ! String( attributes.content ?? '' );
