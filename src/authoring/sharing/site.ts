/**
 * What sharing asks of the site.
 */
import { __ } from '@wordpress/i18n';

import { asFields, asText } from '../../model/values';

interface Facts {
	/** Whether this user may create patterns. */
	canCreate?: boolean;
	/** Whether this user may set “Show on”. */
	canSetRules?: boolean;
	hasWooCommerce?: boolean;
}

/** includes/integrations/editor.php prints these. */
export const facts = (): Facts =>
	( window as { pleatSharing?: Facts } ).pleatSharing ?? {};

/** Returns the server's reason for a failed request, as plain text. */
export const reasonFor = ( error: unknown ): string =>
	asText( asFields( error ).message ) ||
	__( 'Check your connection, and try again.', 'pleat' );
