/**
 * The topics that the server lists for a field with no options of its own.
 */

import { listbox, radioGroup, search } from '../../examples/find';
import {
	accordion,
	blocks,
	closed,
	group,
	panel,
	paragraph,
	queryLoop,
} from '../../examples/markup';
import { expect, test } from '../support/fixtures';
import { duplicateIds } from '../support/page';
import { CLASSIC_THEME } from '../support/site';
import { expectShown, radio, fabrics, expectTopics } from './support';

test( 'the server lists the topics wherever the field is: before, after, beside or above the post', async ( {
	visit,
} ) => {
	const aimed = ( label: string, target = 'fabrics' ) =>
		radioGroup( { label, target } );
	const page = await visit(
		blocks(
			aimed( 'Before' ),
			aimed( 'Shortcode', 'short' ),
			aimed( 'Lost', 'nowhere' ),
			group(
				{},
				group( {}, aimed( 'Grouped' ) ),
				accordion(
					{ anchor: 'fabrics' },
					...fabrics,
					radioGroup( { label: 'Last' } )
				)
			),
			aimed( 'After' ),
			accordion(
				{},
				radioGroup( { label: 'No topics' } ),
				closed( 'Plain' )
			),
			'[pleat_accordion id="short"][pleat_panel title="Satin" topics="Silk"]Shiny.[/pleat_panel][/pleat_accordion]'
		),
		{
			plugin: `${ CLASSIC_THEME }
				add_action( 'wp_body_open', fn() => print do_blocks( '${ aimed( 'Header' ) }' ) );
				add_action( 'loud_classic_sidebar', fn() => print do_blocks( '${ aimed( 'Sidebar' ) }' ) );`,
		}
	);
	for ( const name of [
		'Header',
		'Before',
		'Grouped',
		'Last',
		'After',
		'Sidebar',
	] ) {
		await expectTopics( page, name, 'Linen', 'Wool' );
	}
	await expectTopics( page, 'Shortcode', 'Silk' );
	await expect( page.getByRole( 'radiogroup' ) ).toHaveCount( 7 );
	expect( await duplicateIds( page ) ).toEqual( [] );

	await radio(
		page.getByRole( 'radiogroup', { name: 'Header' } ),
		'Wool'
	).check();
	await radio(
		page.getByRole( 'radiogroup', { name: 'Sidebar' } ),
		'Linen'
	).check();
	await expectShown( page, 'Linsey', 'Plain', 'Satin' );
} );

test( 'panels from a Query Loop take their post’s categories', async ( {
	visit,
	site,
} ) => {
	const word = crypto.randomUUID();
	for ( const name of [ 'Bags & belts', 'Hats' ] ) {
		const { id } = await site.post< { id: number } >( '/wp/v2/categories', {
			name: `${ name } ${ word }`,
		} );
		await site.publish( word, {
			type: 'posts',
			title: `On ${ name }`,
			categories: [ id ],
		} );
	}
	const fromPost = panel(
		'',
		{ metadata: { bindings: { title: { source: 'pleat/post-title' } } } },
		paragraph( 'Text.' )
	);
	const page = await visit(
		accordion(
			{},
			radioGroup(),
			queryLoop( { search: word }, {}, fromPost )
		)
	);

	await expectTopics(
		page,
		'Topic',
		`Bags & belts ${ word }`,
		`Hats ${ word }`
	);
	await radio( page, `Bags & belts ${ word }` ).check();
	await expectShown( page, 'On Bags & belts' );
	await expect(
		page.getByRole( 'main' ).getByRole( 'listitem' )
	).toHaveCount( 1 );
} );

test( 'a feed gets the questions and a form’s options, and no filter', async ( {
	site,
	request,
} ) => {
	const { link } = await site.publish(
		blocks(
			accordion( {}, search(), radioGroup(), ...fabrics ),
			listbox( { label: 'Size' }, 'Small' )
		),
		{ type: 'posts' }
	);
	const feed = await (
		await request.get( `${ link }?feed=rss2&withoutcomments=1` )
	).text();
	expect( feed ).toContain( '<h3>Tweed</h3>' );
	expect( feed ).toMatch( /<li>Small<\/li>/ );
	expect( feed ).not.toMatch( /<input|<select|pleat-topics/ );
} );
