/**
 * Moves the focus between the titles of one accordion.
 */
import { PANEL, accordionOf, closest, panelsInSight, triggerOf } from './dom';
import { consume } from './events';

/**
 * @param event       The key press.
 * @param nextKey     The key that goes to the next title.
 * @param previousKey The key that goes to the previous one.
 */
export function moveFocus(
	event: KeyboardEvent,
	nextKey = 'ArrowDown',
	previousKey = 'ArrowUp'
): void {
	const { key, ctrlKey, target } = event;
	const panel = closest( target, PANEL );
	const accordion = panel && accordionOf( panel );
	if (
		! accordion ||
		accordion.dataset.arrowKeys === 'false' ||
		event.defaultPrevented ||
		event.altKey ||
		event.metaKey ||
		event.shiftKey ||
		closest( target, ':read-write,input,select' )
	) {
		return;
	}

	const isOnTitle = target === triggerOf( panel );
	const keys = ctrlKey
		? [ 'PageDown', 'PageUp' ]
		: [ nextKey, previousKey, 'Home', 'End' ];
	if ( ! keys.includes( key ) || ! ( ctrlKey || isOnTitle ) ) {
		return;
	}

	// A theme may hide a panel too, which leaves it no height.
	const panels = panelsInSight( accordion, panel ).filter(
		( other ) => other.offsetHeight
	);
	const index = panels.indexOf( panel );
	const wraps = accordion.dataset.loop !== 'false';
	let destination: HTMLElement | undefined = panel;

	if ( key === 'Home' ) {
		destination = panels[ 0 ];
	} else if ( key === 'End' ) {
		destination = panels.at( -1 );
	} else if ( key === nextKey || key === 'PageDown' ) {
		destination = panels[ index + 1 ] ?? ( wraps ? panels[ 0 ] : panel );
	} else if ( isOnTitle ) {
		// From inside a panel, the previous title is its own.
		destination =
			panels[ index - 1 ] ?? ( wraps ? panels.at( -1 ) : panel );
	}
	consume( event );
	triggerOf( destination! ).focus();
}
