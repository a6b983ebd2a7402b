/**
 * The inserter ignores a click on a synced pattern unless the pattern's own
 * top-level blocks may be inserted, though all it inserts is a reference to them.
 */
import { captureIn } from './events';

/** Calls `start` before the inserter gets a click on one of the site's patterns, and its result afterwards. */
export function duringPatternClick( start: () => () => void ): void {
	captureIn( window, 'click', ( { target } ) => {
		if (
			( target as Element ).closest?.(
				'.block-editor-block-patterns-list__item[id^="core/block/"]'
			)
		) {
			window.setTimeout( start() );
		}
	} );
}
