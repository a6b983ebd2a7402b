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
import { isMissingOrInvalid } from '../../model/stored-block';
import type { Conversion } from '../../model/types';
import { asFields, visibilityOf } from '../../model/values';
import { groupNeighbours } from '../parsing/block-positions';
import { extrasOf, lossesOf } from './extras';
import { toCoreAccordion, toHeadings } from './targets';
import type { LeavingPanel, LeavingSettings, Target } from './targets';

interface LeavingContext {
	target: Target;
	settings: LeavingSettings;
	notes: string[];
	/** The panel that starts open without being marked so. */
	first?: Block;
	/** Those made from titles so far. */
	ids: Set< string >;
	isInLoop?: boolean;
}

export const isPanelBlock = ( { name }: Block ): boolean =>
	name === 'pleat/panel';

function readPanel( panel: Block, context: LeavingContext ): LeavingPanel {
	const attributes = panel.attributes as PanelAttributes;
	const extras = extrasOf( attributes );
	context.notes.push( ...extras.notes );

	return {
		title: String( attributes.title ?? '' ),
		content: [
			...extras.blocks,
			...leaveInside( panel.innerBlocks, context ),
		],
		open: attributes.openByDefault,
		anchor: attributes.anchor,
		visibility: visibilityOf( attributes ),
	};
}

// No core block that folds can take its title from each post of a Query Loop.
function leaveLoopPanel( block: Block, context: LeavingContext ): Block[] {
	const panel = readPanel( block, context );
	const { metadata } = block.attributes as PanelAttributes;
	context.notes.push(
		__(
			'Panels in a Query Loop are now headings with their content.',
			'pleat'
		)
	);

	const blocks = toHeadings( [ panel ], context.settings );
	if ( metadata?.bindings?.title?.source === 'pleat/post-title' ) {
		const siblings =
			panel.visibility === undefined ? blocks : blocks[ 0 ].innerBlocks;
		siblings[ 0 ] = createBlock( 'core/post-title', {
			level: context.settings.level,
		} );
	}
	return blocks;
}

function leaveOther( block: Block, context: LeavingContext ): Block[] {
	if ( isMissingOrInvalid( block ) ) {
		return [ cloneBlock( block ) ];
	}
	if ( block.name === 'pleat/accordion' ) {
		// As headings, only their level shows that these panels were inside another.
		const outerLevel =
			context.target === toHeadings ? context.settings.level : 0;
		return leaveAccordion(
			block,
			context.target,
			context.notes,
			outerLevel
		);
	}
	const isInLoop = context.isInLoop || block.name === 'core/query';
	return [
		cloneBlock(
			block,
			{},
			leaveInside( block.innerBlocks, { ...context, isInLoop } )
		),
	];
}

function openedFirst(
	{ innerBlocks }: Block,
	settings: LeavingSettings
): Block | undefined {
	const panels = panelsAmong( innerBlocks );
	const hasOpen = panels.some(
		( { attributes } ) => attributes.openByDefault
	);
	return settings.openFirst || ( settings.keepOneOpen && ! hasOpen )
		? panels.find( ( { attributes } ) => ! attributes.disabled )
		: undefined;
}

function leavePanels( blocks: Block[], context: LeavingContext ): Block[] {
	const { target, settings, first, ids } = context;
	const panels = blocks.map( ( block ) => {
		const panel = readPanel( block, context );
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

function leaveInside( blocks: Block[], context: LeavingContext ): Block[] {
	return groupNeighbours(
		blocks,
		( previous, next ) => isPanelBlock( previous ) && isPanelBlock( next )
	).flatMap( ( run ) => {
		if ( ! isPanelBlock( run[ 0 ] ) ) {
			return leaveOther( run[ 0 ], context );
		}
		return context.isInLoop
			? run.flatMap( ( panel ) => leaveLoopPanel( panel, context ) )
			: leavePanels( run, context );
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
		! isMissingOrInvalid( block ) &&
		visibilityOf( block.attributes ) === undefined &&
		panelsAmong( [ block ] ).length
			? withoutContainers( block.innerBlocks )
			: block
	);
