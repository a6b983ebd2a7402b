import { expect, test } from 'vitest';

import { idFromTitle } from '../../src/editor/slug';
import ids from '../fixtures/title-ids.json';

// The server is held to the same list, in tests/php/server/Markup_Test.php.
test( 'titles in any script get the ids that the server gives', () => {
	expect( Object.keys( ids ).map( idFromTitle ) ).toEqual(
		Object.values( ids )
	);
} );
