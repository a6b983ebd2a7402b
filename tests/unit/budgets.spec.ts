/**
 * What visitors download, in gzipped bytes. That a page loads these files and
 * no others is tested in tests/php/visitor/Loaded_Files_Test.php.
 */
import { expect, test } from 'vitest';

import { BUDGETS, gzippedSize } from '../bench/budgets';

for ( const [ name, { files, bytes } ] of Object.entries( BUDGETS ) ) {
	test( `${ name }: at most ${ bytes } bytes`, () => {
		expect( gzippedSize( files ) ).toBeLessThanOrEqual( bytes );
	} );
}
