import { __ } from '@wordpress/i18n';

import type { Panel } from '../../model/types';
import { levelOfTag } from '../../model/values';
import { readPanel, take, takeContent } from '../source';
import type { Format, Source } from '../source';

function readItem( item: Source ): Panel {
	const content = takeContent( item, '.c-accordion__content' );
	const title = take( item.markup, '.c-accordion__title' );
	return {
		content,
		title: title?.innerHTML ?? '',
		level: levelOfTag( title?.localName ),
		// With no anchor, the title's own id is what links point to.
		anchor: item.anchor ?? title?.id,
		open: !! item.attributes.initiallyOpen,
	};
}

export const format: Format = {
	label: __( 'Accordion Blocks item', 'pleat' ),
	blockNames: [ 'pb/accordion-item' ],
	joinsNeighbours: true,
	read: ( source ) => ( {
		group: source.attributes.autoClose === false ? undefined : 'autoClose',
		items: [ readPanel( source, readItem ) ],
	} ),
};
