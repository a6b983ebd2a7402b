/**
 * What Read More adds to the view script: its label, groups, focus and the preview.
 */
import type { Cause } from '../../../types/pleat';
import { all, contentOf, isOpen, triggerOf } from '../../view/dom';
import { feature } from '../../view/feature';
import { switchLabel } from '../../view/label';
import { belowCut, openIfClipped, watchPreviews } from './preview';

const READ_MORE = '.wp-block-pleat-read-more[data-state]';

// The causes where someone has asked for this very Read More.
const ASKED_FOR: Cause[] = [ 'trigger', 'button', 'api' ];

const updateLabel = ( root: HTMLElement ): void =>
	switchLabel( triggerOf( root ), isOpen( root ) );

function closeRestOfGroup( root: HTMLElement, cause: Cause ): void {
	for ( const other of all( document, `${ READ_MORE }[data-group]` ) ) {
		if (
			other.dataset.group === root.dataset.group &&
			! other.contains( root )
		) {
			window.pleat.set(
				other,
				false,
				cause,
				ASKED_FOR.includes( cause )
			);
		}
	}
}

const firstField = ( content: HTMLElement ): HTMLElement | undefined =>
	all( content, ':enabled:is(input,select,textarea)' ).find(
		( field ) => field.offsetHeight > 0
	);

// The first block that was not wholly shown, or its title if it is a panel.
function firstNewText( root: HTMLElement ): HTMLElement {
	const content = contentOf( root );
	const block =
		all( content, ':scope>*>*' ).find(
			( candidate ) => belowCut( candidate, root ) > 0
		) ?? content;
	return block.matches( '.wp-block-pleat-panel[data-state]' )
		? triggerOf( block )
		: block;
}

function focusText( text: HTMLElement ): void {
	// Chromium names a focusable paragraph by its text, and Orca then says both.
	if ( text.matches( 'p:not([role],[tabindex])' ) ) {
		text.role = 'article';
		const restore = (): void => {
			text.removeAttribute( 'role' );
			text.removeAttribute( 'tabindex' );
		};
		text.addEventListener( 'blur', restore, { once: true } );
	}
	if ( text.tabIndex < 0 ) {
		text.tabIndex = -1;
	}
	text.focus( { preventScroll: true } );
}

function moveFocusIn( root: HTMLElement ): void {
	const content = contentOf( root );
	const field = 'focusOnOpen' in root.dataset && firstField( content );
	const control = root.lastElementChild!;

	if ( field ) {
		field.focus();
	} else if (
		control !== content &&
		control.contains( document.activeElement )
	) {
		// From a button after the text, a screen reader would go on past what has just opened.
		focusText( firstNewText( root ) );
	}
}

feature( 'readMore', ( on, signal ) => {
	all( document, READ_MORE ).forEach( updateLabel );
	watchPreviews( on, signal );
	on( 'focusin', openIfClipped );
	on( 'scroll', openIfClipped );

	on( 'pleat:toggle', ( { target, detail: { open, cause } } ) => {
		const root = target as HTMLElement;
		if ( ! root.matches( READ_MORE ) ) {
			return;
		}
		updateLabel( root );
		if ( open && cause !== 'width' ) {
			closeRestOfGroup( root, cause );
		}
		if ( open && ASKED_FOR.includes( cause ) ) {
			moveFocusIn( root );
		}
	} );
} );
