/**
 * Turns an accordion, and those nested in it, into core's blocks.
 */
import { cloneBlock, createBlock } from '@wordpress/blocks';
import type { Block } from '@wordpress/blocks';
import { __ } from '@wordpress/i18n';

import type { AccordionAttributes } from '../../blocks/accordion/attributes';
import type { PanelAttributes } from '../../blocks/panel/attributes';
import { idFromTitle } from '../../editor/slug';
import { plainText } from '../../editor/text';
import { isSealed } from '../model/stored';
import type { Conversion } from '../model/types';
import { asFields, visibilityOf } from '../model/values';
import { extrasOf, lossesOf } from './extras';
import { toCoreAccordion, toHeadings } from './targets';
import type { OutPanel, OutSettings, Target } from './targets';

interface Journey {
	target: Target;
	settings: OutSettings;
	notes: string[];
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

function leaveInside( blocks: Block[], journey: Journey ): Block[] {
	return blocks.flatMap( ( block ) => {
		if ( isSealed( block ) ) {
			return cloneBlock( block );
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
		return isPanelBlock( block )
			? leaveLoopPanel( block, journey )
			: cloneBlock(
					block,
					{},
					leaveInside( block.innerBlocks, journey )
				);
	} );
}

// The panel that starts open without being marked so.
function openedFirst(
	{ innerBlocks }: Block,
	settings: OutSettings
): Block | undefined {
	const panels = innerBlocks.filter( isPanelBlock );
	const hasOpen = panels.some(
		( { attributes } ) => attributes.openByDefault
	);
	return settings.openFirst || ( settings.keepOneOpen && ! hasOpen )
		? panels.find( ( { attributes } ) => ! attributes.disabled )
		: undefined;
}

function writeChildren( accordion: Block, journey: Journey ): Block[] {
	const { target, settings } = journey;
	const first = openedFirst( accordion, settings );
	const blocks: Block[] = [];
	const panels: OutPanel[] = [];
	const flush = (): Block[] =>
		panels.length ? target( panels.splice( 0 ), settings ) : [];
	const ids = new Set< string >();

	for ( const child of accordion.innerBlocks ) {
		if ( ! isPanelBlock( child ) ) {
			blocks.push( ...flush(), ...leaveInside( [ child ], journey ) );
			continue;
		}
		const panel = readPanel( child, journey );
		panel.open ||= child === first;
		// Visitors have seen these ids in the address bar, and may have shared them.
		if ( settings.updateUrl && ! panel.anchor ) {
			panel.anchor = claimId(
				idFromTitle( plainText( panel.title ) ),
				ids
			);
		}
		panels.push( panel );
	}
	return [ ...blocks, ...flush() ];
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
	const blocks = writeChildren( accordion, { target, settings, notes } );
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
