import { getBlockType, parse } from '@wordpress/blocks';
import { beforeEach, describe, expect, onTestFinished, test } from 'vitest';

import {
	loadSharedQuestions,
	matching,
	addSharedQuestions,
} from '../../../src/authoring/sharing/picker';
import { destinationAtEnd } from '../../../src/authoring/insert';
import { runOfPanels, share } from '../../../src/authoring/sharing/share';
import { shortcodeOf } from '../../../src/authoring/sharing/sidebar';
import {
	accordion,
	block,
	blocks,
	closed,
	columns,
	group,
	heading,
	html,
	overridable,
	panel,
	paragraph,
} from '../../examples/markup';
import { blank, named, panels, sketch } from '../authoring/posts';
import { expectUndo, idOf, post, tool } from '../authoring/steps';
import { actions, selectBlock, step, store, write } from '../support/editor';
import { addPattern, site, startSite } from './site';

beforeEach( startSite );

const SHARE = 'Share these questions';
const HIDDEN = { metadata: { blockVisibility: false } };

const stored = () => [ ...site.patterns.values() ][ 0 ].content.raw;
const storedAnchors = () =>
	parse( stored() ).map( ( { attributes } ) => attributes.anchor );

const shareAll = ( nth = 0 ) =>
	share(
		runOfPanels( store.getBlocks( idOf( 'pleat/accordion', nth ) ) ).map(
			( { clientId } ) => clientId
		),
		'Shipping'
	);

test( 'the panels become a pattern in their place, in one step to undo', async () => {
	const markup = accordion(
		{},
		block( 'pleat/search' ),
		heading( 'First' ),
		...panels( 'A' ),
		heading( 'Second' ),
		columns( panels( 'B' ), panels( 'C' ) ),
		paragraph( 'Ask us.' )
	);
	await write( markup );
	await step( shareAll );

	expect( post() ).toBe( 'accordion[ search | block | Ask us. ]' );
	expect( sketch( stored() ) ).toBe(
		`<h2>First</h2> | ${ named( 'A' ) } | <h2>Second</h2> | ${ named( 'B', 'C' ) }`
	);
	await expectUndo( markup );
} );

test.each( [ HIDDEN, { className: 'hidden' }, { membersOnly: true } ] )(
	'a group with %j goes with its panels, as it may hide them',
	async ( attributes ) => {
		// A plugin adds an attribute of its own.
		const declared = getBlockType( 'core/group' ).attributes;
		declared.membersOnly = { type: 'boolean' };
		onTestFinished( () => delete declared.membersOnly );

		await write(
			accordion( {}, ...panels( 'A' ), group( {}, ...panels( 'B' ) ) )
		);
		await step( () =>
			actions.updateBlockAttributes( idOf( 'core/group' ), attributes )
		);
		await step( shareAll );
		expect( parse( stored() )[ 1 ].attributes ).toMatchObject( attributes );
	}
);

test.each( [
	[ 'nothing', '', [ 'pleat-fees', 'pleat-fees-2', 'own' ] ],
	[
		'the same title',
		accordion( {}, closed( 'Fees' ) ),
		[ 'pleat-fees-2', 'pleat-fees-3', 'own' ],
	],
	[
		'the same anchor',
		accordion( {}, panel( 'X', { anchor: 'own' } ) ),
		[ 'pleat-fees', 'pleat-fees-2', 'own-2' ],
	],
	[
		'a hidden panel',
		accordion( HIDDEN, closed( 'Fees' ) ),
		[ 'pleat-fees', 'pleat-fees-2', 'own' ],
	],
	[
		'an earlier page',
		blocks(
			accordion( {}, closed( 'Fees' ) ),
			block( 'nextpage', {}, '<!--nextpage-->' )
		),
		[ 'pleat-fees', 'pleat-fees-2', 'own' ],
	],
] )(
	'after %s, each panel keeps the id that it had',
	async ( _, before, anchors ) => {
		await write(
			blocks(
				before,
				accordion(
					{},
					closed( 'Fees?' ),
					closed( '<em>Fees</em>' ),
					panel( 'Tax', { anchor: 'own' } )
				)
			)
		);
		await step( () => shareAll( before ? 1 : 0 ) );
		expect( storedAnchors() ).toEqual( anchors );
	}
);

test( 'a highlight is shared, though the site trims its style for an author', async () => {
	const CLEAR = 'background-color:rgba(0, 0, 0, 0);';
	await write(
		accordion(
			{},
			closed(
				'A',
				paragraph( `<mark style="${ CLEAR }color:#c00">Yes</mark>` )
			)
		)
	);
	site.onSave = ( fields ) => ( {
		...fields,
		content: fields.content.replace( CLEAR, '' ),
	} );
	await step( shareAll );
	expect( post() ).toBe( 'accordion[ block ]' );
	expect( stored() ).toContain( '<mark style="color:#c00">' );
} );

