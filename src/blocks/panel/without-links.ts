import { create, removeFormat, toHTMLString } from '@wordpress/rich-text';

// A link cannot be inside a button.
export function withoutLinks( html: string ): string {
	if ( ! html.includes( '<a' ) ) {
		return html;
	}
	const value = create( { html } );
	return toHTMLString( {
		value: removeFormat( value, 'core/link', 0, value.text.length ),
	} );
}
