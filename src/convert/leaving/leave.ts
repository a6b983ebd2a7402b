/**
 * Turns an accordion, and those nested in it, into core's blocks.
 */
import { cloneBlock, serialize } from '@wordpress/blocks';
import type { Block } from '@wordpress/blocks';
import { __ } from '@wordpress/i18n';

import type { AccordionAttributes } from '../../blocks/accordion/attributes';
import type { PanelAttributes } from '../../blocks/panel/attributes';
import { panelsAmong } from '../../editor/panels-among';
import { idFromTitle } from '../../editor/slug';
import { plainText } from '../../editor/text';
import { differences } from '../../model/guard/compare';
import type { Difference } from '../../model/guard/compare';
import { isMissingOrInvalid } from '../../model/stored-block';
import type { Conversion } from '../../model/types';
import { groupNeighbours } from '../parsing/block-positions';
import { site } from '../site';
import { refuseConditions } from '../sources/checks';
import { extrasOf, lossesOf, withDescendants } from './extras';
import {
	anchorBlocks,
	hideEach,
	hidingAttributesOf,
	inHiddenGroup,
	isHidden,
} from './hiding';
import { headingOf, toDetails, toHeadings } from './targets';
import type { LeavingPanel, LeavingSettings, Target } from './targets';
import { canFold, placeholderOf, refuseOverrides, titleBlocks } from './titles';

interface LeavingContext {
	target: Target;
	settings: LeavingSettings;
	notes: string[];
	/** The accordion's settings open this panel, though it is not marked as open. */
	first?: Block;
	/** These ids have been made from titles so far. */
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
		hiding: hidingAttributesOf( attributes ),
	};
}

/** Leaves a panel that no core block can fold: its content stays in sight, below any title. */
function leaveUnfolded( block: Block, context: LeavingContext ): Block[] {
	const panel = readPanel( block, context );
	const title = titleBlocks(
		block,
		headingOf( panel, context.settings.level )
	);
	if ( context.isInLoop ) {
		context.notes.push(
			__(
				'Panels in a Query Loop are now headings with their content.',
				'pleat'
			)
		);
	} else if ( title.some( ( { name } ) => name !== 'core/spacer' ) ) {
		context.notes.push(
			__(
				'Panels whose title comes from elsewhere are now headings with their content.',
				'pleat'
			)
		);
	}
	return inHiddenGroup( [ ...title, ...panel.content ], panel.hiding );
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
	const folds = ( block: Block ): boolean =>
		isPanelBlock( block ) && ! context.isInLoop && canFold( block );
	return groupNeighbours(
		blocks,
		( previous, next ) => folds( previous ) && folds( next )
	).flatMap( ( run ) => {
		if ( folds( run[ 0 ] ) ) {
			return leavePanels( run, context );
		}
		return isPanelBlock( run[ 0 ] )
			? leaveUnfolded( run[ 0 ], context )
			: leaveOther( run[ 0 ], context );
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
	if (
		target === toDetails &&
		attributes.mode === 'single' &&
		! site().keepsDetailsName
	) {
		notes.push(
			__(
				'Any number of panels can now be open: this WordPress would remove the name that groups Details when you save.',
				'pleat'
			)
		);
	}

	const { anchor } = attributes;
	if (
		anchor &&
		blocks[ 0 ]?.name === 'core/accordion' &&
		! blocks[ 0 ].attributes.anchor
	) {
		blocks[ 0 ] = cloneBlock( blocks[ 0 ], { anchor } );
	} else {
		blocks.unshift( ...anchorBlocks( anchor ) );
	}
	return hideEach( blocks, hidingAttributesOf( attributes ) );
}

/** Throws a Refusal if core's blocks would show something else than this accordion does. */
export function checkCanLeave( accordion: Block ): void {
	for ( const block of withDescendants( accordion ) ) {
		if ( isPanelBlock( block ) ) {
			refuseOverrides( block );
		}
		if ( isPanelBlock( block ) || block.name === 'pleat/accordion' ) {
			refuseConditions( block.attributes );
		}
	}
}

export function leave( accordion: Block, target: Target ): Conversion {
	checkCanLeave( accordion );
	const notes = lossesOf( accordion );
	return { blocks: leaveAccordion( accordion, target, notes ), notes };
}

/** Puts the result of leaving through the guard. `stored` is the accordion as its post has it. */
export const differencesAfterLeaving = (
	accordion: Block,
	blocks: Block[],
	{ stored = serialize( accordion ), ignoresStyling = false } = {}
): Difference[] =>
	differences( stored, serialize( blocks ), {
		marks: withDescendants( accordion )
			.filter( isPanelBlock )
			.map( placeholderOf ),
		decoration: '.wp-block-accordion-heading__toggle-icon',
		isRearranged: true,
		isPasted: ignoresStyling,
	} );

/** Lifts panels out of the columns and groups around them. Hidden ones have to stay. */
export const withoutContainers = ( blocks: Block[] ): Block[] =>
	blocks.flatMap( ( block ) =>
		! isPanelBlock( block ) &&
		! isMissingOrInvalid( block ) &&
		! isHidden( block.attributes ) &&
		panelsAmong( [ block ] ).length
			? withoutContainers( block.innerBlocks )
			: block
	);
