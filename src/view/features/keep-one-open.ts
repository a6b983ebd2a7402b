// Marks the last open panel as one that cannot be toggled, which the core respects.
import { accordionOf, all, isOpen, panelsOf, triggerOf } from '../dom';
import { feature } from '../feature';

const ACCORDION = '[data-keep-one-open]';

function update( accordion: HTMLElement ): void {
	const panels = panelsOf( accordion );
	const open = panels.filter( isOpen );

	panels.forEach( ( panel ) => {
		if ( ! ( 'disabled' in panel.dataset ) ) {
			const trigger = triggerOf( panel );
			if ( panel === open[ 0 ] && ! open[ 1 ] ) {
				trigger.setAttribute( 'aria-disabled', 'true' );
			} else {
				trigger.removeAttribute( 'aria-disabled' );
			}
		}
	} );
}

feature( 'keepOneOpen', ( on ) => {
	on(
		'pleat:toggle',
		( { target } ) => {
			const accordion = accordionOf( target as Element );
			if ( accordion && accordion.matches( ACCORDION ) ) {
				update( accordion );
			}
		},
		true
	);
	all( document, ACCORDION ).forEach( update );
} );
