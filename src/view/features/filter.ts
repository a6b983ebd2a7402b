// Connects Search, Radio Group and Listbox to the accordions that they filter.
import { ACCORDION, all, byAnchor, closest } from '../dom';
import { feature } from '../feature';
import { ANY_PANEL, applyFilter } from '../filter/apply';
import { fold } from '../filter/text';

const CONTROL = '[data-filters]';
const SEARCH = '[data-filters] [type=search]';

const targetOf = ( control: HTMLElement ): HTMLElement | null | undefined =>
	control.dataset.filters ? byAnchor( control.dataset.filters ) : closest( control, ACCORDION );

function update( control?: HTMLElement | null, isQuiet?: unknown ): void {
	const accordion = control && targetOf( control );
	if ( accordion ) {
		const partsOf = ( selector: string ): HTMLInputElement[] =>
			all( document, CONTROL ).flatMap( ( other ) =>
				targetOf( other ) === accordion ? all< HTMLInputElement >( other, selector ) : []
			);
		const valuesOf = ( selector: string ): string[] =>
			partsOf( selector ).flatMap( ( field ) => field.value || [] );

		const words = fold( valuesOf( SEARCH ).join( ' ' ) ).match( /\S+/g ) || [];
		const topics = valuesOf( ':checked' );
		const count = applyFilter( accordion, words, topics );

		// One control speaks for all. See `count_messages()` for the plurals.
		const [ status ] = partsOf( '[role=status]' );
		const [ forms, ...messages ] = JSON.parse( status.dataset.messages! );
		status.textContent =
			! isQuiet && ( words[ 0 ] || topics[ 0 ] )
				? messages[ forms[ count > 99 ? ( count % 100 ) + 100 : count ] ].replace( '%s', count )
				: '';
		accordion.dataset.empty = count ? '' : messages[ 0 ];
		accordion.dispatchEvent( new Event( 'pleat:filter', { bubbles: true } ) );
	}
}

const updateAll = (): void => all( document, CONTROL ).forEach( ( control ) => update( control, true ) );

// Clears whatever filter hides the target of a link.
function clearFor( link?: HTMLAnchorElement | Location | null ): void {
	const target = link && byAnchor( link.hash );
	if ( target && closest( target, ANY_PANEL + '[hidden]' ) ) {
		all( document, CONTROL ).forEach( ( control ) => {
			if ( targetOf( control )?.contains( target ) ) {
				all< HTMLInputElement >( control, 'input,select' ).forEach( ( field ) =>
					field.type === 'radio' ? ( field.checked = ! field.value ) : ( field.value = '' )
				);
			}
		} );
		updateAll();
		target.scrollIntoView();
	}
}

feature( 'filter', ( on ) => {
	updateAll();
	clearFor( location );

	on( 'input', ( { target } ) => update( closest( target, CONTROL ) ) );
	on( 'keydown', ( event ) => {
		const field = closest< HTMLInputElement >( event.target, SEARCH );
		if ( field && event.key === 'Escape' && ! event.isComposing ) {
			field.value = '';
			update( closest( field, CONTROL ) );
		}
	} );
	// The fields change after the event.
	on( 'reset', () => setTimeout( updateAll ) );
	on( 'click', ( { target } ) => clearFor( closest< HTMLAnchorElement >( target, 'a' ) ) );
	// Unlike `hashchange`, this comes before the view script opens the target.
	on( 'popstate', () => clearFor( location ) );
} );
