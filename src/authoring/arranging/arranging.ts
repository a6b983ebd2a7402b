/**
 * Sorting, splitting and joining accordions. Blocks keep their ids, and so stay folded.
 */
import { createBlock } from '@wordpress/blocks';
import type { Block } from '@wordpress/blocks';
import { __ } from '@wordpress/i18n';

import { anchorOf } from '../../editor/anchors';
import { ACCORDION, PANEL } from '../../editor/filtering';
import { panelsAmong, panelsOf, placeAfter } from '../../editor/panels';
import { plainText } from '../../editor/text';
import type { Title } from '../../editor/text';
import { blockActions, blockSelectors } from '../../editor/wordpress';
import { inOneStep } from '../one-step';
import { retargeted } from './copies';
import { compareTitles } from './order';
import { isEmptyParagraph } from '../../editor/empty-paragraph';

const READ_MORE = 'pleat/read-more';

const holds = ( block: Block, panel: string ): boolean =>
	panelsAmong( [ block ] ).some( ( { clientId } ) => clientId === panel );

const isContainer = ( block: Block ): boolean =>
	block.name !== PANEL && panelsAmong( [ block ] ).length > 0;

// A heading between panels starts a section, which keeps its own.
function sectionsOf(
	blocks: Block[],
	sections: Block[][] = [ [] ]
): Block[][] {
	for ( const block of blocks ) {
		if ( block.name === PANEL ) {
			sections[ sections.length - 1 ].push( block );
		} else if ( block.name === 'core/heading' ) {
			sections.push( [] );
		} else if ( isContainer( block ) ) {
			sectionsOf( block.innerBlocks, sections );
		}
	}
	return sections;
}

/** Each column keeps its number of panels, and other blocks their places. Returns whether any moved. */
export function sortPanels( accordion: string, locale?: string ): boolean {
	const blocks = blockSelectors().getBlocks( accordion );
	const compare = compareTitles( locale );
	const sorted = sectionsOf( blocks ).flatMap( ( panels ) =>
		panels
			.map( ( panel ) => ( {
				panel,
				title: plainText( panel.attributes.title as Title ),
			} ) )
			.sort( ( a, b ) => compare( a.title, b.title ) )
			.map( ( { panel } ) => panel )
	);
	if (
		panelsAmong( blocks ).every(
			( panel, index ) => panel === sorted[ index ]
		)
	) {
		return false;
	}

	const refill = ( block: Block ): Block => {
		if ( block.name === PANEL ) {
			return sorted.shift()!;
		}
		return isContainer( block )
			? { ...block, innerBlocks: block.innerBlocks.map( refill ) }
			: block;
	};
	blockActions().replaceInnerBlocks( accordion, blocks.map( refill ) );
	return true;
}

// What comes before a panel, and the rest. A container that is cut stands on both sides.
function cutAt( blocks: Block[], panel: string ): [ Block[], Block[] ] {
	let index = blocks.findIndex( ( block ) => holds( block, panel ) );
	const cut = blocks[ index ];
	if ( panelsAmong( [ cut ] )[ 0 ].clientId === panel ) {
		// A section's heading goes with its first panel.
		index -= Number( blocks[ index - 1 ]?.name === 'core/heading' );
		return [ blocks.slice( 0, index ), blocks.slice( index ) ];
	}

	const [ head, tail ] = cutAt( cut.innerBlocks, panel );
	return [
		[ ...blocks.slice( 0, index ), { ...cut, innerBlocks: head } ],
		[
			createBlock(
				cut.name,
				{ ...cut.attributes, anchor: undefined },
				tail
			),
			...blocks.slice( index + 1 ),
		],
	];
}

// Nothing would show of an accordion that starts with a Read More.
const uncovered = ( [ first, ...rest ]: Block[] ): Block[] =>
	first.name === READ_MORE
		? [ ...first.innerBlocks, ...rest ]
		: [ first, ...rest ];

