import { __, sprintf } from '@wordpress/i18n';

import { asText } from './values';

// A block style belongs to the old block, and Stackable marks its parts with classes.
const OWN_CLASS = /^(is-style-|stk-)/;

/** Names the custom classes, because a site's own CSS may rely on them. */
export function lostClasses( classes: unknown ): string[] {
	return asText( classes )
		.split( /\s+/ )
		.filter( ( name ) => name && ! OWN_CLASS.test( name ) )
		.map( ( name ) =>
			sprintf(
				/* translators: %s: the name of a CSS class. */
				__( 'The CSS class “%s” is not kept.', 'pleat' ),
				name
			)
		);
}
