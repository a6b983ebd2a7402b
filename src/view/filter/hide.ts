/**
 * Hides the panels that do not match, and the headings and boxes left empty.
 */
import { all, closest } from '../dom';
import { FIELD, isActive } from './fields';
import { shownBy } from './match';
import type { Result } from './match';
import { ANY_PANEL, panelsIn } from './reading';
import { pageLinksIn, sectionListsIn, withAncestors } from './sections';

export function hideMisses( outermost: Element, results: Result[] ): void {
	const panels = panelsIn( outermost );
	const missed = new Set< Element >();

	for ( const result of results.filter( isActive ) ) {
		const shown = shownBy( result );
		const kept = withAncestors( [
			...shown,
			...shown.flatMap( panelsIn ),
			// The visitor may be using a nested field.
			closest( document.activeElement, FIELD ),
		] );
		for ( const panel of panelsIn( result.root ) ) {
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
		// The answer may be on another page of a Query Loop.
		...pageLinksIn( outermost ),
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
