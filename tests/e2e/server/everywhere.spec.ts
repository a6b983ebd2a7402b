import { readFileSync } from 'node:fs';

import {
	accordion,
	block,
	blocks,
	closed,
	group,
	overridable,
	panel,
	paragraph,
	readMore,
	toggle,
} from '../../examples/markup';
import { expect, test } from '../support/fixtures';
import { answer, duplicateIds, title } from '../support/page';
import { CLASSIC_THEME } from '../support/site';

const asPhp = ( text ) => `base64_decode( '${ btoa( text ) }' )`;

test( 'it works in a template and a template part', async ( { visit } ) => {
	const inTemplate = ( name ) =>
		asPhp( accordion( {}, closed( name ), closed( 'Same' ) ) );
	const page = await visit( accordion( {}, closed( 'Same' ) ), {
		plugin: `
			add_filter( 'template_include', function ( $file ) {
				$GLOBALS['_wp_current_template_content'] .= ${ inTemplate( 'Template' ) };
				return $file;
			} );
			add_filter( 'get_block_file_template', function ( $part, $id ) {
				$part->content .= 'twentytwentyfive//footer' === $id ? ${ inTemplate( 'Part' ) } : '';
				return $part;
			}, 10, 2 );`,
	} );
	for ( const name of [ 'Template', 'Part' ] ) {
		await title( page, name ).click();
		await expect( answer( page, name ) ).toBeVisible();
	}
	expect( await duplicateIds( page ) ).toEqual( [] );
} );

test( 'it works in a classic theme’s widget', async ( { visit } ) => {
	const page = await visit( paragraph( 'No accordion here.' ), {
		plugin: `${ CLASSIC_THEME } add_action( 'loud_classic_sidebar', fn() => the_widget( 'WP_Widget_Block', array( 'content' => ${ asPhp( accordion( {}, closed( 'Widget' ) ) ) } ) ) );`,
	} );
	await title( page, 'Widget' ).click();
	await expect( answer( page, 'Widget' ) ).toBeVisible();
	await expect( title( page, 'Widget' ) ).toHaveCSS( 'display', 'flex' );
} );

test( 'REST, excerpts, feeds and search each get what suits them', async ( {
	site,
	request,
} ) => {
	const word = `Q${ Date.now() }`;
	const content = blocks(
		group(
			{},
			accordion(
				{ headingLevel: 2 },
				toggle(),
				panel(
					`${ word } <em>ships</em>?`,
					{ anchor: 'ships' },
					paragraph( 'Yes.' ),
					accordion( {}, closed( 'Inner' ) )
				),
				panel( 'Secret', { metadata: { blockVisibility: false } } )
			)
		),
		readMore( {}, paragraph( 'The end.' ) )
	);
	await site.publish( content, { type: 'posts' } );
	await site.publish( content, { type: 'posts' } );

	const found = await (
		await request.get( `wp-json/wp/v2/posts?search=${ word }` )
	).json();
	expect( found ).toHaveLength( 2 );
	for ( const post of found ) {
		expect( post.content.rendered ).toMatch(
			/id="ships".*<h2.*aria-expanded="false"/s
		);
		expect( post.excerpt.rendered.trim() ).toBe(
			`<p>${ word } ships? Yes. Inner About Inner. The end.</p>`
		);
	}

	const feed = await ( await request.get( `?feed=rss2&s=${ word }` ) ).text();
	expect( feed ).toMatch(
		new RegExp(
			`<h2>${ word } <em>ships</em>\\?</h2>.*Yes\\..*<h3>Inner</h3>.*The end\\.`,
			's'
		)
	);
	expect( feed ).not.toMatch( /<button|hidden|pleat-/ );
} );

test( 'a synced pattern renders with its overridden title and paragraph', async ( {
	site,
} ) => {
	const { id } = await site.publish(
		accordion(
			{},
			panel(
				'Question',
				overridable( 'q' ),
				block( 'paragraph', overridable( 'a' ), '<p>Answer</p>' )
			)
		),
		{ type: 'blocks' }
	);
	const rendered = await site.render(
		blocks(
			block( 'block', {
				ref: id,
				content: {
					q: { title: 'Own <em>title</em><a href="#">!</a>' },
					a: { content: 'Own answer' },
				},
			} ),
			block( 'block', { ref: id } )
		)
	);
	expect( rendered ).toMatch(
		/>Own <em>title<\/em>!<.*Own answer.*>Question<.*>Answer</s
	);
} );

test( 'translation plugins are offered every text of every block', async ( {
	site,
} ) => {
	const config = readFileSync( 'wpml-config.xml', 'utf8' );
	const blockTypes = await site.admin.rest( {
		path: '/wp/v2/block-types/pleat',
	} );
	const TEXTS = [
		'subtitle',
		'badge',
		'topics',
		'label',
		'openLabel',
		'moreLabel',
		'lessLabel',
		'placeholder',
		'description',
	];

	expect( config ).toContain( '<xpath>//h3</xpath>' );
	for ( const { name, attributes } of blockTypes ) {
		const offered =
			config.match(
				new RegExp(
					`type="${ name }"[^>]*?(/>|>.*?</gutenberg-block>)`,
					's'
				)
			)?.[ 0 ] ?? '';
		expect(
			TEXTS.filter(
				( text ) =>
					text in attributes &&
					! offered.includes( `name="${ text }"` )
			),
			name
		).toEqual( [] );
	}
} );
