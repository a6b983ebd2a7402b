/**
 * A Read More that shows the start of its content while closed.
 */
import { all, closest, contentOf, topOf } from '../../view/dom';
import type { Listen } from '../../../types/pleat';

const PREVIEW = '.wp-block-pleat-read-more[data-preview]';

// The last pixels above the cut are too faded to read.
const FADED = 24;

const bodyOf = ( root: Element ): Element =>
	contentOf( root ).firstElementChild!;

// How far an element reaches below the preview's cut, were nothing scrolled.
export const belowCut = ( element: Element, root: HTMLElement ): number =>
	element.getBoundingClientRect().bottom -
	topOf( bodyOf( root ) ) -
	Number( root.dataset.preview ?? 0 );

// Marks those whose content fits, which need no button.
export function watchPreviews( on: Listen, signal: AbortSignal ): void {
	const sizes = new ResizeObserver( ( entries ) => {
		for ( const { target } of entries ) {
			const root = closest( target, PREVIEW );
			root?.toggleAttribute( 'data-fits', belowCut( target, root ) < 1 );
		}
	} );
	signal.addEventListener( 'abort', () => sizes.disconnect() );

	for ( const root of all( document, PREVIEW ) ) {
		sizes.observe( bodyOf( root ) );
	}
	// The stylesheet has a preview that arrives later announce itself.
	on( 'animationstart', ( { target } ) => {
		if ( ( target as Element ).matches( PREVIEW ) ) {
			sizes.observe( bodyOf( target as Element ) );
		}
	} );
}

// Focus in the faded or clipped part, or a scroll to it by an older browser's find, opens a preview.
export function openIfClipped( { target, type }: Event ): void {
	const root = closest( target, `${ PREVIEW }:not([data-fits])` );
	const content = root && contentOf( root );
	if ( ! root || ! content?.contains( target as Node ) ) {
		return;
	}

	const { scrollTop } = content;
	const isFocusClipped =
		type === 'focusin' && belowCut( target as Element, root ) > -FADED;
	if ( scrollTop > 0 || isFocusClipped ) {
		// The page takes over the scrolling, or the preview would get it back on closing.
		content.scrollTop = 0;
		window.pleat.set( root, true, 'focus' );
		scrollBy( 0, scrollTop );
	}
}
