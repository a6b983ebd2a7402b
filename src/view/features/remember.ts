// Restores the panels that a visitor opened and closed on this page.
import { accordionOf, all, byAnchor, isOpen, panelsOf, topOf } from '../dom';
import { feature } from '../feature';

// By panel id, so that the order of the panels does not matter.
type Choices = Record< string, unknown >;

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
		return stored.constructor === String || Array.isArray( stored )
			? {}
			: { ...stored };
	} catch {
		return {};
	}
}

function restore( accordion: HTMLElement, linked?: HTMLElement | null ): void {
	const choices = read( accordion );
	const panels = panelsOf( accordion );
	// A link wins, and so does a tap from before the script ran.
	const wanted = panels.filter(
		( panel ) =>
			isOpen( panel ) &&
			( panel.contains( linked! ) || panel.matches( ':focus-within' ) )
	);

	// Opening first lets `keepOneOpen` release the panel that was open.
	[ true, false ].forEach( ( open ) =>
		panels.forEach( ( panel ) => {
			if (
				choices[ panel.id ] === open &&
				! wanted.includes( panel ) &&
				! ( open && wanted[ 0 ] && accordion.dataset.mode === 'single' )
			) {
				// A choice also wins over the screen's width.
				delete panel.dataset.openFrom;
				window.pleat.set( panel, open, 'remember' );
			}
		} )
	);
}

feature( 'remember', ( on ) => {
	const linked = byAnchor( location.hash );
	const top = linked && topOf( linked );
	all( document, '.wp-block-pleat-accordion[data-remember]' ).forEach(
		( accordion ) => restore( accordion, linked )
	);
	if ( linked && topOf( linked ) !== top ) {
		linked.scrollIntoView();
	}

	on( 'pleat:toggle', ( { target, detail: { open, cause } } ) => {
		const panel = target as HTMLElement;
		const accordion = accordionOf( panel );
		if (
			accordion &&
			accordion.dataset.remember &&
			! [ 'remember', 'width', 'search' ].includes( cause )
		) {
			try {
				storeOf( accordion ).setItem(
					keyOf( accordion ),
					JSON.stringify( {
						...read( accordion ),
						// A link or a search may have closed another with no record of it.
						...( accordion.dataset.mode === 'single' &&
							Object.fromEntries(
								panelsOf( accordion ).map( ( { id } ) => [
									id,
									false,
								] )
							) ),
						[ panel.id ]: open,
					} )
				);
			} catch {
				// Blocked or full: the accordion works on, and forgets.
			}
		}
	} );
} );
