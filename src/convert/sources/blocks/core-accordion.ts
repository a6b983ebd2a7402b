import { __ } from '@wordpress/i18n';

import { HEADING } from '../../../editor/html';
import type { Panel } from '../../../model/types';
import { levelOfTag } from '../../../model/values';
import {
	discard,
	takeChild,
	takeContent,
	takeHtml,
	takeItems,
} from '../block-source';
import type { BlockFormat, BlockSource } from '../block-source';

function readHeading( heading: BlockSource ): Omit< Panel, 'content' > {
	discard( heading, '.wp-block-accordion-heading__toggle-icon' );
	return {
		anchor: heading.anchor,
		level: levelOfTag( heading.markup.firstElementChild?.localName ) || 3,
		title:
			takeHtml(
				heading.markup,
				'.wp-block-accordion-heading__toggle-title'
			) || takeHtml( heading.markup, HEADING ),
	};
}

function readItem( item: BlockSource ): Panel {
	const heading = takeChild( item, 'core/accordion-heading', readHeading );
	const body = takeChild( item, 'core/accordion-panel', ( panel ) => ( {
		anchor: panel.anchor,
		content: takeContent( panel, '.wp-block-accordion-panel' ),
	} ) );
	return {
		title: heading?.title ?? '',
		level: heading?.level,
		otherAnchors: [ heading?.anchor, body?.anchor ],
		content: body?.content ?? [],
		open: !! item.attributes.openByDefault,
	};
}

export const format: BlockFormat = {
	label: __( 'WordPress’s Accordion', 'pleat' ),
	blockNames: [ 'core/accordion' ],
	read( source ) {
		const { autoclose, iconPosition, showIcon } = source.attributes;
		return {
			items: takeItems( source, [ 'core/accordion-item' ], readItem ),
			settings: {
				mode: autoclose ? 'single' : 'multiple',
				icon: showIcon === false ? 'none' : 'plus',
				iconPosition: iconPosition === 'left' ? 'start' : 'end',
			},
		};
	},
};
