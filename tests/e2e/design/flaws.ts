/**
 * What can be measured of a finished look. It runs in the page, and returns a
 * line for each flaw.
 */
export function findFlaws(): string[] {
	const P = '.wp-block-pleat-panel';
	const ROOT = '.wp-block-pleat-accordion, .wp-block-pleat-read-more';
	const SURFACE = `${ ROOT }, ${ P }, ${ P }__trigger`;
	const TEXT = `${ P }__number, ${ P }__title, ${ P }__badge, ${ P }__subtitle, ${ P }__link, [data-state=open] > * > * > p, .pleat-field__label`;
	const OBJECT = `${ P }__image, ${ P }__icon, ${ P }__badge, input, .wp-block-pleat-toggle__button, .wp-block-pleat-read-more__trigger`;

	const style = ( element: Element ) => getComputedStyle( element );
	const isPainted = ( element: Element ) =>
		style( element ).backgroundColor !== 'rgba(0, 0, 0, 0)';
	const borderOf = ( element: Element ) =>
		parseFloat( style( element ).borderLeftWidth );

	const canvas = new OffscreenCanvas( 1, 1 ).getContext( '2d', {
		willReadFrequently: true,
	} )!;
	/** Of colours painted one over another, as WCAG defines it. */
	function luminance( colors: string[] ) {
		for ( const color of [ '#fff', ...colors ] ) {
			canvas.fillStyle = color;
			canvas.fillRect( 0, 0, 1, 1 );
		}
		const [ r, g, b ] = [ ...canvas.getImageData( 0, 0, 1, 1 ).data ].map(
			( value ) =>
				value <= 10
					? value / 255 / 12.92
					: ( ( value / 255 + 0.055 ) / 1.055 ) ** 2.4
		);
		return 0.2126 * r + 0.7152 * g + 0.0722 * b;
	}

	/** A title's background runs on behind the link beside it, so only heights are compared. */
	function contrastOf( element: Element, root: Element ) {
		const { top, bottom } = element.getBoundingClientRect();
		const behind = [
			document.body,
			root,
			...root.querySelectorAll( SURFACE ),
		]
			.filter( ( layer ) => {
				const box = layer.getBoundingClientRect();
				return box.top < bottom - 1 && box.bottom > top + 1;
			} )
			.map( ( layer ) => style( layer ).backgroundColor );
		const [ dark, light ] = [
			luminance( behind ),
			luminance( [ ...behind, style( element ).color ] ),
		].sort( ( a, b ) => a - b );
		return ( light + 0.05 ) / ( dark + 0.05 );
	}

	function touchesEdge( element: Element, box: DOMRect ) {
		const surface = element.parentElement!.closest( SURFACE );
		if ( ! surface ) {
			return box.left < 0 || box.right > innerWidth;
		}
		const { top, right, bottom, left } = surface.getBoundingClientRect();
		const room = Math.min(
			box.top - top,
			right - box.right,
			bottom - box.bottom,
			box.left - left
		);
		const isSeen = isPainted( surface ) || borderOf( surface ) > 0;
		return room < ( isSeen ? 6 : -1 ) || touchesEdge( surface, box );
	}

	function wordsOf( element: Element ) {
		const text = element.firstChild!;
		return [ ...text.textContent!.matchAll( /\S+/g ) ].map( ( found ) => {
			const range = new Range();
			range.setStart( text, found.index );
			range.setEnd( text, found.index + found[ 0 ].length );
			return range;
		} );
	}

	/** Hit testing follows a rounded corner, so nothing should be found just outside one. */
	function pokesOut( frame: Element ) {
		// A gentler curve is within a pixel or two of its corner.
		if (
			parseFloat( style( frame ).borderTopLeftRadius ) < 12 &&
			parseFloat( style( frame ).borderBottomLeftRadius ) < 12
		) {
			return false;
		}
		frame.scrollIntoView( { block: 'nearest', behavior: 'instant' } );
		const { top, right, bottom, left } = frame.getBoundingClientRect();
		const by = borderOf( frame ) + 0.5;
		return (
			[
				[ 'borderTopLeftRadius', left + by, top + by ],
				[ 'borderTopRightRadius', right - by - 1, top + by ],
				[ 'borderBottomLeftRadius', left + by, bottom - by - 1 ],
				[ 'borderBottomRightRadius', right - by - 1, bottom - by - 1 ],
			] as const
		 ).some(
			( [ corner, x, y ] ) =>
				parseFloat( style( frame )[ corner ] ) > 12 &&
				document
					.elementsFromPoint( x, y )
					.some(
						( found ) =>
							found !== frame &&
							frame.contains( found ) &&
							isPainted( found )
					)
		);
	}

	const flaws = new Set< string >();
	document.querySelectorAll( ROOT ).forEach( ( root, index ) => {
		const report = ( isFlawed: boolean, flaw: string ) =>
			isFlawed && flaws.add( `Sample ${ index }: ${ flaw }` );

		for ( const element of root.querySelectorAll( TEXT ) ) {
			report(
				contrastOf( element, root ) < 4.5,
				`“${ element.textContent }” lacks contrast`
			);
			for ( const word of wordsOf( element ) ) {
				const box = word.getBoundingClientRect();
				report(
					word.getClientRects().length > 1,
					`“${ word }” is split`
				);
				report(
					touchesEdge( element, box ),
					`“${ word }” touches an edge`
				);
			}
		}
		for ( const element of root.querySelectorAll( OBJECT ) ) {
			report(
				touchesEdge( element, element.getBoundingClientRect() ),
				`${ element.className || element.localName } touches an edge`
			);
		}
		for ( const frame of [ root, ...root.querySelectorAll( P ) ] ) {
			report( pokesOut( frame ), 'a background pokes out of a corner' );
		}
	} );
	return [ ...flaws ];
}
