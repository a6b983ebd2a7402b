import { __ } from '@wordpress/i18n';

import { isPanel } from '../../../model/types';
import type { Panel } from '../../../model/types';
import { asText, levelOfTag } from '../../../model/values';
import { takeContent, takeHtml, takeItems } from '../block-source';
import type { BlockFormat, BlockSource } from '../block-source';
import { shownVersion } from '../checks';
import { asHtml } from '../rich-text';

// The names without `-block` are older, and save their HTML.
const NAMES = [ 'ub/content-toggle-block', 'ub/content-toggle' ];
const PANEL_NAMES = [
	'ub/content-toggle-panel-block',
	'ub/content-toggle-panel',
];
const ITEM = '.wp-block-ub-content-toggle-accordion';
const WIDER_THAN_MOBILE = 700;

function readItem( item: BlockSource, parentId: string ): Panel {
	const { panelTitle, titleTag, collapsed, defaultOpen, toggleID, index } =
		item.attributes;
	return {
		content: takeContent( item, `${ ITEM }-content-wrap` ),
		title: shownVersion(
			takeHtml( item.markup, `${ ITEM }-title` ),
			asHtml( panelTitle )
		),
		level: titleTag === 'p' ? undefined : levelOfTag( titleTag ),
		open: ! collapsed || !! defaultOpen,
		anchor: asText( toggleID ) || item.anchor,
		otherAnchors: [
			parentId &&
				`ub-content-toggle-panel-${ asText( index ?? 0 ) }-${ parentId }`,
		],
	};
}

export const format: BlockFormat = {
	label: __( 'Ultimate Blocks Content Toggle', 'pleat' ),
	blockNames: NAMES,
	read( source ) {
		const { attributes } = source;
		const id = asText( attributes.blockID );
		const items = takeItems( source, PANEL_NAMES, ( item ) =>
			readItem( item, id )
		);

		const panels = items.filter( isPanel );
		const isFixed = !! attributes.preventCollapse;
		const opensWhenWide =
			! isFixed &&
			!! attributes.collapsedOnMobile &&
			panels.every( ( { open } ) => open );
		for ( const panel of panels ) {
			panel.open &&= ! opensWhenWide;
		}

		return {
			items,
			settings: {
				anchor:
					source.anchor ??
					( id ? `ub-content-toggle-block-${ id }` : undefined ),
				mode:
					attributes.showOnlyOne && ! isFixed ? 'single' : 'multiple',
				faqSchema: !! attributes.hasFAQSchema,
				// A closed panel that cannot be opened would keep its answer from visitors.
				disabled: isFixed && panels.every( ( { open } ) => open ),
				openFromWidth: opensWhenWide ? WIDER_THAN_MOBILE : 0,
			},
		};
	},
};
