/**
 * Makes Pleat's blocks from an accordion as plain data.
 */
import { cloneBlock, createBlock } from '@wordpress/blocks';
import type { Block } from '@wordpress/blocks';
import { __ } from '@wordpress/i18n';
import { RichTextData } from '@wordpress/rich-text';

import { markAsMadeFromHeadings } from '../blocks/accordion/outline';
import { createParagraph } from '../blocks/panel/create';
import { HEADING, parseHtml } from '../editor/html';
import { placeAnchors } from './anchors';
import { blocksFromHtml } from './html-to-blocks';
import { splitTitle } from './title';
import { isPanel } from './types';
import type { Accordion, Content, Conversion, Panel } from './types';
import { levelOfTag, withVisibility } from './values';

interface Options {
	fromHtml?: ( html: string ) => Block[];
	/** Converts the accordions among a panel's blocks. */
	convertNested?: ( blocks: Block[] ) => Conversion;
}

function panelToBlocks(
	panel: Panel,
	{ fromHtml = blocksFromHtml, convertNested }: Options
): Conversion {
	const { title, moved, ids, notes: leftOut } = splitTitle( panel.title );
	const [ anchor, ...otherAnchors ] = new Set(
		[ panel.anchor, ...( panel.otherAnchors ?? [] ), ...ids ].flatMap(
			( id ) => id || []
		)
	);
	const content: Content = [ ...moved, ...panel.content ];
	const blocks = content.flatMap( ( part ) =>
		typeof part === 'string' ? fromHtml( part ) : cloneBlock( part )
	);
	const nested = convertNested?.( blocks ) ?? { blocks, notes: [] };
	const anchored = placeAnchors(
		nested.blocks.length ? nested.blocks : [ createParagraph() ],
		otherAnchors
	);

	const notes = [
		moved.length > 0 &&
			__(
				'A title cannot hold a link, an image or hidden text, so each has moved to the top of its panel.',
				'pleat'
			),
		! title &&
			__(
				'A panel has no title, so its content always shows until it gets one.',
				'pleat'
			),
	].filter( ( note ) => note !== false );

	const block = createBlock(
		'pleat/panel',
		{
			// From a string, WordPress would respell its entities.
			title: RichTextData.fromHTMLElement( parseHtml( title ) ),
			anchor,
			openByDefault: !! panel.open,
			imageId: panel.imageId,
			...panel.settings,
			...withVisibility( panel.visibility ),
		},
		anchored.blocks
	);
	return {
		blocks: [ block ],
		notes: [ ...notes, ...leftOut, ...nested.notes, ...anchored.notes ],
	};
}

// A `summary` has no level, but may hold a heading.
const levelOf = ( { level, title }: Panel ): number | undefined =>
	level ??
	levelOfTag( parseHtml( title ).querySelector( HEADING )?.localName );

function headingLevelOf( panels: Panel[] ): number | undefined {
	const level = panels.map( levelOf ).find( ( each ) => each !== undefined );
	return level === 1 ? 2 : level;
}

function notesOn( panels: Panel[], { settings }: Accordion ): string[] {
	const level = headingLevelOf( panels );
	return [
		panels.some( ( panel ) => ( levelOf( panel ) ?? level ) !== level ) &&
			__(
				'The titles of an accordion share one heading level, from 2 to 6, so some have changed level.',
				'pleat'
			),
		settings?.mode === 'single' &&
			panels.filter( ( { open } ) => open ).length > 1 &&
			__(
				'Panels open one at a time, so only the first of the open ones starts open.',
				'pleat'
			),
	].filter( ( note ) => note !== false );
}

export const combine = ( conversions: Conversion[] ): Conversion => ( {
	blocks: conversions.flatMap( ( { blocks } ) => blocks ),
	notes: conversions.flatMap( ( { notes } ) => notes ),
} );

export function accordionToBlocks(
	accordion: Accordion,
	options: Options = {}
): Conversion {
	const { items, settings, visibility, remainder, notes } = accordion;
	const panels = items.filter( isPanel );
	const inner = combine(
		items.map( ( item ) =>
			isPanel( item )
				? panelToBlocks( item, options )
				: { blocks: [ cloneBlock( item ) ], notes: [] }
		)
	);
	const block = createBlock(
		'pleat/accordion',
		{
			headingLevel: headingLevelOf( panels ),
			...settings,
			...withVisibility( visibility ),
		},
		inner.blocks
	);
	if (
		( settings?.headingLevel ?? headingLevelOf( panels ) ) !== undefined
	) {
		markAsMadeFromHeadings( block.clientId );
	}

	return {
		blocks: [
			block,
			...( remainder ?? [] ).map( ( rest ) => cloneBlock( rest ) ),
		],
		notes: [
			...( notes ?? [] ),
			...notesOn( panels, accordion ),
			...inner.notes,
		],
	};
}
