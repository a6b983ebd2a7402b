// Restores the panels that a visitor opened and closed on an earlier visit to this page.
import {
	accordionOf,
	all,
	byAnchor,
	contentOf,
	isOpen,
	isSingle,
	panelsOf,
	topOf,
} from '../dom';
import { feature } from '../feature';

// Whether each panel is open. By id, so that their order does not matter.
type Choices = Record< string, unknown >;

// What the page does by itself is no choice of the visitor's.
const AUTOMATIC = [ 'remember', 'history', 'width', 'search' ];

const restored = new WeakSet< Element >();

const keyOf = ( accordion: HTMLElement ): string =>
	`pleat:${ location.pathname }:${ accordion.dataset.page }`;

// Merely naming a store throws where the browser blocks it.
const storeOf = ( accordion: HTMLElement ): Storage =>
	accordion.dataset.remember === 'always' ? localStorage : sessionStorage;

function read( accordion: HTMLElement ): Choices {
	try {
		const stored = JSON.parse(
			storeOf( accordion ).getItem( keyOf( accordion ) )!
		);
		const isRecord =
			typeof stored === 'object' && ! Array.isArray( stored );
		return isRecord ? { ...stored } : {};
	} catch {
		return {};
	}
}

function record( accordion: HTMLElement, panel: HTMLElement ): void {
	const choices = read( accordion );
	// In single mode, a search may have closed another with no record of it.
	for ( const changed of isSingle( accordion )
		? panelsOf( accordion )
		: [ panel ] ) {
		choices[ changed.id ] = isOpen( changed );
	}
	try {
		storeOf( accordion ).setItem(
			keyOf( accordion ),
			JSON.stringify( choices )
		);
	} catch {
		// Blocked or full: the accordion works on, and forgets.
	}
}

// A link wins, as do a tap from before the script ran and the place that the visitor came back to.
function isDecided( panel: HTMLElement ): boolean {
	const isAskedFor =
		panel.contains( byAnchor( location.hash ) ?? null ) ||
		panel.matches( ':focus-within' );
	return (
		( isAskedFor && isOpen( panel ) ) ||
		contentOf( panel ).id in window.pleat.shared.place.open
	);
}

function restore( accordion: HTMLElement ): void {
	const panels = panelsOf( accordion );
	const fresh = panels.filter( ( panel ) => ! restored.has( panel ) );
	if ( fresh.length === 0 ) {
		return;
	}
	fresh.forEach( ( panel ) => restored.add( panel ) );
	if (
		isSingle( accordion ) &&
		panels.some( ( panel ) => isOpen( panel ) && isDecided( panel ) )
	) {
		return;
	}

	const choices = read( accordion );
	const undecided = fresh.filter( ( panel ) => ! isDecided( panel ) );
	// Opening first lets `keepOneOpen` release the panel that was open.
	for ( const open of [ true, false ] ) {
		for ( const panel of undecided ) {
			if ( choices[ panel.id ] === open ) {
				// A choice also wins over the screen's width.
				delete panel.dataset.openFrom;
				window.pleat.set( panel, open, 'remember' );
			}
		}
	}
}

const restoreAll = (): void =>
	all( document, '.wp-block-pleat-accordion[data-remember]' ).forEach(
		restore
	);

feature( 'remember', ( on, signal ) => {
	const linked = byAnchor( location.hash );
	const top = linked && topOf( linked );
	restoreAll();
	if ( linked && topOf( linked ) !== top ) {
		linked.scrollIntoView();
	}

	// Panels also arrive with no page load, as when a Query Loop turns its page.
	const arrivals = new MutationObserver( restoreAll );
	arrivals.observe( document.body, { childList: true, subtree: true } );
	signal.addEventListener( 'abort', () => arrivals.disconnect() );

	on( 'pleat:toggle', ( { target, detail: { cause } } ) => {
		const panel = target as HTMLElement;
		const accordion = accordionOf( panel );
		if ( accordion?.dataset.remember && ! AUTOMATIC.includes( cause ) ) {
			record( accordion, panel );
		}
	} );
} );
