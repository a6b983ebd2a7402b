/**
 * Defines the Accordion's entries in the block switcher, and how `<details>` is
 * pasted.
 */
import { getBlockType, rawHandler } from '@wordpress/blocks';
import type { Block } from '@wordpress/blocks';
import { __ } from '@wordpress/i18n';

import { reportOnceInserted } from '../../editor/report';
import { blockSelectors } from '../../editor/wordpress';
import { notesOn } from '../../model/guard/compare';
import { convertHeadings, titlesAmong } from '../../model/headings';
import type { Conversion } from '../../model/types';
import { convertBlocks, isForeign, isReadable } from '../convert';
import {
	differencesAfterLeaving,
	isPanelBlock,
	leave,
	withoutContainers,
} from '../leaving/leave';
import { toCoreAccordion, toDetails, toHeadings } from '../leaving/targets';
import type { Target } from '../leaving/targets';
import { formatOf } from '../sources/read';
import { convertPasted, isDetails } from './pasted-details';
import { obstacleToLeaving } from './problems';
import { withRelatedInAccordions, withSharedPanels } from './shared-panels';
import { convertTextSources, textConvertsToBlocks } from './text-sources';

function convertSelection( blocks: Block[] ): Conversion {
	// One heading above some accordions is their caption, not a panel.
	if ( titlesAmong( blocks ).length > 1 ) {
		return convertHeadings( blocks );
	}
	if ( ! blocks.some( isReadable ) ) {
		return textConvertsToBlocks( blocks )
			? convertTextSources( blocks )
			: convertHeadings( blocks );
	}
	const selected = new Set( blocks );
	return convertBlocks(
		blocks,
		( block ) =>
			isForeign( block ) ||
			( selected.has( block ) && !! formatOf( block ) )
	);
}

// WordPress also transforms a block to merge it into the heading that has the
// caret, on Delete or paste. That must not take an accordion apart.
function isTypingInHeading(): boolean {
	const store = blockSelectors();
	const selected = store.getSelectedBlockClientId();
	return !! selected && store.getBlockName( selected ) === 'core/heading';
}

const hasPanels = ( { innerBlocks }: Block ): boolean =>
	withoutContainers( innerBlocks ).some( isPanelBlock );

const isOnlyLoops = ( accordion: Block ): boolean =>
	! hasPanels( accordion ) &&
	accordion.innerBlocks.some( ( { name } ) => name === 'core/query' );

const hasBlock = ( { blocks }: Conversion, name: string ): boolean =>
	blocks.some( ( block ) => block.name === name );

// WordPress accepts a result only if a block of the chosen kind is at its top level.
function leaveAs(
	name: string,
	accordion: Block,
	target: Target
): Conversion & { isFlattened?: boolean } {
	const whole = leave( accordion, target );
	if ( hasBlock( whole, name ) ) {
		return whole;
	}
	const innerBlocks = withoutContainers( accordion.innerBlocks );
	const { blocks, notes } = leave( { ...accordion, innerBlocks }, target );
	const note = __(
		'The columns or groups around the panels are not kept. Leaving through Tools > Convert accordions keeps them.',
		'pleat'
	);
	return { blocks, notes: [ note, ...notes ], isFlattened: true };
}

const transformTo = (
	name: string,
	target: Target,
	applies: ( accordion: Block ) => boolean
): object => ( {
	type: 'block',
	blocks: [ name ],
	isMatch( _: unknown, selected: Block ) {
		const accordion = withSharedPanels( selected );
		return (
			!! getBlockType( name ) &&
			applies( accordion ) &&
			! obstacleToLeaving( accordion ) &&
			hasBlock( leaveAs( name, accordion, target ), name )
		);
	},
	__experimentalConvert( selected: Block ) {
		const accordion = withSharedPanels( selected );
		const { blocks, notes, isFlattened } = leaveAs(
			name,
			accordion,
			target
		);
		// A transform cannot refuse at this point. Nothing is saved yet, and Undo takes it back.
		const found = differencesAfterLeaving( accordion, blocks, {
			ignoresStyling: isFlattened,
		} );
		if ( accordion !== selected ) {
			notes.unshift(
				__(
					'Shared questions are copied here, and no longer follow their pattern.',
					'pleat'
				)
			);
		}
		return reportOnceInserted( {
			blocks: withRelatedInAccordions( blocks ),
			notes: [ ...notesOn( found ), ...notes ],
		} );
	},
} );

const fromSelection = {
	type: 'block',
	// Only a wildcard matches a selection of mixed blocks.
	blocks: [ '*' ],
	isMultiBlock: true,
	__experimentalConvert: ( blocks: Block[] ) =>
		reportOnceInserted( convertSelection( blocks ) ),
};

export const transforms = {
	from: [
		{
			...fromSelection,
			// Another plugin's accordion comes before any questions in the text around it.
			priority: 1,
			isMatch: ( _: unknown, blocks: Block[] ) =>
				blocks.some( isReadable ),
		},
		{
			...fromSelection,
			isMatch: ( _: unknown, blocks: Block[] ) =>
				titlesAmong( blocks ).length > 0 ||
				textConvertsToBlocks( blocks ),
		},
		{
			type: 'raw',
			isMatch: isDetails,
			schema: {
				details: {
					attributes: [ 'open', 'name', 'id', 'hidden' ],
					children: '*',
				},
			},
			transform: ( details: Element, handler: unknown ) =>
				reportOnceInserted(
					convertPasted( details, handler !== rawHandler )
				),
		},
	],
	to: [
		transformTo(
			'core/heading',
			toHeadings,
			( accordion ) => hasPanels( accordion ) && ! isTypingInHeading()
		),
		transformTo( 'core/details', toDetails, hasPanels ),
		transformTo( 'core/accordion', toCoreAccordion, hasPanels ),
		transformTo( 'core/query', toHeadings, isOnlyLoops ),
	],
};
