/**
 * What Read More adds to the core: its label, groups, focus and the preview.
 */
import {
	all,
	closest,
	contentOf,
	isOpen,
	topOf,
	triggerOf,
} from '../../view/dom';
import { feature } from '../../view/feature';
import { switchLabel } from '../../view/label';

const READ_MORE = '.wp-block-pleat-read-more';
const PREVIEW = READ_MORE + '[data-preview]';

// How far an element reaches below the preview's cut, were nothing scrolled.
const belowCut = ( element: Element, root: HTMLElement ): number =>
	element.getBoundingClientRect().bottom -
	topOf( contentOf( root ).firstElementChild! ) -
	+( root.dataset.preview || 0 );

function moveFocusIn( root: HTMLElement ): void {
	const content = contentOf( root );
	const field =
		'focusOnOpen' in root.dataset &&
		all( content, ':enabled:is(input,select,textarea)' ).find(
			( { offsetHeight } ) => offsetHeight
		);

	if ( field ) {
		field.focus();
	} else if (
		content.nextElementSibling?.contains( document.activeElement )
	) {
		// From a button after the text, a screen reader would go on past what has just opened.
		const start =
			all( content, ':scope>*>*' ).find(
				( block ) => belowCut( block, root ) > 0
			) || content;
		if ( start.tabIndex < 0 ) {
			start.tabIndex = -1;
		}
		start.focus( { preventScroll: true } );
	}
}

feature( 'readMore', ( on, signal ) => {
	const sizes = new ResizeObserver( ( entries ) =>
		entries.forEach( ( { target } ) => {
			const root = closest( target, PREVIEW );
			root?.toggleAttribute( 'data-fits', belowCut( target, root ) < 1 );
		} )
	);
	const prepare = ( root: HTMLElement ): void => {
		switchLabel( triggerOf( root ), isOpen( root ) );
		if ( root.dataset.preview ) {
			sizes.observe( contentOf( root ).firstElementChild! );
		}
	};
	all( document, READ_MORE + '[data-state]' ).forEach( prepare );
	on(
		'animationstart',
		( { target } ) =>
			( target as Element ).matches( PREVIEW ) &&
			prepare( target as HTMLElement )
	);
	signal.addEventListener( 'abort', () => sizes.disconnect() );

	on( 'pleat:toggle', ( { target, detail: { open, cause } } ) => {
		const root = target as HTMLElement;
		if ( ! root.matches( READ_MORE ) ) {
			return;
		}
		const isAsked = /trigger|button|api/.test( cause );
		switchLabel( triggerOf( root ), open );

		if ( open && cause !== 'width' ) {
			all( document, READ_MORE + '[data-group]' ).forEach( ( other ) => {
				if (
					other.dataset.group === root.dataset.group &&
					! other.contains( root )
				) {
					window.pleat.set( other, false, cause, isAsked );
				}
			} );
			if ( isAsked ) {
				moveFocusIn( root );
			}
		}
	} );

	// Focus in the faded or clipped part, or a scroll to it by an older browser's find, opens a preview.
	const expand = ( { target, type }: Event ): void => {
		const root = closest( target, PREVIEW + ':not([data-fits])' );
		const content = root && contentOf( root );
		if (
			content?.contains( target as Node ) &&
			( content.scrollTop ||
				( type !== 'scroll' &&
					belowCut( target as Element, root! ) > -24 ) )
		) {
			// The page takes over the scrolling, or the preview would get it back on closing.
			const { scrollTop } = content;
			content.scrollTop = 0;
			window.pleat.set( root!, true, 'focus' );
			scrollBy( 0, scrollTop );
		}
	};
	on( 'focusin', expand );
	on( 'scroll', expand, true );
} );
