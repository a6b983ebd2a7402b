import { createRoot } from '@wordpress/element';

/** A dialog has a root of its own, since the menu or snackbar that opens it closes. */
export function openDialog(
	render: ( close: () => void ) => JSX.Element
): void {
	const root = createRoot( document.createElement( 'div' ) );
	// The dialog returns the focus to where it found it, so it waits until the
	// menu has closed.
	window.setTimeout( () => root.render( render( () => root.unmount() ) ) );
}
