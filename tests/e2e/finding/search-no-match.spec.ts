/**
 * What Search shows when no panel answers the question.
 */
import type { Page } from '@playwright/test';

import { about, radioGroup, search } from '../../examples/find';
import {
	accordion,
	block,
	closed,
	heading,
	open,
	panel,
	paragraph,
	queryLoop,
} from '../../examples/markup';
import { expect, test } from '../support/fixtures';
import { expectOpen } from '../support/page';
import { expectShown, searchbox, status } from './support';

const ELSEWHERE = 'can I bring a parcel of cheese on the ferry to Denmark';

/** The lines that the post shows, without what only screen readers get. */
const lines = ( page: Page ) =>
	page.locator( '.entry-content' ).evaluate( ( post: HTMLElement ) => {
		post.querySelectorAll( '[aria-live=polite]' ).forEach( ( speaker ) =>
			speaker.replaceChildren()
		);
		return post.innerText.split( /\n+/ );
	} );

test( 'the closest panels show closed, between the topics and the author’s own text, in the site’s language', async ( {
	visit,
} ) => {
	const page = await visit(
		accordion(
			{ className: 'is-style-boxed' },
			search( { emptyText: 'Write to us.' } ),
			radioGroup( { className: 'is-style-pills' } ),
			about( 'Sizes', 'Fit' ),
			heading( 'Orders' ),
			closed( 'Refunds' ),
			open( 'Delivery', paragraph( 'Each parcel takes two days.' ) )
		),
		{
			plugin: `add_filter( 'gettext_pleat', fn( $text ) => str_replace( 'These come closest', 'Am <b>nächsten', $text ) );`,
		}
	);
	await searchbox( page ).fill( ELSEWHERE );
	expect( await lines( page ) ).toEqual( [
		'Search',
		'Nothing found',
		'Topic',
		'All',
		'Fit',
		'No exact answer. Am <b>nächsten:',
		'Orders',
		'Delivery',
		'Write to us.',
	] );

	await page.emulateMedia( { media: 'print' } );
	await expect( page.locator( '.pleat-field__note' ) ).toBeHidden();
	await page.emulateMedia( { media: 'screen' } );
	await searchbox( page ).clear();
	await expectOpen( page, 'Delivery' );
	await expect( page.locator( '.pleat-field__note' ) ).toHaveCount( 0 );
} );

test( 'a paged Query Loop keeps Next, and says where else to look', async ( {
	visit,
	site,
} ) => {
	const word = crypto.randomUUID();
	for ( const name of [ 'Cancelling', 'Refunds' ] ) {
		await site.publish( paragraph( word ), { type: 'posts', title: name } );
	}
	const page = await visit(
		accordion(
			{},
			search(),
			queryLoop(
				{ search: word, perPage: 1 },
				{},
				panel(
					'',
					{
						metadata: {
							bindings: { title: { source: 'pleat/post-title' } },
						},
					},
					paragraph( 'Text.' )
				),
				block(
					'query-pagination',
					{},
					block( 'query-pagination-next' )
				)
			)
		)
	);
	await searchbox( page ).fill( 'refund' );
	expect( await lines( page ) ).toEqual( [
		'Search',
		'Nothing found',
		'Nothing on this page of the list matches. Try its other pages.',
		'Next Page',
	] );

	await page.getByRole( 'link', { name: 'Next Page' } ).click();
	await expectShown( page, 'Refunds' );
	await page.waitForLoadState();
	await searchbox( page ).fill( 'refund' );
	await expect( status( page ) ).toHaveText( '1 result' );
	await expect( page.locator( '.pleat-field__note' ) ).toHaveCount( 0 );
} );
