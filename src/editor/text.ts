import { create } from '@wordpress/rich-text';
import type { RichTextData } from '@wordpress/rich-text';

export type Title = RichTextData | string | undefined;

// A title as one line of plain text.
export const plainText = ( title: Title ): string =>
	create( { html: String( title ?? '' ) } )
		.text.replace( /\ufffc/g, '' )
		.replace( /\s+/g, ' ' )
		.trim();
