/**
 * Adds converting and leaving to the editor. Import it before the Accordion is
 * registered.
 */
import { addFilter } from '@wordpress/hooks';
import { registerPlugin } from '@wordpress/plugins';

import { useReportOfInserted } from '../editor/report';
import { useOffer } from './editor-ui/offer';
import { useProblemOfSelected } from './editor-ui/problems';
import { transforms } from './editor-ui/transforms';

addFilter(
	'blocks.registerBlockType',
	'pleat/convert',
	( settings: object, name: string ) =>
		name === 'pleat/accordion' ? { ...settings, transforms } : settings
);

function ConversionNotices(): null {
	useOffer();
	useProblemOfSelected();
	useReportOfInserted();
	return null;
}

registerPlugin( 'pleat-convert', { render: ConversionNotices } );
