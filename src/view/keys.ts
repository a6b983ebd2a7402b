import { PANEL, accordionOf, closest, panelsOf, triggerOf } from './dom';

/**
 * Moves focus between the titles of one accordion.
 *
 * @param event    The key press.
 * @param next     The key that goes to the next title.
 * @param previous The key that goes to the previous one.
 */
export function moveFocus(
	event: KeyboardEvent,
	next = 'ArrowDown',
	previous = 'ArrowUp'
): void {
	const panel = closest( event.target, PANEL );
	const accordion = panel && accordionOf( panel );
	if (
		! accordion ||
		accordion.dataset.arrowKeys === 'false' ||
		event.defaultPrevented ||
		event.altKey ||
		event.metaKey ||
		event.shiftKey ||
		closest( event.target, ':read-write,input,select' )
	) {
		return;
	}

	const onTitle = event.target === triggerOf( panel );
	const steps: Record< string, number > | false = event.ctrlKey
		? // From inside a panel, the previous title is its own.
			{ PageDown: 1, PageUp: -onTitle }
		: onTitle && {
				[ next ]: 1,
				[ previous ]: -1,
				Home: -Infinity,
				End: Infinity,
			};
	const step = ( steps as Record< string, number > )[ event.key ];

	if ( step !== undefined ) {
		// Panels that are filtered out have no box.
		const panels = panelsOf( accordion ).filter(
			( other ) => other.offsetHeight
		);
		const index = panels.indexOf( panel ) + step;
		const wraps = accordion.dataset.loop !== 'false' && isFinite( step );
		event.preventDefault();
		triggerOf(
			panels[ index ] || panels.at( index < 0 === wraps ? -1 : 0 )
		).focus();
	}
}
