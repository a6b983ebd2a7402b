/**
 * Compares titles by the rules of a language.
 */

// The locale is in WordPress’s format, such as `de_DE_formal`.
function collatorFor( locale = '' ): Intl.Collator {
	const [ tag ] = /^[a-z]{2,3}(_[A-Z]{2})?/.exec( locale ) ?? [];
	return new Intl.Collator( tag?.replace( '_', '-' ), { numeric: true } );
}

// Leading punctuation, such as "¿" or a quotation mark, does not affect the
// order.
const words = ( title: string ): string =>
	title.replace( /^[^\p{L}\p{N}]+/u, '' );

/** Numbers sort by their value, and empty titles sort last. */
export function compareTitles(
	locale?: string
): ( a: string, b: string ) => number {
	const { compare } = collatorFor( locale );
	return ( a, b ) =>
		Number( ! a ) - Number( ! b ) || compare( words( a ), words( b ) );
}
