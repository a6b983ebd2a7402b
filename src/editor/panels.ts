/**
 * Finds an accordion’s panels, which may be inside Columns, Groups and Read
 * Mores.
 */
import type { Block } from '@wordpress/blocks';

import { PANEL, accordionOf, loopOf } from './filtering';
import { PATTERN, RELATED, findAmong, panelsAmong } from './panels-among';
import { TOP_LEVEL } from './top-level';
import type { BlockSelectors } from './wordpress';

export const BREAKS = [ 'core/more', 'core/nextpage' ];

export { panelsAmong };

export const panelsOf = ( store: BlockSelectors, accordion: string ): Block[] =>
	panelsAmong( store.getBlocks( accordion ) );

/** As `panelsAmong()`, with the panels of shared questions in their places. */
export const shownPanelsAmong = (
	store: BlockSelectors,
	blocks: Block[]
): Block[] =>
	findAmong(
		blocks,
		( { name } ) => name === PANEL || name === PATTERN
	).flatMap( ( block ) =>
		block.name === PANEL ? block : shownPanelsOf( store, block.clientId )
	);

/** Takes an accordion, or a pattern's block. */
export const shownPanelsOf = (
	store: BlockSelectors,
	clientId: string
): Block[] => shownPanelsAmong( store, store.getBlocks( clientId ) );

/** The panels, and the blocks that stand for panels: shared and related questions. */
export const entriesAmong = (
	store: BlockSelectors,
	blocks: Block[]
): Block[] =>
	findAmong(
		blocks,
		( { name, clientId } ) =>
			name === PANEL ||
			name === RELATED ||
			( name === PATTERN && shownPanelsOf( store, clientId ).length > 0 )
	);

export const entriesOf = (
	store: BlockSelectors,
	accordion: string
): Block[] => entriesAmong( store, store.getBlocks( accordion ) );

/**
 * Returns the accordion in which a panel has neighbours. A Query Loop’s panel
 * has none.
 */
export const accordionAround = (
	store: BlockSelectors,
	panel: string
): string | undefined =>
	loopOf( store, panel ) ? undefined : accordionOf( store, panel );

export interface InsertionPoint {
	root: string;
	index: number;
}

export const pointAfter = (
	store: BlockSelectors,
	clientId: string
): InsertionPoint => ( {
	root: store.getBlockRootClientId( clientId ),
	index: store.getBlockIndex( clientId ) + 1,
} );

/** Shared questions that are open by themselves have no outside. */
export const pointAfterAccordion = (
	store: BlockSelectors,
	accordion: string
): InsertionPoint | undefined =>
	accordion === TOP_LEVEL ? undefined : pointAfter( store, accordion );

/** A new panel goes after the last one, in the same column if it is in one. */
export function pointAfterLastPanel(
	store: BlockSelectors,
	accordion: string
): InsertionPoint {
	const last = entriesOf( store, accordion ).at( -1 );
	const point = last && pointAfter( store, last.clientId );
	return point && store.canInsertBlockType( PANEL, point.root )
		? point
		: { root: accordion, index: store.getBlockCount( accordion ) };
}

/** WordPress cuts the post's text at a More or Page Break, through any block around it. */
export const isBreak = ( name: string ): boolean => BREAKS.includes( name );

export const holdsBreak = ( { name, innerBlocks }: Block ): boolean =>
	isBreak( name ) || innerBlocks.some( holdsBreak );

/** Each part after the first starts with the block that holds the break. */
export function partsBetweenBreaks( blocks: Block[] ): Block[][] {
	const parts: Block[][] = [ [] ];
	for ( const block of blocks ) {
		if ( holdsBreak( block ) ) {
			parts.push( [] );
		}
		parts[ parts.length - 1 ].push( block );
	}
	return parts;
}
