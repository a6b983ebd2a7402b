import { blocks } from '../../examples/markup';
import { storedFixtures, substance } from '../../examples/stored';
import { expect, test } from '../support/fixtures';

// tests/unit/blocks tries each file by itself. This is the editor of the WordPress under test.
test( 'the stored fixtures open valid and save unchanged @core', async ( {
	editor,
} ) => {
	const stored = blocks( ...Object.values( storedFixtures ) );
	await editor.write( stored );
	expect( await editor.invalidBlocks() ).toEqual( [] );
	expect( substance( await editor.getEditedPostContent() ) ).toEqual(
		substance( stored )
	);
} );
