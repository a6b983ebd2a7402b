import { expect, test } from 'vitest';

import { visit } from './visit';

test( '`updateUrl` keeps the address in step without adding to the history', async () => {
	const page = await visit( 'update-url', { suffix: '?from=mail' } );
	const { history, location } = page.window;
	for ( const [ name, ending ] of [
		[ 'One', 'mail#pleat-one' ],
		[ 'Two', 'mail#pleat-two' ],
		[ 'Quiet', 'mail#pleat-two' ],
		[ 'Two', 'mail' ],
	] ) {
		await page.click( name );
		expect( location.href.split( '=' ).at( -1 ) ).toBe( ending );
	}
	expect( history ).toHaveLength( 1 );
} );
