import { __, sprintf } from '@wordpress/i18n';

import { isPanel } from '../../../model/types';
import type { Panel } from '../../../model/types';
import { asFields, asText, levelOfTag } from '../../../model/values';
import { takeContent, takeHtml, takeItems } from '../block-source';
import type { BlockFormat, BlockSource } from '../block-source';
import { lostFeatures } from '../losses';
import { asHtml } from '../rich-text';

function readPane( pane: BlockSource, openId: number ): Panel {
	const { hideLabel, icon, ariaLabel } = pane.attributes;
	pane.notes.push(
		...lostFeatures(
			hideLabel &&
				__( 'hiding a title’s text, which now shows', 'pleat' ),
			icon && __( 'the icons beside titles', 'pleat' ),
			asText( ariaLabel ) &&
				sprintf(
					/* translators: %s: some text. */
					__( 'the label “%s” for screen readers', 'pleat' ),
					asText( ariaLabel )
				)
		)
	);
	return {
		content: takeContent( pane, '.kt-accordion-panel' ),
		title:
			takeHtml( pane.markup, '.kt-blocks-accordion-title' ) ||
			asHtml( pane.attributes.title ),
		level: levelOfTag( pane.attributes.titleTag ),
		// The id is the pane's number when it was added, not its place.
		open: Number( pane.attributes.id ?? 1 ) === openId,
	};
}

export const format: BlockFormat = {
	label: __( 'Kadence Accordion', 'pleat' ),
	blockNames: [ 'kadence/accordion' ],
	read( source ) {
		const { attributes } = source;
		const items = takeItems( source, [ 'kadence/pane' ], ( pane ) =>
			readPane( pane, Number( attributes.openPane ?? 0 ) + 1 )
		);

		const panels = items.filter( isPanel );
		const opened = panels.find( ( { open } ) => open ) ?? panels[ 0 ];
		for ( const panel of panels ) {
			panel.open = panel === opened && ! attributes.startCollapsed;
		}

		return {
			items,
			notes: lostFeatures(
				Object.values( asFields( attributes.columnLayout ) ).some(
					( layout ) => layout && layout !== 'row'
				) && __( 'the columns', 'pleat' )
			),
			settings: {
				mode:
					attributes.linkPaneCollapse === false
						? 'multiple'
						: 'single',
				faqSchema: !! attributes.faqSchema,
				icon: attributes.showIcon === false ? 'none' : undefined,
				iconPosition: attributes.iconSide === 'left' ? 'start' : 'end',
			},
		};
	},
};
