/** Cuts a text between characters, never inside one. */
export const shortened = ( text: string, length = 160 ): string =>
	text.length > length
		? `${ text.slice( 0, length ).replace( /[\ud800-\udbff]$/, '' ) }…`
		: text;
