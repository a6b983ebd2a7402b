/**
 * Turns an accordion, and those nested in it, into core's blocks.
 */
import { cloneBlock, createBlock } from '@wordpress/blocks';
import type { Block } from '@wordpress/blocks';
import { __ } from '@wordpress/i18n';

import type { AccordionAttributes } from '../../blocks/accordion/attributes';
import type { PanelAttributes } from '../../blocks/panel/attributes';
import { panelsAmong } from '../../editor/panels-among';
import { idFromTitle } from '../../editor/slug';
import { plainText } from '../../editor/text';
import { groupNeighbours } from '../parsing/block-positions';
import { isSealed } from '../../model/stored-block';
import type { Conversion } from '../../model/types';
import { asFields, visibilityOf } from '../../model/values';
import { extrasOf, lossesOf } from './extras';
import { toCoreAccordion, toHeadings } from './targets';
import type { OutPanel, OutSettings, Target } from './targets';

interface Journey {
	target: Target;
	settings: OutSettings;
	notes: string[];
	/** The panel that starts open without being marked so. */
	first?: Block;
	/** Those made from titles so far. */
	ids: Set< string >;
	isInLoop?: boolean;
}

export const isPanelBlock = ( { name }: Block ): boolean =>
	name === 'pleat/panel';

function readPanel( panel: Block, journey: Journey ): OutPanel {
	const attributes = panel.attributes as PanelAttributes;
	const extras = extrasOf( attributes );
	journey.notes.push( ...extras.notes );

	return {
		title: String( attributes.title ?? '' ),
		content: [
			...extras.blocks,
			...leaveInside( panel.innerBlocks, journey ),
		],
		open: attributes.openByDefault,
		anchor: attributes.anchor,
		visibility: visibilityOf( attributes ),
	};
}

// No core block that folds can take its title from each post of a Query Loop.
function leaveLoopPanel( block: Block, journey: Journey ): Block[] {
	const panel = readPanel( block, journey );
	const { metadata } = block.attributes as PanelAttributes;
	journey.notes.push(
		__(
			'Panels in a Query Loop are now headings with their content.',
			'pleat'
		)
	);

	const blocks = toHeadings( [ panel ], journey.settings );
	if ( metadata?.bindings?.title?.source === 'pleat/post-title' ) {
		const siblings =
			panel.visibility === undefined ? blocks : blocks[ 0 ].innerBlocks;
		siblings[ 0 ] = createBlock( 'core/post-title', {
			level: journey.settings.level,
		} );
	}
	return blocks;
}

function leaveOther( block: Block, journey: Journey ): Block[] {
	if ( isSealed( block ) ) {
		return [ cloneBlock( block ) ];
	}
	if ( block.name === 'pleat/accordion' ) {
		// As headings, only their level shows that these panels were inside another.
		const outerLevel =
			journey.target === toHeadings ? journey.settings.level : 0;
		return leaveAccordion(
			block,
			journey.target,
			journey.notes,
			outerLevel
		);
	}
	const isInLoop = journey.isInLoop || block.name === 'core/query';
	return [
		cloneBlock(
			block,
			{},
			leaveInside( block.innerBlocks, { ...journey, isInLoop } )
		),
	];
}

function openedFirst(
	{ innerBlocks }: Block,
	settings: OutSettings
): Block | undefined {
	const panels = panelsAmong( innerBlocks );
	const hasOpen = panels.some(
		( { attributes } ) => attributes.openByDefault
	);
	return settings.openFirst || ( settings.keepOneOpen && ! hasOpen )
		? panels.find( ( { attributes } ) => ! attributes.disabled )
		: undefined;
}

function leavePanels( blocks: Block[], journey: Journey ): Block[] {
	const { target, settings, first, ids } = journey;
	const panels = blocks.map( ( block ) => {
		const panel = readPanel( block, journey );
		panel.open ||= block === first;
		// Visitors have seen these ids in the address bar, and may have shared them.
		if ( settings.updateUrl && ! panel.anchor ) {
			panel.anchor = claimId(
				idFromTitle( plainText( panel.title ) ),
				ids
			);
		}
		return panel;
	} );
	return target( panels, settings );
}

function leaveInside( blocks: Block[], journey: Journey ): Block[] {
	return groupNeighbours(
		blocks,
		( previous, next ) => isPanelBlock( previous ) && isPanelBlock( next )
	).flatMap( ( run ) => {
		if ( ! isPanelBlock( run[ 0 ] ) ) {
			return leaveOther( run[ 0 ], journey );
		}
		return journey.isInLoop
			? run.flatMap( ( panel ) => leaveLoopPanel( panel, journey ) )
			: leavePanels( run, journey );
	} );
}

function claimId( wanted: string, taken: Set< string > ): string {
	let id = wanted;
	for ( let number = 2; taken.has( id ); number++ ) {
		id = `${ wanted }-${ number }`;
	}
	taken.add( id );
	return id;
}

function leaveAccordion(
	accordion: Block,
	target: Target,
	notes: string[],
	outerLevel = 0
): Block[] {
	const attributes = accordion.attributes as AccordionAttributes;
	const settings = {
		...attributes,
		level: Math.min(
			Math.max( attributes.headingLevel || 3, outerLevel + 1 ),
			6
		),
		group: `accordion-${ accordion.clientId.slice( 0, 8 ) }`,
	};
	const blocks = leaveInside( accordion.innerBlocks, {
		target,
		settings,
		notes,
		first: openedFirst( accordion, settings ),
		ids: new Set(),
	} );
	const { anchor } = attributes;
	const blockVisibility = visibilityOf( attributes );

	if (
		anchor &&
		target === toCoreAccordion &&
		accordion.innerBlocks.slice( 0, 1 ).some( isPanelBlock )
	) {
		blocks[ 0 ] = cloneBlock( blocks[ 0 ], { anchor } );
	} else if ( anchor ) {
		// Nothing wraps the panels any more, so links to the whole need a place to land.
		blocks.unshift(
			createBlock( 'core/spacer', { anchor, height: '0px' } )
		);
	}

	return blockVisibility === undefined
		? blocks
		: blocks.map( ( block ) =>
				visibilityOf( block.attributes ) === false
					? block
					: cloneBlock( block, {
							metadata: {
								...asFields( block.attributes.metadata ),
								blockVisibility,
							},
						} )
			);
}

export function leave( accordion: Block, target: Target ): Conversion {
	const notes = lossesOf( accordion );
	return { blocks: leaveAccordion( accordion, target, notes ), notes };
}

/** Lifts panels out of the columns and groups around them. Hidden ones have to stay. */
export const withoutContainers = ( blocks: Block[] ): Block[] =>
	blocks.flatMap( ( block ) =>
		! isPanelBlock( block ) &&
		! isSealed( block ) &&
		visibilityOf( block.attributes ) === undefined &&
		panelsAmong( [ block ] ).length
			? withoutContainers( block.innerBlocks )
			: block
	);
