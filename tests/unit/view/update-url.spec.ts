import fc from 'fast-check';
import { expect, test } from 'vitest';

import { addEntryKeys, take, visits } from './steps';
import { visit } from './visit';
import { runs } from '../properties/generate';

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

test( 'the address follows a search, a topic, a Toggle, a script and a Read More', async () => {
	const page = await visit( 'desk-update-url' );
	for ( const [ step, hash ] of [
		[ () => page.chooseTopic( 'All' ), '' ],
		[ () => page.click( 'Tweed' ), '#tweed' ],
		[ () => page.search( 'nylon' ), '#nylon' ],
		[ () => page.search( 'zzzz' ), '' ],
		[ () => page.search( '' ), '#tweed' ],
		[ () => page.chooseTopic( 'Linen' ), '' ],
		[ () => page.chooseTopic( 'All' ), '#tweed' ],
		[ () => page.click( 'Felt, please' ), '#felt' ],
		[ () => page.pleat.open( 'lining' ), '#lining' ],
		[ () => page.click( 'Lining' ), '#felt' ],
		[ () => page.pleat.open( 'nylon' ), '#nylon' ],
		[ () => page.click( 'Read less' ), '#felt' ],
		[ () => page.pleat.close( 'desk' ), '' ],
	] as const ) {
		await step();
		await page.settle();
		expect( page.window.location.hash, String( step ) ).toBe( hash );
	}
} );

test( 'an anchor of something else stays until the visitor opens a panel', async () => {
	const page = await visit( 'desk-update-url', { suffix: '#end' } );
	await page.chooseTopic( 'Wool' );
	expect( page.window.location.hash ).toBe( '#end' );
	await page.click( 'Tweed' );
	expect( page.window.location.hash ).toBe( '#tweed' );
} );

test.each( [ 'desk-update-url', 'desk-single-update-url' ] as const )(
	'after any visit, the address names an answer that shows, or none if none does: %s',
	( name ) =>
		fc.assert(
			fc.asyncProperty( visits, async ( steps ) => {
				const page = await visit( name, { prepare: addEntryKeys } );
				for ( const step of steps ) {
					await take( page, step );
					const shown = page
						.all( '.wp-block-pleat-panel[data-state=open]' )
						.filter( ( panel ) => ! panel.closest( '[hidden]' ) )
						.map( ( { id } ) => `#${ id }` );
					expect( [
						...( shown.length ? shown : [ '' ] ),
						'#end',
					] ).toContain( page.window.location.hash );
				}
			} ),
			runs( 3, 1 )
		)
);
