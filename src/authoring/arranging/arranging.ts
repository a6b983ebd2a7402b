/**
 * Sorts, splits and joins accordions. Blocks keep their client ids, so a folded
 * panel stays folded.
 */
import { createBlock } from '@wordpress/blocks';
import type { Block } from '@wordpress/blocks';
import { __ } from '@wordpress/i18n';

import { anchorOf } from '../../editor/anchors';
import { ACCORDION, PANEL } from '../../editor/filtering';
import {
	entriesAmong,
	entriesOf,
	panelsAmong,
	pointAfter,
} from '../../editor/panels';
import { plainText } from '../../editor/text';
import type { Title } from '../../editor/text';
import { blockActions, blockSelectors } from '../../editor/wordpress';
import { inOneUndoStep } from '../../patches/undo';
import { retargetedAttributes } from './duplicates';
import { compareTitles } from './order';
import { isEmptyParagraph } from '../../editor/empty-paragraph';

const READ_MORE = 'pleat/read-more';

const entriesIn = ( block: Block ): Block[] =>
	entriesAmong( blockSelectors(), [ block ] );

const holdsPanel = ( block: Block, panel: string ): boolean =>
	entriesIn( block ).some( ( { clientId } ) => clientId === panel );

const isContainer = ( block: Block ): boolean =>
	block.name !== PANEL && panelsAmong( [ block ] ).length > 0;

// A heading between panels starts a section, and each section is sorted alone.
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

/**
 * Sorts by title, and returns whether any panel moved. Each column keeps its
 * number of panels, and other blocks stay where they are.
 */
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

// Splits a list of blocks just before a panel. A container that holds panels of
// both halves is duplicated.
function cutAt( blocks: Block[], panel: string ): [ Block[], Block[] ] {
	let index = blocks.findIndex( ( block ) => holdsPanel( block, panel ) );
	const cut = blocks[ index ];
	if ( entriesIn( cut )[ 0 ].clientId === panel ) {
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

// An accordion that starts with a Read More would show no panel at all.
const withoutLeadingReadMore = ( [ first, ...rest ]: Block[] ): Block[] =>
	first.name === READ_MORE
		? [ ...first.innerBlocks, ...rest ]
		: [ first, ...rest ];

/**
 * Moves a panel and those after it to a new accordion with the same settings.
 */
export function splitAt( accordion: string, panel: string ): void {
	const [ store, actions ] = [ blockSelectors(), blockActions() ];
	const { attributes, innerBlocks } = store.getBlock( accordion )!;
	const [ head, tail ] = cutAt( innerBlocks, panel );
	const { root, index } = pointAfter( store, accordion );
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
		withoutLeadingReadMore( tail )
	);

	inOneUndoStep( () => {
		actions.replaceInnerBlocks( accordion, head );
		actions.insertBlock( second, index, root, false );
		actions.selectBlock( second.clientId, null );
	} );
}

/**
 * Finds the next or previous accordion, if only empty paragraphs are between.
 */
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

/**
 * Moves the blocks of the second accordion into the first, which keeps its
 * settings. Toggles, fields and links that targeted the second follow.
 */
export function joinAccordions( first: string, second: string ): void {
	const [ store, actions ] = [ blockSelectors(), blockActions() ];
	const [ firstAnchor, secondAnchor ] = [
		anchorOf( store, first ),
		anchorOf( store, second ),
	];
	const blocks = [
		...store.getBlocks( first ),
		...store.getBlocks( second ),
	];
	const [ firstMoved ] = entriesOf( store, second );
	const between = store
		.getBlockOrder( store.getBlockRootClientId( first ) )
		.slice(
			store.getBlockIndex( first ) + 1,
			store.getBlockIndex( second )
		);

	inOneUndoStep( () => {
		[ ...between, second ].forEach( ( id ) =>
			actions.removeBlock( id, false )
		);
		actions.replaceInnerBlocks( first, blocks );
		if ( secondAnchor && ! firstAnchor ) {
			actions.updateBlockAttributes( first, { anchor: secondAnchor } );
		} else if (
			secondAnchor &&
			firstAnchor &&
			secondAnchor !== firstAnchor
		) {
			for ( const id of store.getClientIdsWithDescendants() ) {
				const attributes = retargetedAttributes(
					id,
					new Map( [ [ secondAnchor, firstAnchor ] ] )
				);
				if ( Object.keys( attributes ).length ) {
					actions.updateBlockAttributes( id, attributes );
				}
			}
			// Links from other pages still land where the second began.
			if (
				firstMoved?.name === PANEL &&
				! firstMoved.attributes.anchor
			) {
				actions.updateBlockAttributes( firstMoved.clientId, {
					anchor: secondAnchor,
				} );
			}
		}
		actions.selectBlock( first, null );
	} );
}

/** Returns how many panels stay in view, unless the author chooses. */
export const defaultShownCount = ( total: number ): number =>
	total > 6 ? 5 : Math.min( 3, total - 1 );

export const hasShowMore = ( blocks: Block[] ): boolean =>
	blocks.some(
		( block ) =>
			block.name !== PANEL &&
			entriesIn( block ).length > 0 &&
			( block.name === READ_MORE || hasShowMore( block.innerBlocks ) )
	);

/**
 * Moves a panel and those after it into a Read More. Blocks after the last
 * panel stay in view.
 */
export function showMoreFrom( accordion: string, panel: string ): void {
	const [ head, tail ] = cutAt(
		blockSelectors().getBlocks( accordion ),
		panel
	);
	const end =
		tail.findLastIndex( ( block ) => entriesIn( block ).length ) + 1;
	const readMore = createBlock(
		READ_MORE,
		{
			moreLabel: __( 'Show more', 'pleat' ),
			lessLabel: __( 'Show less', 'pleat' ),
		},
		tail.slice( 0, end )
	);
	inOneUndoStep( () => {
		blockActions().replaceInnerBlocks( accordion, [
			...head,
			readMore,
			...tail.slice( end ),
		] );
		blockActions().selectBlock( readMore.clientId, null );
	} );
}
