/**
 * Where the pop-up goes. It is in the top layer, which nothing clips, so it is
 * placed against the viewport.
 */
import { isRightToLeft } from './parts';
import type { Parts } from './parts';

// In pixels: from the pop-up to the viewport's edge, and to the control.
const MARGIN = 8;
const GAP = 4;

/** Under the control, or above it if there is too little room and more above. */
export function place( { combobox, list }: Parts ): void {
	const control = combobox.getBoundingClientRect();
	const viewportWidth = document.documentElement.clientWidth;
	const { style } = list;

	// The width comes first, as it decides where the labels wrap.
	style.left = `${ MARGIN }px`;
	style.minWidth = `${ Math.min( control.width, viewportWidth - 2 * MARGIN ) }px`;

	const roomAbove = control.top - 2 * MARGIN;
	const roomBelow = innerHeight - control.bottom - 2 * MARGIN;
	const isAbove = list.scrollHeight > roomBelow && roomAbove > roomBelow;
	list.toggleAttribute( 'data-above', isAbove );
	style.maxHeight = `${ isAbove ? roomAbove : roomBelow }px`;

	const { offsetWidth: width, offsetHeight: height } = list;
	const top = isAbove ? control.top - GAP - height : control.bottom + GAP;
	const inLine = isRightToLeft( list ) ? control.right - width : control.left;
	const farthest = viewportWidth - MARGIN - width;
	style.top = `${ top }px`;
	style.left = `${ Math.max( MARGIN, Math.min( inLine, farthest ) ) }px`;
}