describe( 'the post stays as it was, and no pattern is left,', () => {
	const FRAME = html( '<iframe src="https://example.com/map"></iframe>' );

	test.each( [
		[
			'if the request fails',
			closed( 'A' ),
			() => {
				throw new Error( 'You are probably offline.' );
			},
			'offline',
		],
		[
			'if the site removes some HTML',
			closed( 'A', FRAME ),
			( fields ) => ( {
				...fields,
				content: fields.content.replace( /<iframe.*iframe>/, '' ),
			} ),
			'would be lost',
		],
		[
			'if the site holds the pattern back',
			closed( 'A' ),
			( fields ) => ( { ...fields, status: 'pending' } ),
			'did not publish',
		],
		[
			'if an answer has a footnote',
			closed(
				'A',
				paragraph(
					'Yes<sup data-fn="x" class="fn"><a href="#x" id="x-link">1</a></sup>'
				)
			),
			( fields ) => fields,
			'Footnotes',
		],
		[
			'if pages override a title',
			panel( 'A', overridable( 'Title' ) ),
			( fields ) => fields,
			'override',
		],
	] )( '%s', async ( _, content, onSave, cause ) => {
		await write( accordion( {}, content ) );
		const before = store.getBlocks();
		site.onSave = onSave;
		await step( () => expect( shareAll() ).rejects.toThrow( cause ) );
		expect( store.getBlocks() ).toBe( before );
		expect( site.patterns.size ).toBe( 0 );
	} );

	test( 'if a panel changes meanwhile', async () => {
		await write( accordion( {}, ...panels( 'A' ) ) );
		await step( () => {
			const request = shareAll();
			actions.updateBlockAttributes( idOf( 'pleat/panel' ), {
				title: 'B',
			} );
			return expect( request ).rejects.toThrow( 'changed' );
		} );
		expect( post() ).toBe( 'accordion[ B → a ]' );
		expect( site.patterns.size ).toBe( 0 );
	} );
} );

test( 'sharing is offered only to those who may create patterns, for panels that may be removed', async () => {
	await write(
		blocks(
			accordion( {}, closed( 'A' ) ),
			accordion( {}, panel( 'B', { lock: { remove: true } } ) ),
			accordion( {}, blank )
		)
	);
	const offered = [];
	for ( const nth of [ 0, 1, 2 ] ) {
		await selectBlock( 'pleat/panel', nth );
		offered.push( !! tool( SHARE ) );
	}
	expect( offered ).toEqual( [ true, false, true ] );

	window.pleatSharing = { canCreate: false };
	expect( tool( SHARE ) ).toBeUndefined();
	expect( tool( 'Add shared questions' ) ).toBeDefined();
} );

test( 'the picker has only shared questions, and finds them by name first', async () => {
	addPattern( closed( 'Do you take <em>returns</em>?' ), {
		title: 'Café &amp; shop',
	} );
	addPattern( blocks( heading( 'Post' ), closed( 'When?' ) ), {
		title: 'Returns',
	} );
	addPattern( accordion( {}, closed( 'Whole' ) ) );
	addPattern( closed( 'Unsynced' ), { wp_pattern_sync_status: 'unsynced' } );
	addPattern( closed( 'Protected' ), { password: 'secret' } );

	const all = await loadSharedQuestions();
	const found = ( search ) =>
		matching( all, search ).map( ( { name } ) => name );
	expect( found( '' ) ).toEqual( [ 'Café & shop', 'Returns' ] );
	expect( found( 'RETURN' ) ).toEqual( [ 'Returns', 'Café & shop' ] );
	expect( found( ' shop cafe ' ) ).toEqual( [ 'Café & shop' ] );
	expect( found( 'em' ) ).toEqual( [] );
} );

test( 'shared questions take the place of an empty panel', async () => {
	const markup = accordion( {}, blank );
	await write( markup );
	await step( () =>
		addSharedQuestions( destinationAtEnd( idOf( 'pleat/accordion' ) ), 1 )
	);
	expect( post() ).toBe( 'accordion[ block ]' );
	await expectUndo( markup );
} );

test.each( [
	[ 'shipping-2', 'shipping-2' ],
	[ '', '7' ],
	[ '2024', '7' ],
	[ '%e9%85%8d%e9%80%81', '7' ],
] )( 'the shortcode for the slug “%s” names %s', ( slug, name ) => {
	expect( shortcodeOf( 7, slug ) ).toBe(
		`[pleat_accordion pattern="${ name }"]`
	);
} );
