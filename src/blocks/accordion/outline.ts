/**
 * Finds the heading level that fits an accordion's place, and gives it to new ones.
 */
import { isEmptyParagraph } from '../../editor/empty-paragraph';
import { ACCORDION, PANEL, accordionOf } from '../../editor/filtering';
import type { Insertion } from '../../editor/inserted';
import { panelsOf, shownPanelsOf } from '../../editor/panels';
import { parentsNamed } from '../../editor/parents';
import { blockSelectors } from '../../editor/wordpress';
import type { BlockSelectors } from '../../editor/wordpress';

const TITLES = [ PANEL, 'core/accordion-item' ];
const HEADINGS = [ 'core/heading', 'core/post-title', 'core/query-title' ];

// A title's level is its accordion's. 0 means that it is no heading.
function levelOf( store: BlockSelectors, clientId: string ): number {
	const name = store.getBlockName( clientId ) ?? '';
	if ( HEADINGS.includes( name ) ) {
		return Number( store.getBlockAttributes( clientId )?.level ?? 2 );
	}
	const accordion =
		name === PANEL
			? accordionOf( store, clientId )
			: store.getBlockRootClientId( clientId );
	return Number(
		store.getBlockAttributes( accordion ?? '' )?.headingLevel ?? 3
	);
}

// The headings and titles before an accordion's first title, in order.
function outlineBefore( store: BlockSelectors, accordion: string ): string[] {
	const start = shownPanelsOf( store, accordion )[ 0 ]?.clientId ?? accordion;
	const all = store.getBlocksByName( [ ...HEADINGS, ...TITLES, ACCORDION ] );
	return all
		.slice( 0, all.indexOf( start ) )
		.filter(
			( id ) =>
				store.getBlockName( id ) !== ACCORDION && levelOf( store, id )
		);
}

/** Returns the level of the last heading before the titles. At the top, that is the post's title. */
export function levelBefore(
	store: BlockSelectors,
	accordion: string
): number {
	const previous = outlineBefore( store, accordion ).at( -1 );
	return previous ? levelOf( store, previous ) : 1;
}

/**
 * Returns one level below the heading or title that the accordion is under.
 * After another accordion, it returns that one's level.
 */
function fittingLevel( store: BlockSelectors, accordion: string ): number {
	const panelsAround = ( id: string ): string[] =>
		parentsNamed( store, id, TITLES );
	const around = panelsAround( accordion );
	// A heading inside another answer ends with that answer.
	const previous = outlineBefore( store, accordion ).findLast( ( id ) =>
		panelsAround( id ).every( ( panel ) => around.includes( panel ) )
	);
	if ( ! previous ) {
		return 2;
	}
	const isBeside =
		TITLES.includes( store.getBlockName( previous ) ?? '' ) &&
		! around.includes( previous );
	const level = levelOf( store, previous ) + ( isBeside ? 0 : 1 );
	return Math.min( Math.max( level, 2 ), 6 );
}

const madeFromHeadings = new Set< string >();
const fitted = new Map< string, number >();

/** Marks an accordion whose level is its source's, which the default of 3 cannot show. */
export function markAsMadeFromHeadings( accordion: string ): void {
	madeFromHeadings.add( accordion );
}

export function fitHeadingLevels( {
	isAdded,
	removed,
	update,
}: Insertion ): void {
	const store = blockSelectors();
	// Grouping blocks replaces them with copies.
	const isCopied = removed.some( ( { name } ) => name === ACCORDION );
	const isTransform = ! removed.every( isEmptyParagraph );

	for ( const id of store.getBlocksByName( ACCORDION ) ) {
		const level = store.getBlockAttributes( id )?.headingLevel;
		// Titles that were headings in this post already keep their level.
		const isNew =
			isAdded( id ) &&
			! isCopied &&
			! ( isTransform && madeFromHeadings.has( id ) );
		// An FAQ that is pasted into a new accordion may bring a heading to go above it.
		const isStillOurs = fitted.get( id ) === level;
		if (
			level &&
			( isNew || isStillOurs ) &&
			panelsOf( store, id ).every( ( { clientId } ) =>
				isAdded( clientId )
			)
		) {
			const headingLevel = fittingLevel( store, id );
			fitted.set( id, headingLevel );
			if ( headingLevel !== level ) {
				update( id, { headingLevel } );
			}
		}
	}
}
