import { __ } from '@wordpress/i18n';

import type { Panel } from '../../../model/types';
import { levelOfTag } from '../../../model/values';
import { readPanel, take, takeContent } from '../block-source';
import type { BlockFormat, BlockSource } from '../block-source';
import { lostFeatures } from '../losses';

function readItem( item: BlockSource ): Panel {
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

export const format: BlockFormat = {
	label: __( 'Accordion Blocks item', 'pleat' ),
	blockNames: [ 'pb/accordion-item' ],
	joinsNeighbours: true,
	read( source ) {
		const {
			autoClose,
			clickToClose,
			openBreakpoint,
			initiallyOpen,
			scroll,
		} = source.attributes;
		return {
			group: autoClose === false ? undefined : 'autoClose',
			items: [ readPanel( source, readItem ) ],
			settings: { scrollOnOpen: !! scroll },
			notes: lostFeatures(
				clickToClose === false &&
					__( 'that a click cannot close a panel', 'pleat' ),
				initiallyOpen &&
					Number( openBreakpoint ) > 0 &&
					__( 'that a panel starts closed on small screens', 'pleat' )
			),
		};
	},
};
