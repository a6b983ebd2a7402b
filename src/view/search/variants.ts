/** Makes a function that respells text, from lists such as `Æ=AE Œ=OE`. */
export function replacerOf( ...lists: string[] ): ( text: string ) => string {
	const spellings = new Map(
		lists
			.flatMap( ( list ) => list.split( ' ' ) )
			.map( ( pair ) => pair.split( '=' ) as [ string, string ] )
	);
	const variant = new RegExp( [ ...spellings.keys() ].join( '|' ), 'g' );
	return ( text ) =>
		text.replace( variant, ( found ) => spellings.get( found )! );
}
