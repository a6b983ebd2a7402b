/**
 * The editor's tools on an accordion that shows shared questions, and on shared
 * questions that are open by themselves.
 */
import { cloneBlock, parse } from '@wordpress/blocks';
import { select } from '@wordpress/data';
import { beforeEach, describe, expect, test, vi } from 'vitest';

import { addImported } from '../../../src/authoring/add-imported';
import { allowLoosePanels } from '../../../src/authoring/arranging/can-insert';
import { actionsFor } from '../../../src/authoring/ui/actions';
import { topicsIn } from '../../../src/editor/filtering';
import {
	accordion,
	block,
	blocks,
	group,
	heading,
	panel,
} from '../../examples/markup';
import { blank, named, panels } from '../authoring/posts';
import {
	expectUndo,
	idOf,
	offer,
	paste,
	post,
	read,
	runTool,
	snackbar,
	tool,
} from '../authoring/steps';
import { actions, selectBlock, step, store } from '../support/editor';
import {
	addPattern,
	openPost,
	writePattern,
	writeWithPatterns,
	startSite,
} from './site';

beforeEach( startSite );

const RELATED = block( 'pleat/related-questions' );
const FAQ = { text: 'Q: One?\nA: Yes.\n\nQ: Two?\nA: No.' };

const shared = ( ...content: string[] ) =>
	block( 'block', { ref: addPattern( blocks( ...content ) ) } );

// jsdom can neither save a file nor follow a link.
async function download( start: () => Promise< void > ): Promise< string > {
	const spies = [
		vi.spyOn( URL, 'createObjectURL' ).mockReturnValue( 'blob:file' ),
		vi.spyOn( HTMLAnchorElement.prototype, 'click' ).mockReturnValue(),
	];
	await start();
	const [ file ] = spies[ 0 ].mock.lastCall;
	spies.forEach( ( spy ) => spy.mockRestore() );
	return new Promise( ( resolve ) => {
		const reader = new FileReader();
		reader.onload = () => resolve( reader.result );
		reader.readAsText( file );
	} );
}

describe( 'among the panels', () => {
	test( 'the export has them in their place, and names what it lacks', async () => {
		await writeWithPatterns(
			accordion(
				{},
				...panels( 'A' ),
				shared( ...panels( 'B', 'C' ) ),
				...panels( 'D' ),
				RELATED,
				block( 'block', { ref: 0 } )
			)
		);
		await selectBlock( 'pleat/accordion' );
		const csv = await download( () => runTool( 'Export as CSV' ) );

		expect( csv.match( /^[A-D]/gm ) ).toEqual( [ ...'ABCD' ] );
		expect( snackbar().content ).toMatch(
			/4 panels.*Related questions are not.*has not loaded/
		);
	} );

	test( 'sorting leaves them where they are, and says so', async () => {
		await writeWithPatterns(
			accordion(
				{},
				...panels( 'Z' ),
				shared( ...panels( 'C', 'B' ) ),
				RELATED,
				...panels( 'A' )
			)
		);
		await selectBlock( 'pleat/accordion' );
		expect( tool( 'Sort by title' ).info ).toContain(
			'Shared questions stay'
		);
		await runTool( 'Sort by title' );
		expect( post() ).toBe(
			`accordion[ ${ named( 'A' ) } | block | related-questions | ${ named( 'Z' ) } ]`
		);
	} );

	test( 'imported panels go after them, with their introduction', async () => {
		await writeWithPatterns( accordion( {}, shared( ...panels( 'A' ) ) ) );
		const imported = await read( 'faq.txt', `Hello.\n\n${ FAQ.text }` );
		await step( () =>
			addImported( imported.contents(), idOf( 'pleat/accordion' ) )
		);
		expect( post() ).toBe(
			'accordion[ block | Hello. | One? → Yes. | Two? → No. ]'
		);
	} );

	test( '“Top questions” counts their panels, and puts later ones behind “Show more”', async () => {
		await writeWithPatterns(
			accordion(
				{},
				shared( ...panels( 'A', 'B' ) ),
				...panels( 'C' ),
				shared( ...panels( 'D' ) ),
				RELATED
			)
		);
		await selectBlock( 'pleat/panel', 2 );
		expect( tool( 'Make “Top questions”' ).info ).toContain( 'Shows 2' );
		await runTool( 'Make “Top questions”' );
		expect( post() ).toBe(
			`accordion[ block | read-more[ ${ named( 'C' ) } | block | related-questions ] ]`
		);
	} );

	test( 'the accordion can be split before them', async () => {
		await writeWithPatterns(
			accordion( {}, ...panels( 'A' ), shared( ...panels( 'B' ) ) )
		);
		await selectBlock( 'core/block' );
		await runTool( 'Split before this panel' );
		expect( post() ).toBe(
			`accordion[ ${ named( 'A' ) } ] | accordion[ block ]`
		);
	} );

	test.each( [
		[ 'in a title', 'pleat/panel', ( markup ) => markup ],
		[ 'on the accordion', 'pleat/accordion', ( markup ) => markup ],
		[
			'with their accordion',
			'pleat/accordion',
			( markup ) => accordion( {}, markup ),
		],
	] )( 'they can be pasted %s', async ( _, selected, wrap ) => {
		await writeWithPatterns( accordion( {}, ...panels( 'A' ) ) );
		await selectBlock( selected );
		await paste( {
			html: wrap( blocks( shared( ...panels( 'B' ) ), RELATED ) ),
		} );
		expect( post() ).toBe(
			`accordion[ ${ named( 'A' ) } | block | related-questions ]`
		);
	} );

	test( 'their topics are the accordion’s, and their anchors are taken', async () => {
		const own = panel( 'A', { anchor: 'fees', topics: [ 'Money' ] } );
		await writeWithPatterns( accordion( {}, shared( own ) ) );
		const root = idOf( 'pleat/accordion' );
		expect( topicsIn( select, root ) ).toEqual( [ 'Money' ] );

		await step( () => actions.insertBlocks( parse( own ), 1, root ) );
		expect(
			store
				.getBlocksByName( 'pleat/panel' )
				.map( ( id ) => store.getBlockAttributes( id ).anchor )
		).toEqual( [ 'fees', 'fees-2' ] );
	} );
} );