/** The panel starts a second accordion, with the same settings. */
export function splitAt( accordion: string, panel: string ): void {
	const [ store, actions ] = [ blockSelectors(), blockActions() ];
	const { attributes, innerBlocks } = store.getBlock( accordion )!;
	const [ head, tail ] = cutAt( innerBlocks, panel );
	const { root, index } = placeAfter( store, accordion );
	const { name, ...metadata } = ( attributes.metadata ?? {} ) as {
		name?: string;
	};
	const second = createBlock(
		ACCORDION,
		{
			...attributes,
			anchor: undefined,
			metadata: Object.keys( metadata ).length ? metadata : undefined,
		},
		uncovered( tail )
	);

	inOneStep( () => {
		actions.replaceInnerBlocks( accordion, head );
		actions.insertBlock( second, index, root, false );
		actions.selectBlock( second.clientId, null );
	} );
}

/** The accordion that follows or precedes this one, with at most empty paragraphs between. */
export function neighbourOf(
	accordion: string,
	step: 1 | -1
): string | undefined {
	const store = blockSelectors();
	const siblings = store.getBlocks( store.getBlockRootClientId( accordion ) );
	let index = store.getBlockIndex( accordion ) + step;
	while ( siblings[ index ] && isEmptyParagraph( siblings[ index ] ) ) {
		index += step;
	}
	return siblings[ index ]?.name === ACCORDION
		? siblings[ index ].clientId
		: undefined;
}

/** The first keeps its settings. What was aimed at the second is then aimed at it. */
export function join( first: string, second: string ): void {
	const [ store, actions ] = [ blockSelectors(), blockActions() ];
	const [ kept, lost ] = [
		anchorOf( store, first ),
		anchorOf( store, second ),
	];
	const blocks = [
		...store.getBlocks( first ),
		...store.getBlocks( second ),
	];
	const [ seam ] = panelsOf( store, second );
	const between = store
		.getBlockOrder( store.getBlockRootClientId( first ) )
		.slice(
			store.getBlockIndex( first ) + 1,
			store.getBlockIndex( second )
		);

	inOneStep( () => {
		[ ...between, second ].forEach( ( id ) =>
			actions.removeBlock( id, false )
		);
		actions.replaceInnerBlocks( first, blocks );
		if ( lost && ! kept ) {
			actions.updateBlockAttributes( first, { anchor: lost } );
		} else if ( lost && kept && lost !== kept ) {
			for ( const id of store.getClientIdsWithDescendants() ) {
				const attributes = retargeted(
					id,
					new Map( [ [ lost, kept ] ] )
				);
				if ( Object.keys( attributes ).length ) {
					actions.updateBlockAttributes( id, attributes );
				}
			}
			// Links from other pages still land where the second began.
			if ( seam && ! seam.attributes.anchor ) {
				actions.updateBlockAttributes( seam.clientId, {
					anchor: lost,
				} );
			}
		}
		actions.selectBlock( first, null );
	} );
}

/** How many panels stay in view, unless the author chooses: never so many that one alone is hidden. */
export const topCount = ( total: number ): number =>
	total > 6 ? 5 : Math.min( 3, total - 1 );

export const hasShowMore = ( blocks: Block[] ): boolean =>
	blocks.some(
		( block ) =>
			isContainer( block ) &&
			( block.name === READ_MORE || hasShowMore( block.innerBlocks ) )
	);

/** This panel and those after it go into a Read More. Blocks after the last panel stay in view. */
export function showMoreFrom( accordion: string, panel: string ): void {
	const [ head, tail ] = cutAt(
		blockSelectors().getBlocks( accordion ),
		panel
	);
	const end =
		tail.findLastIndex( ( block ) => panelsAmong( [ block ] ).length ) + 1;
	const readMore = createBlock(
		READ_MORE,
		{
			moreLabel: __( 'Show more', 'pleat' ),
			lessLabel: __( 'Show less', 'pleat' ),
		},
		tail.slice( 0, end )
	);
	inOneStep( () => {
		blockActions().replaceInnerBlocks( accordion, [
			...head,
			readMore,
			...tail.slice( end ),
		] );
		blockActions().selectBlock( readMore.clientId, null );
	} );
}
