/**
 * Hides the panels that do not match, and the headings and boxes left empty.
 */
import { all, closest } from '../dom';
import { FIELD } from './fields';
import type { Result } from './match';
import { ANY_PANEL, panelsIn } from './reading';
import { sectionListsIn, withAncestors } from './sections';

export function hideMisses( outermost: Element, results: Result[] ): void {
	const panels = panelsIn( outermost );
	const missed = new Set< Element >();

	for ( const { root, query, topics, matches } of results ) {
		const kept = withAncestors( [
			...matches,
			...matches.flatMap( panelsIn ),
			// The visitor may be using a nested field.
			closest( document.activeElement, FIELD ),
		] );
		for ( const panel of query || topics.length > 0
			? panelsIn( root )
			: [] ) {
			if ( ! kept.has( panel ) ) {
				missed.add( panel );
			}
		}
	}
	// Setting `hidden` would restyle the panels that have it already.
	for ( const panel of panels ) {
		panel.toggleAttribute( 'hidden', missed.has( panel ) );
	}

	const needed = withAncestors( [
		...panels.filter( ( panel ) => ! panel.hidden ),
		...results.map( ( { root } ) => root ),
		...all( outermost, FIELD ),
	] );
	for ( const section of sectionListsIn( outermost ).flat() ) {
		const isEmptied = ! section.some( ( part ) => needed.has( part ) );
		for ( const part of section ) {
			part.toggleAttribute(
				'data-emptied',
				isEmptied && ! part.matches( ANY_PANEL )
			);
		}
	}
}
