// The id of a panel that has no anchor; includes/blocks/parts/titles.php must give the same.
export function idFromTitle( text: string ): string {
	const slug = text
		.toLowerCase()
		.replace( /['’]/g, '' )
		.replace( /[^\p{L}\p{M}\p{N}]+/gu, '-' )
		.replace( /^-/, '' );
	const short = [ ...slug ].slice( 0, 60 ).join( '' ).replace( /-$/, '' );
	return `pleat-${ short || 'panel' }`;
}
