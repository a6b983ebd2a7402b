/**
 * Makes each of the core blocks that an accordion can become.
 */
import { createBlock } from '@wordpress/blocks';
import type { Block } from '@wordpress/blocks';

import type { AccordionAttributes } from '../../blocks/accordion/attributes';
import { OPEN_METADATA_KEY } from '../../model/values';
import type { Fields } from '../../model/values';
import { site } from '../site';
import { inHiddenGroup } from './hiding';

export interface LeavingPanel {
	title: string;
	content: Block[];
	open: boolean;
	anchor?: string;
	/** These attributes hide the panel, if it is hidden. */
	hiding: Fields;
}

export type LeavingSettings = AccordionAttributes & {
	align?: string;
	/** This name is unique to the accordion. */
	group: string;
	/** This is a real heading level even where the titles are no headings. */
	level: number;
};

/** Writes panels that have no other block between them. */
export type Target = (
	panels: LeavingPanel[],
	settings: LeavingSettings
) => Block[];

export const headingOf = (
	{ title, open, anchor }: LeavingPanel,
	level: number
): Block =>
	createBlock( 'core/heading', {
		content: title,
		level,
		anchor,
		...( open ? { metadata: { [ OPEN_METADATA_KEY ]: true } } : {} ),
	} );

export const toHeadings: Target = ( panels, { level } ) =>
	panels.flatMap( ( panel ) =>
		inHiddenGroup(
			[ headingOf( panel, level ), ...panel.content ],
			panel.hiding
		)
	);

export const toDetails: Target = ( panels, { mode, group, align } ) =>
	panels.map( ( { title, content, open, anchor, hiding } ) =>
		createBlock(
			'core/details',
			{
				summary: title,
				showContent: open,
				name:
					mode === 'single' && site().keepsDetailsName
						? group
						: undefined,
				anchor,
				align,
				...hiding,
			},
			content
		)
	);

export const toCoreAccordion: Target = ( panels, settings ) => {
	const { level, mode, align } = settings;
	const icon = {
		showIcon: settings.icon !== 'none',
		iconPosition: settings.iconPosition === 'start' ? 'left' : 'right',
	};
	const items = panels.map( ( { title, content, open, anchor, hiding } ) =>
		createBlock(
			'core/accordion-item',
			{ openByDefault: open, ...hiding },
			[
				createBlock( 'core/accordion-heading', {
					title,
					level,
					anchor,
					...icon,
				} ),
				createBlock( 'core/accordion-panel', {}, content ),
			]
		)
	);
	return [
		createBlock(
			'core/accordion',
			{
				headingLevel: level,
				autoclose: mode === 'single',
				align,
				...icon,
			},
			items
		),
	];
};
