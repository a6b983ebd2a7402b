/**
 * The order of titles in a language.
 */

// From a WordPress locale, such as `de_DE_formal`.
function collatorFor( locale = '' ): Intl.Collator {
	const [ tag ] = /^[a-z]{2,3}(_[A-Z]{2})?/.exec( locale ) ?? [];
	return new Intl.Collator( tag?.replace( '_', '-' ), { numeric: true } );
}

// "¿" and quotation marks decide nothing.
const words = ( title: string ): string =>
	title.replace( /^[^\p{L}\p{N}]+/u, '' );

/** Numbers go by their value, and empty titles last. */
export function compareTitles(
	locale?: string
): ( a: string, b: string ) => number {
	const { compare } = collatorFor( locale );
	return ( a, b ) =>
		Number( ! a ) - Number( ! b ) || compare( words( a ), words( b ) );
}
