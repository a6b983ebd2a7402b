/**
 * The least that must hold on any PHP. The matrix runs this on 7.4.
 */
import { demoContent } from '../examples';
import { expect, test } from './support/fixtures';

test( 'this PHP can parse each of the plugin’s files', async ( { site } ) => {
	const errors = await site.post< Record< string, string | null > >(
		'/pleat-test/v1/parse'
	);
	expect( Object.keys( errors ) ).toEqual(
		expect.arrayContaining( [ 'uninstall.php', 'includes/hooks.php' ] )
	);
	expect(
		Object.entries( errors ).filter( ( [ , error ] ) => error )
	).toEqual( [] );
} );

test( 'the demo page renders without a notice, and a panel opens', async ( {
	visit,
} ) => {
	const page = await visit( demoContent );
	const closed = page
		.getByRole( 'main' )
		.getByRole( 'button', { expanded: false } )
		.first();
	const trigger = page.locator(
		`[id="${ await closed.getAttribute( 'id' ) }"]`
	);
	await trigger.click();
	await expect( trigger ).toHaveAttribute( 'aria-expanded', 'true' );
} );
