import { expect, test } from 'vitest';

import { visit } from './visit';

test( '“Expand all” skips disabled and filtered-out panels, and its label follows the panels', async () => {
	const page = await visit( 'expand-all' );
	page.get( '#pleat-out' ).hidden = true;
	await page.click( 'Expand all' );
	expect( page.openTitles ).toEqual( [ 'One', 'Two' ] );
	expect( page.button( 'Collapse all' ).ariaExpanded ).toBe( 'true' );
	expect(
		page.button( 'Collapse all' ).getAttribute( 'aria-controls' )
	).toBe( 'pleat-one--content pleat-two--content' );

	await page.click( 'Two' );
	expect( page.button( 'Expand all' ).ariaExpanded ).toBe( 'false' );
	page.pleat.open( 'pleat-two' );
	await page.settle();
	await page.click( 'Collapse all' );
	expect( page.openTitles ).toEqual( [] );
} );

test( 'it reaches targets anywhere, opens what they are in, and passes over one that has gone', async () => {
	const page = await visit( 'toggle-targets' );
	const onlyOpen = page.button( 'Only open' );
	await page.click( onlyOpen );
	await page.click( onlyOpen );
	expect( page.shows( 'About inner.' ) ).toBe( true );
	expect( page.shows( 'About More.' ) ).toBe( true );
	await page.click( 'Hide' );
	expect( page.openTitles ).toEqual( [ 'Outer' ] );
	expect( page.shows( 'About More.' ) ).toBe( false );

	expect( page.button( 'Lost' ).ariaDisabled ).toBe( 'true' );
	await page.click( 'Lost' );
	expect( page.openTitles ).toEqual( [ 'Outer' ] );
} );

test( 'it opens and closes targets that close each other', async () => {
	const page = await visit( 'toggle-rivals' );
	const button = page.button( 'Switch' );
	for ( const count of [ 2, 0 ] ) {
		await page.click( button );
		expect( page.all( '[data-state=open]' ) ).toHaveLength( count );
	}
} );

test( 'a Toggle and a Search act only on the accordion that they name', async () => {
	const page = await visit( 'outside-fields' );
	await page.click( 'Show' );
	expect( page.all( '#second > [data-state=open]' ) ).toHaveLength( 2 );
	await page.search( 'two' );
	expect( page.all( '#second > [hidden]' ) ).toHaveLength( 1 );
	expect( page.all( '#first > :is([hidden],[data-state=open])' ) ).toEqual(
		[]
	);
} );
