/**
 * Tools > Convert accordions.
 */
import domReady from '@wordpress/dom-ready';
import { createRoot } from '@wordpress/element';
import { __ } from '@wordpress/i18n';

import { Copies } from './copies';
import { Findings } from './findings';
import { ScanForm } from './scan-form';
import { useTool } from './use-tool';

function Screen(): JSX.Element {
	const tool = useTool();
	return (
		<>
			<p className="pleat-convert__intro">
				{ __(
					'Move every accordion on this site to Pleat, or away from it. A scan shows what would change, and a copy of each item is kept so that you can undo.',
					'pleat'
				) }
			</p>
			<ScanForm tool={ tool } />
			<Findings tool={ tool } />
			<Copies tool={ tool } />
		</>
	);
}

domReady( () => {
	const root = document.getElementById( 'pleat-convert' );
	if ( root ) {
		createRoot( root ).render( <Screen /> );
	}
} );
