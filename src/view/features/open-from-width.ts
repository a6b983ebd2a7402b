// Opens on wide screens and closes on narrow ones, until the visitor decides.
import {
	accordionOf,
	all,
	contentOf,
	isOpen,
	isSingle,
	panelsOf,
} from '../dom';
import { feature } from '../feature';

function isOutranked( disclosure: HTMLElement ): boolean {
	const accordion = accordionOf( disclosure );
	return isSingle( accordion ) && panelsOf( accordion ).some( isOpen );
}

// By a link or a tap before the script ran, or before the visitor left and came back.
const isDecided = ( disclosure: HTMLElement ): boolean =>
	isOpen( disclosure ) ||
	contentOf( disclosure ).id in window.pleat.shared.place.open;

function followWidth( disclosure: HTMLElement ): void {
	const { dataset } = disclosure;
	const isWide = matchMedia( `(min-width:${ dataset.openFrom }px)` ).matches;
	const isFirstLook = ! dataset.synced;
	if ( dataset.synced === `${ isWide }` ) {
		return;
	}

	// This also ends the rule that showed the content from the first paint.
	dataset.synced = `${ isWide }`;
	if ( isFirstLook && isDecided( disclosure ) ) {
		delete dataset.openFrom;
	} else if ( isWide && ! isOutranked( disclosure ) ) {
		window.pleat.set( disclosure, true, 'width' );
	} else if ( ! isWide && ! disclosure.matches( ':focus-within' ) ) {
		window.pleat.set( disclosure, false, 'width' );
	}
}

const followAll = (): void =>
	all( document, '[data-open-from]' ).forEach( followWidth );

feature( 'openFromWidth', ( on ) => {
	followAll();
	on( 'resize', followAll );
	// Markup that came later is caught up before it is used.
	on( 'focusin', followAll );
	on( 'pleat:toggle', ( { target, detail: { cause } } ) => {
		if ( cause !== 'width' && cause !== 'search' ) {
			delete ( target as HTMLElement ).dataset.openFrom;
		}
	} );
} );
