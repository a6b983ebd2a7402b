/**
 * Finds an option by the letters that were just typed.
 */

// A pause longer than this, in milliseconds, starts a new word.
const PAUSE = 600;

let word = '';
let lastTypedAt = 0;

export function isMidWord( now: number ): boolean {
	return word !== '' && now - lastTypedAt <= PAUSE;
}

export function endWord(): void {
	word = '';
}

/** Adds a letter, and gives the word so far. */
export function addLetter( letter: string, now: number ): string {
	word = isMidWord( now ) ? word + letter : letter;
	lastTypedAt = now;
	return word;
}

/** Without case or accents. */
function fold( text: string ): string {
	return text
		.normalize( 'NFD' )
		.toUpperCase()
		.replace( /[\u0300-\u036f]/g, '' );
}

/**
 * A word finds the option that starts with it; one letter, repeated, visits
 * each that does. The search goes round from `current`, which may be -1.
 */
export function findTyped< Option extends { label: string } >(
	typed: string,
	options: Option[],
	current: number
): Option | undefined {
	const letters = [ ...typed ].map( fold );
	const isOneLetter = new Set( letters ).size === 1;
	const start = isOneLetter ? letters[ 0 ] : letters.join( '' );
	const from = isOneLetter ? current + 1 : Math.max( current, 0 );

	return [ ...options.slice( from ), ...options.slice( 0, from ) ].find(
		( { label } ) => fold( label ).startsWith( start )
	);
}
