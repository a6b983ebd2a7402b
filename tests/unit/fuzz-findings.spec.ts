/**
 * The texts on which `npm run fuzz` once found a crash or a loss.
 */
import { test } from 'vitest';

import findings from '../fixtures/fuzz.json';
import { PARSERS, withWords } from '../fuzz/parsers';

for ( const [ name, { check } ] of Object.entries( PARSERS ) ) {
	test.each( findings[ name ].wrong )( `${ name }: %j`, ( pattern: string ) =>
		check( withWords( pattern ) )
	);
}
