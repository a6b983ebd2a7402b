// Connects Search, Radio Group and Listbox to the accordions that they filter.
import { ACCORDION, all, byAnchor, closest } from '../dom';
import { feature } from '../feature';
import { ANY_PANEL, applyFilter } from '../filter/apply';
import { fold } from '../filter/text';

const SEARCH = '[data-filters] [type=search]';
const STATUS = '[data-messages]';

// The accordion that is filtered by the field that this is a part of.
function accordionFor(
	part: EventTarget | null
): HTMLElement | null | undefined {
	const field = closest( part, '[data-filters]' );
	return field?.dataset.filters
		? byAnchor( field.dataset.filters )
		: closest( field, ACCORDION );
}

function update( part: EventTarget | null ): void {
	const accordion = accordionFor( part );
	const partsOf = ( selector: string ): HTMLInputElement[] =>
		all< HTMLInputElement >( document, selector ).filter(
			( other ) => accordionFor( other ) === accordion
		);

	if ( accordion ) {
		const words = partsOf( SEARCH ).flatMap(
			( field ) => fold( field.value ).match( /\S+/g ) || []
		);
		const topics = partsOf( ':checked' ).flatMap(
			( field ) => field.value || []
		);
		const count = applyFilter( accordion, words, topics );

		// One field speaks for all. See `count_messages()` for the plurals.
		const [ status ] = partsOf( STATUS );
		const messages = JSON.parse( status.dataset.messages! );
		status.textContent =
			words[ 0 ] || topics[ 0 ]
				? messages[
						messages[ 0 ][
							count > 99 ? ( count % 100 ) + 100 : count
						]
					].replace( '%s', count )
				: '';
		accordion.dataset.empty = count ? '' : messages[ 1 ];
		accordion.dispatchEvent(
			new CustomEvent( 'pleat:filter', {
				bubbles: true,
				detail: { query: words.join( ' ' ), topics, count },
			} )
		);
	}
}

const updateAll = (): void => all( document, STATUS ).forEach( update );

// Clears whatever filter hides the target of a link.
function clearFor( target?: Element | null ): void {
	if ( closest( target, ANY_PANEL + '[hidden]' ) ) {
		all< HTMLInputElement >( document, 'input,select' ).forEach(
			( field ) => {
				if ( accordionFor( field )?.contains( target! ) ) {
					if ( field.type === 'radio' ) {
						field.checked = ! field.value;
					} else {
						field.value = '';
					}
				}
			}
		);
		updateAll();
		target!.scrollIntoView();
	}
}

feature( 'filter', ( on ) => {
	updateAll();
	clearFor( byAnchor( location.hash ) );

	on( 'input', ( event ) => update( event.target ) );
	on( 'keydown', ( event ) => {
		if (
			closest( event.target, SEARCH ) &&
			event.key === 'Escape' &&
			! event.isComposing
		) {
			( event.target as HTMLInputElement ).value = '';
			update( event.target );
		}
	} );
	// The fields change after the event.
	on( 'reset', () => setTimeout( updateAll ) );
	on( 'click', ( event ) =>
		clearFor(
			byAnchor(
				closest< HTMLAnchorElement >( event.target, 'a' )?.hash || ''
			)
		)
	);
	// Unlike `hashchange`, this comes before the view script opens the target.
	on( 'popstate', () => clearFor( byAnchor( location.hash ) ) );
} );
