/**
 * Converting in and out. Import it before the Accordion is registered.
 */
import { addFilter } from '@wordpress/hooks';
import { registerPlugin } from '@wordpress/plugins';

import { useOffer } from './offer';
import { useReports } from './report';
import { transforms } from './transforms';

addFilter(
	'blocks.registerBlockType',
	'pleat/convert',
	( settings: object, name: string ) =>
		name === 'pleat/accordion' ? { ...settings, transforms } : settings
);

function ConversionNotices(): null {
	useOffer();
	useReports();
	return null;
}

registerPlugin( 'pleat-convert', { render: ConversionNotices } );
