/**
 * Which accordion a Search, Radio Group or Listbox filters, and by which topics.
 */
import { anchorOf } from './anchors';
import { typedText } from './text';
import type { BlockSelectors } from './wordpress';

export const ACCORDION = 'pleat/accordion';
export const PANEL = 'pleat/panel';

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
	! store
		.getBlockParentsByBlockName( clientId, PANEL )
		.some( ( panel ) =>
			store
				.getBlockParentsByBlockName( panel, ACCORDION )
				.includes( accordion )
		);

// As the server decides it: includes/field.php. A target may be outside this post.
export function filteredBy(
	store: BlockSelectors,
	clientId: string,
	target?: string
): { filters: boolean; accordion?: string } {
	const accordion = target
		? accordionWithAnchor( store, target )
		: store.getBlockParentsByBlockName( clientId, ACCORDION ).at( -1 );
	const filters = accordion
		? canFilter( store, clientId, accordion )
		: !! target;
	return { filters, accordion: filters ? accordion : undefined };
}

// Those of one accordion, or of the whole post, in the order of their first use.
export function topicsIn(
	store: BlockSelectors,
	accordion?: string
): string[] {
	const topics = store
		.getBlocksByName( PANEL )
		.filter(
			( id ) =>
				! accordion ||
				store
					.getBlockParentsByBlockName( id, ACCORDION )
					.includes( accordion )
		)
		.flatMap( ( id ) =>
			topicList( store.getBlockAttributes( id )?.topics )
		);
	return [ ...new Set( topics ) ];
}

// Markup written by hand may hold anything.
export const topicList = ( stored: unknown ): string[] =>
	[ stored ?? [] ]
		.flat()
		.map( ( topic ) => typedText( String( topic ) ) )
		.filter( Boolean );
