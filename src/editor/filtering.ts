/**
 * Which accordion a Search, Radio Group or Listbox filters, and by which topics.
 */
import { anchorOf } from '../blocks/toggle/targets';
import { typedText } from './text';
import type { BlockSelectors } from './wordpress';

export const ACCORDION = 'pleat/accordion';
export const PANEL = 'pleat/panel';

export const accordionWithAnchor = ( store: BlockSelectors, anchor: string ): string | undefined =>
	store.getBlocksByName( ACCORDION ).find( ( id ) => anchorOf( store, id ) === anchor.trim().replace( /^#/, '' ) );

// In a panel's content, a field is part of the answer and filters nothing.
export function enclosingAccordion( store: BlockSelectors, clientId: string ): string | undefined {
	const nearest = store.getBlockParentsByBlockName( clientId, [ ACCORDION, PANEL ] ).at( -1 );
	return nearest && store.getBlockName( nearest ) === ACCORDION ? nearest : undefined;
}

// Those of one accordion, or of the whole post, in the order of their first use.
export function topicsIn( store: BlockSelectors, accordion?: string ): string[] {
	const topics = store
		.getBlocksByName( PANEL )
		.filter( ( id ) => ! accordion || store.getBlockParentsByBlockName( id, ACCORDION ).includes( accordion ) )
		.flatMap( ( id ) => topicList( store.getBlockAttributes( id )?.topics ) );
	return [ ...new Set( topics ) ];
}

// Markup written by hand may hold anything.
export const topicList = ( stored: unknown ): string[] =>
	[ stored ?? [] ]
		.flat()
		.map( ( topic ) => typedText( String( topic ) ) )
		.filter( Boolean );
