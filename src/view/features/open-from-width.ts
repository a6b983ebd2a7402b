// Opens on wide screens and closes on narrow ones, until the visitor decides.
import { accordionOf, all, isOpen, panelsOf } from '../dom';
import { feature } from '../feature';

function isOutranked( disclosure: HTMLElement ): boolean {
	const accordion = accordionOf( disclosure );
	return (
		!! accordion &&
		accordion.dataset.mode === 'single' &&
		panelsOf( accordion ).some( isOpen )
	);
}

function sync(): void {
	all( document, '[data-open-from]' ).forEach( ( disclosure ) => {
		const { dataset } = disclosure;
		const isWide = matchMedia(
			`(min-width:${ dataset.openFrom }px)`
		).matches;
		const isNew = ! dataset.synced;

		if ( dataset.synced !== '' + isWide ) {
			// This also ends the rule that showed the content from the first paint.
			dataset.synced = '' + isWide;
			if ( isNew && isOpen( disclosure ) ) {
				// A link or a tap came first.
				delete dataset.openFrom;
			} else if (
				isWide
					? ! isOutranked( disclosure )
					: ! disclosure.matches( ':focus-within' )
			) {
				window.pleat.set( disclosure, isWide, 'width' );
			}
		}
	} );
}

feature( 'openFromWidth', ( on ) => {
	sync();
	on( 'resize', sync );
	// Markup that came later is caught up before it is used.
	on( 'focusin', sync );
	on( 'pleat:toggle', ( { target, detail: { cause } } ) => {
		if ( cause !== 'width' && cause !== 'search' ) {
			delete ( target as HTMLElement ).dataset.openFrom;
		}
	} );
} );
