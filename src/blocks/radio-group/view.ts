// Keeps `data-state` on options, for themes that ask for it. Pleat's own styles need no script.
import { all } from '../../view/dom';

// All of them: the radio that loses its check gets no event, and may be in another group.
const sync = (): void =>
	all( document, '.wp-block-pleat-radio-group [data-state]' ).forEach(
		( option ) => {
			option.dataset.state = option.querySelector( ':checked' )
				? 'checked'
				: 'unchecked';
		}
	);

[ 'change', 'pageshow', 'pleat:filter' ].forEach( ( type ) =>
	addEventListener( type, sync, true )
);
// The fields change after the event.
addEventListener( 'reset', () => setTimeout( sync ), true );
sync();
