/**
 * Which accordion a Search, Radio Group or Listbox filters, and by which topics.
 */
import { anchorOf } from './anchors';
import { loopTopics } from './loop-posts';
import { parentsNamed } from './parents';
import { textList } from './text';
import { TOP_LEVEL, isTopLevelAnAccordion } from './top-level';
import { blockSelectors } from './wordpress';
import type { BlockSelectors } from './wordpress';

export const ACCORDION = 'pleat/accordion';
export const PANEL = 'pleat/panel';
const QUERY = 'core/query';

// The nearest accordion that a block is in.
export const accordionOf = (
	store: BlockSelectors,
	clientId: string
): string | undefined =>
	parentsNamed( store, clientId, ACCORDION ).at( -1 ) ??
	( isTopLevelAnAccordion() ? TOP_LEVEL : undefined );

export const accordionWithAnchor = (
	store: BlockSelectors,
	anchor: string
): string | undefined =>
	store
		.getBlocksByName( ACCORDION )
		.find(
			( id ) =>
				anchorOf( store, id ) === anchor.trim().replace( /^#/, '' )
		);

// In one of an accordion's panels, a field is part of the answer and would hide itself.
export const canFilter = (
	store: BlockSelectors,
	clientId: string,
	accordion: string
): boolean =>
	! parentsNamed( store, clientId, PANEL ).some( ( panel ) =>
		parentsNamed( store, panel, ACCORDION ).includes( accordion )
	);

// As the server decides it: includes/blocks/parts/field.php. A target may be outside this post.
export function filteredBy(
	store: BlockSelectors,
	clientId: string,
	target?: string
): { filters: boolean; accordion?: string } {
	const accordion = target
		? accordionWithAnchor( store, target )
		: accordionOf( store, clientId );
	const filters = accordion
		? canFilter( store, clientId, accordion )
		: !! target;
	return { filters, accordion: filters ? accordion : undefined };
}

// The Query Loop that repeats a panel within its accordion.
export function loopOf(
	store: BlockSelectors,
	panel: string
): string | undefined {
	const nearest = parentsNamed( store, panel, [ ACCORDION, QUERY ] ).at( -1 );
	return nearest && store.getBlockName( nearest ) === QUERY
		? nearest
		: undefined;
}

function topicsOf( select: unknown, panel: string ): string[] {
	const store = blockSelectors( select );
	const own = textList( store.getBlockAttributes( panel )?.topics );
	if ( ! loopOf( store, panel ) ) {
		return own;
	}
	const taxonomy = store.getBlockAttributes< { topicTaxonomy: string } >(
		accordionOf( store, panel ) ?? ''
	)?.topicTaxonomy;
	return taxonomy
		? [ ...own, ...loopTopics( select, panel, taxonomy ) ]
		: own;
}

// Those of one accordion, or of the whole post, in the order of their first use.
export function topicsIn( select: unknown, accordion?: string ): string[] {
	const store = blockSelectors( select );
	const topics = store
		.getBlocksByName( PANEL )
		.filter(
			( id ) =>
				! accordion ||
				parentsNamed( store, id, ACCORDION ).includes( accordion )
		)
		.flatMap( ( id ) => topicsOf( select, id ) );
	return [ ...new Set( topics ) ];
}