test.each( [
	[ 'at the top level', ( content ) => content, ( sketch ) => sketch ],
	[
		'in a group',
		( content ) => group( {}, content ),
		( sketch ) => `group[ ${ sketch } ]`,
	],
] )( 'detached %s, they get an accordion', async ( _, wrap, expected ) => {
	await writeWithPatterns(
		wrap( shared( ...panels( 'A' ), heading( 'More' ), ...panels( 'B' ) ) )
	);
	const id = idOf( 'core/block' );
	const root = store.getBlockRootClientId( id );
	expect( store.canInsertBlockType( 'pleat/panel', root ) ).toBe( false );

	await step( () => {
		const forbid = allowLoosePanels();
		actions.replaceBlocks(
			id,
			store.getBlocks( id ).map( ( each ) => cloneBlock( each ) )
		);
		forbid();
	} );
	expect( post() ).toBe(
		expected(
			`accordion[ ${ named( 'A' ) } | <h2>More</h2> | ${ named( 'B' ) } ]`
		)
	);
	expect( store.canInsertBlockType( 'pleat/panel', root ) ).toBe( false );
} );

describe( 'open by themselves', () => {
	test( 'a pasted FAQ becomes bare panels, and so does its introduction', async () => {
		await writePattern( blank );
		await paste( { text: `Hello.\n\n${ FAQ.text }` } );
		expect( post() ).toBe( '→ Hello. | One? → Yes. | Two? → No.' );
		await expectUndo( blank );
	} );

	test( '“Keep as plain content” keeps the text in a panel', async () => {
		await writePattern( blank );
		await paste( FAQ );
		await step( offer( 'Keep as plain content' ).onClick );
		expect( store.getBlocks().map( ( { name } ) => name ) ).toEqual( [
			'pleat/panel',
		] );
		expect( post() ).toMatch( /Q: One\?.*A: No\./ );
	} );

	test.each( [
		[ 'panels', blocks( ...panels( 'A', 'B' ) ) ],
		[ 'accordion', accordion( {}, ...panels( 'A', 'B' ) ) ],
	] )( 'the copied %s can be pasted', async ( _, html ) => {
		await writePattern( blank );
		await paste( { html } );
		expect( post() ).toBe( named( 'A', 'B' ) );
	} );

	test( 'a file is imported at the end, and the panels can be sorted', async () => {
		await writePattern( blocks( ...panels( 'Z' ) ) );
		const imported = await read( 'faq.csv', 'question,answer\nB,b\nA,a' );
		await step( () => addImported( imported.contents(), '' ) );
		expect( post() ).toBe( named( 'Z', 'B', 'A' ) );
		await runTool( 'Sort by title' );
		expect( post() ).toBe( named( 'A', 'B', 'Z' ) );
	} );

	test( 'the menu has only the tools that need no accordion', async () => {
		await writePattern( blank );
		expect(
			actionsFor( null )
				.flat()
				.map( ( { name } ) => name )
		).toEqual( [ 'fold', 'unfold', 'sort', 'review', 'import', 'export' ] );
	} );

	test( 'the top level takes panels and headings, until another post opens', async () => {
		const allowed = () =>
			[
				'pleat/panel',
				'core/heading',
				'core/paragraph',
				'pleat/accordion',
			].filter( ( name ) => store.canInsertBlockType( name ) );
		await writePattern( blank );
		expect( allowed() ).toEqual( [ 'pleat/panel', 'core/heading' ] );
		await openPost( { id: 1, type: 'page' } );
		expect( allowed() ).toEqual( [
			'core/heading',
			'core/paragraph',
			'pleat/accordion',
		] );
	} );

	test( 'an empty pattern gets a panel to type in only if it has a rule', async () => {
		await writePattern( '' );
		expect( post() ).toBe( '' );
		await openPost();
		await writePattern( '', { pleat_show_on: { posts: [ 1 ] } } );
		expect( store.getSelectedBlock().name ).toBe( 'pleat/panel' );
	} );

	test( 'deleting every panel leaves an empty one', async () => {
		const markup = blocks( ...panels( 'A', 'B' ) );
		await writePattern( markup );
		await step( () => actions.removeBlocks( store.getBlockOrder() ) );
		expect( post() ).toBe( '→' );
		await expectUndo( markup );
	} );

	test( 'a pattern that holds a whole accordion is edited as any other', async () => {
		await writePattern( accordion( {}, blank ) );
		expect( store.canInsertBlockType( 'core/paragraph' ) ).toBe( true );
		expect( store.canInsertBlockType( 'pleat/panel' ) ).toBe( false );
	} );
} );
