/** Returns the text with no BOM, and with a line feed for each CR LF or CR. */
export const withLineFeeds = ( text: string ): string =>
	text.replace( /^\ufeff/, '' ).replace( /\r{1,2}\n|\r/g, '\n' );

/**
 * Word and Unicode have more characters that break a line. They do not end a
 * row of a table, so a cell is given to this only once it has been parsed.
 */
export const withAllLineFeeds = ( text: string ): string =>
	withLineFeeds( text ).replace( /[\v\f\u0085\u2028\u2029]/g, '\n' );
