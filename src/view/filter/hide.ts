/**
 * Hides the panels that do not match, and the headings and boxes left empty.
 */
import { all, closest } from '../dom';
import { FIELD, isActive } from './fields';
import { shownBy } from './match';
import type { Result } from './match';
import { panelsIn } from './reading';
import { pageLinksIn, sectionListsIn, withAncestors } from './sections';

// A panel that shows keeps those that it is in, and those in it.
function missedBy( result: Result ): HTMLElement[] {
	const shown = new Set( shownBy( result ) );
	// The visitor may be using a nested field.
	const kept = withAncestors( [
		...shown,
		closest( document.activeElement, FIELD ),
	] );
	let holder: HTMLElement | undefined;

	// In the order of the page, what a panel holds comes right after it.
	return panelsIn( result.root ).filter( ( panel ) => {
		if ( holder?.contains( panel ) ) {
			return false;
		}
		holder = shown.has( panel ) ? panel : undefined;
		return ! kept.has( panel );
	} );
}

export function hideMisses( outermost: Element, results: Result[] ): void {
	const panels = panelsIn( outermost );
	const missed = new Set< Element >(
		results.filter( isActive ).flatMap( missedBy )
	);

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
	const emptied = new Set< Element >();
	for ( const sections of missed.size ? sectionListsIn( outermost ) : [] ) {
		for ( const section of sections ) {
			if ( ! section.some( ( part ) => needed.has( part ) ) ) {
				section
					.filter( ( part ) => ! missed.has( part ) )
					.forEach( ( part ) => emptied.add( part ) );
			}
		}
	}
	for ( const part of [
		...all( outermost, '[data-emptied]' ),
		...emptied,
	] ) {
		part.toggleAttribute( 'data-emptied', emptied.has( part ) );
	}
}
