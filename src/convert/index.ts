/**
 * Converting in and out. Import it before the Accordion is registered.
 */
import { addFilter } from '@wordpress/hooks';
import { registerPlugin } from '@wordpress/plugins';

import { useOffer } from './interface/offer';
import { useReports } from './interface/report';
import { transforms } from './interface/transforms';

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
