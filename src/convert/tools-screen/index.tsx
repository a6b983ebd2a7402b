/**
 * Renders Tools > Convert accordions.
 */
import domReady from '@wordpress/dom-ready';
import { createRoot } from '@wordpress/element';
import { __ } from '@wordpress/i18n';

import { Copies } from './copies';
import { Findings } from './findings';
import { ScanForm } from './scan-form';
import { useScreenState } from './use-screen-state';

function Screen(): JSX.Element {
	const state = useScreenState();
	return (
		<>
			<p className="pleat-convert__intro">
				{ __(
					'Move every accordion on this site to Pleat, or away from it. A scan shows what would change, and a copy of each item is kept so that you can undo.',
					'pleat'
				) }
			</p>
			<ScanForm state={ state } />
			<Findings state={ state } />
			<Copies state={ state } />
		</>
	);
}

domReady( () => {
	const root = document.getElementById( 'pleat-convert' );
	if ( root ) {
		createRoot( root ).render( <Screen /> );
	}
} );
