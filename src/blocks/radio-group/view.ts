/**
 * Keeps `data-state` on options, for themes that ask for it. Pleat's own styles
 * need no script. A second copy of this one only writes the same states again.
 */
import { all } from '../../view/dom';

const OPTION = '.wp-block-pleat-radio-group [data-state]';

/** All of them: the radio that loses its check gets no event, and may be in another group. */
function markOptions(): void {
	for ( const option of all( document, OPTION ) ) {
		const isChecked = option.querySelector( ':checked' ) !== null;
		option.dataset.state = isChecked ? 'checked' : 'unchecked';
	}
}

/** A form's fields change after its `reset` event. */
function markOptionsSoon(): void {
	setTimeout( markOptions );
}

addEventListener( 'change', markOptions, { capture: true } );
addEventListener( 'pleat:filter', markOptions, { capture: true } );
addEventListener( 'reset', markOptionsSoon, { capture: true } );
// By then the browser has restored what was chosen before a reload.
addEventListener( 'pageshow', markOptions );
markOptions();
