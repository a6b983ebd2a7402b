/**
 * The core blocks that an accordion can become.
 */
import { createBlock } from '@wordpress/blocks';
import type { Block } from '@wordpress/blocks';

import type { AccordionAttributes } from '../../blocks/accordion/attributes';
import { OPEN_METADATA_KEY, withVisibility } from '../../model/values';

export interface LeavingPanel {
	title: string;
	content: Block[];
	open: boolean;
	anchor?: string;
	visibility?: unknown;
}

export type LeavingSettings = AccordionAttributes & {
	align?: string;
	/** Unique to the accordion. */
	group: string;
	/** Always a real heading level. */
	level: number;
};

/** Writes panels that have no other block between them. */
export type Target = (
	panels: LeavingPanel[],
	settings: LeavingSettings
) => Block[];

export const toHeadings: Target = ( panels, { level } ) =>
	panels.flatMap( ( { title, content, open, anchor, visibility } ) => {
		const heading = createBlock( 'core/heading', {
			content: title,
			level,
			anchor,
			...( open ? { metadata: { [ OPEN_METADATA_KEY ]: true } } : {} ),
		} );
		return visibility === undefined
			? [ heading, ...content ]
			: createBlock( 'core/group', withVisibility( visibility ), [
					heading,
					...content,
				] );
	} );

export const toDetails: Target = ( panels, { mode, group, align } ) =>
	panels.map( ( { title, content, open, anchor, visibility } ) =>
		createBlock(
			'core/details',
			{
				summary: title,
				showContent: open,
				name: mode === 'single' ? group : undefined,
				anchor,
				align,
				...withVisibility( visibility ),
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
	const items = panels.map(
		( { title, content, open, anchor, visibility } ) =>
			createBlock(
				'core/accordion-item',
				{ openByDefault: open, ...withVisibility( visibility ) },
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
