import { getBlockTypes, parse, switchToBlockType } from '@wordpress/blocks';
import { expect, test } from 'vitest';

import {
	accordion,
	block,
	blocks,
	closed,
	group,
	heading,
	paragraph,
} from '../../examples/markup';
import { blank } from '../authoring/posts';
import { attributesOf, idOf, paste, runTool, tool } from '../authoring/steps';
import {
	actions,
	saved,
	selectBlock,
	step,
	store,
	undo,
	write,
} from '../support/editor';

const HERE = paragraph( '' );
const faq = ( attributes = {} ) => accordion( attributes, closed( 'Fees' ) );
const topicFilter = block( 'pleat/radio-group', {
	orientation: 'horizontal',
	className: 'is-style-pills',
} );
const expandAll = block( 'pleat/toggle', {
	label: 'Expand all',
	openLabel: 'Collapse all',
} );

const levels = () =>
	store
		.getBlocksByName( 'pleat/accordion' )
		.map( ( id ) => store.getBlockAttributes( id ).headingLevel );

/** Puts blocks in place of the first empty paragraph, as the inserter and a paste do. */
function insert( markup: string ) {
	const empty = store
		.getBlocksByName( 'core/paragraph' )
		.find( ( id ) => ! String( store.getBlockAttributes( id ).content ) );
	return step( () => actions.replaceBlocks( empty, parse( markup ) ) );
}

const transformAll = ( name: string ) =>
	step( () =>
		actions.replaceBlocks(
			store.getBlockOrder(),
			switchToBlockType( store.getBlocks(), name )
		)
	);

test.each( [
	[ 'at the top', HERE, faq(), [ 2 ] ],
	[ 'under an H3', blocks( heading( 'A', 3 ), HERE ), faq(), [ 4 ] ],
	[ 'under an H6', blocks( heading( 'A', 6 ), HERE ), faq(), [ 6 ] ],
	[ 'above a heading', blocks( HERE, heading( 'A', 4 ) ), faq(), [ 2 ] ],
	[ 'copied at another level', HERE, faq( { headingLevel: 5 } ), [ 2 ] ],
	[ 'with no headings', HERE, faq( { headingLevel: 0 } ), [ 0 ] ],
	[
		'with its own heading',
		HERE,
		group( {}, heading( 'A', 3 ), faq() ),
		[ 4 ],
	],
	[
		'with a heading above its panels',
		HERE,
		accordion( { headingLevel: 2 }, heading( 'A' ), closed( 'B' ) ),
		[ 3 ],
	],
	[
		'with one inside it',
		HERE,
		accordion( {}, closed( 'A', faq() ) ),
		[ 2, 3 ],
	],
	[
		'in an answer',
		accordion( { headingLevel: 4 }, closed( 'A', HERE ) ),
		faq(),
		[ 4, 5 ],
	],
	[
		'after one whose answer has a heading',
		blocks(
			accordion( { headingLevel: 4 }, closed( 'A', heading( 'B', 5 ) ) ),
			HERE
		),
		faq(),
		[ 4, 4 ],
	],
] )(
	'an accordion inserted %s takes the level that fits, in one step to undo',
	async ( _, markup, inserted, expected ) => {
		await write( markup );
		const before = saved();
		await insert( inserted );
		expect( levels() ).toEqual( expected );
		await undo();
		expect( saved() ).toBe( before );
	}
);

test( 'a saved accordion keeps its level when it is opened, filled, split or grouped', async () => {
	await write( accordion( { headingLevel: 5 }, blank ) );
	await selectBlock( 'pleat/panel' );
	await paste( { text: 'Q: One?\nA: Yes.\n\nQ: Two?\nA: No.' } );
	await selectBlock( 'pleat/panel', 1 );
	await runTool( 'Split before this panel' );
	await transformAll( 'core/group' );
	expect( levels() ).toEqual( [ 5, 5 ] );
} );

test( 'a transform keeps the level of headings, and gives one to other titles', async () => {
	const sections = ( title ) =>
		blocks(
			...[ 'One?', 'Two?' ].flatMap( ( text ) => [
				title( text ),
				paragraph( 'Yes.' ),
			] )
		);
	for ( const [ title, level ] of [
		[ ( text ) => heading( text, 3 ), 3 ],
		[ paragraph, 2 ],
	] ) {
		await write( sections( title ) );
		await transformAll( 'pleat/accordion' );
		expect( levels() ).toEqual( [ level ] );
	}
} );

test( 'an FAQ pasted into a new accordion goes below its own heading, unless the author chose a level', async () => {
	for ( const [ chosen, level ] of [
		[ 2, 3 ],
		[ 5, 5 ],
	] ) {
		await write( HERE );
		await insert( accordion( {}, blank ) );
		await step( () =>
			actions.updateBlockAttributes( idOf( 'pleat/accordion' ), {
				headingLevel: chosen,
			} )
		);
		await selectBlock( 'pleat/panel' );
		await paste( {
			html: '<h2>Help</h2><h3>One?</h3><p>Yes.</p><h3>Two?</h3><p>No.</p>',
		} );
		expect( levels() ).toEqual( [ level ] );
	}
} );

test.each( [
	[ 'above an accordion', blocks( faq(), HERE, faq( { anchor: 'b' } ) ), 1 ],
	[ 'below the last accordion', blocks( faq(), faq(), HERE ), 1 ],
	[ 'in a Group', blocks( group( {}, HERE ), group( {}, faq() ), faq() ), 0 ],
] )(
	'a Topic Filter and “Expand all” inserted %s are aimed at it',
	async ( _, markup, nth ) => {
		await write( markup );
		const before = saved();
		await insert( blocks( topicFilter, expandAll ) );

		const { anchor } = attributesOf( 'pleat/accordion', nth );
		expect( anchor ).toMatch( /^(b|pleat-accordion)$/ );
		expect( attributesOf( 'pleat/radio-group' ).target ).toBe( anchor );
		expect( attributesOf( 'pleat/toggle' ).targets ).toEqual( [ anchor ] );
		await undo();
		expect( saved() ).toBe( before );
	}
);

test( 'a Topic Filter waits for an accordion, and a form’s field is never aimed', async () => {
	await write( blocks( HERE, HERE ) );
	await insert( blocks( topicFilter, block( 'pleat/radio-group' ) ) );
	await insert( faq() );
	expect( attributesOf( 'pleat/radio-group' ).target ).toBe(
		'pleat-accordion'
	);
	expect( attributesOf( 'pleat/radio-group', 1 ).target ).toBeUndefined();
} );

test( 'the tools add one Search and one Topic Filter, in that order, above the panels', async () => {
	await write( faq() );
	for ( const label of [ 'Add search', 'Add topic filter' ] ) {
		await selectBlock( 'pleat/panel' );
		await runTool( label );
		expect( tool( label ) ).toBeUndefined();
	}
	expect( saved() ).toBe(
		accordion( {}, block( 'pleat/search' ), topicFilter, closed( 'Fees' ) )
	);
} );

test( 'nothing in the inserter has the title of one of WordPress’s blocks', () => {
	const titles = ( prefix: string ) =>
		getBlockTypes()
			.filter( ( { name } ) => name.startsWith( prefix ) )
			.flatMap( ( type ) => [ type, ...( type.variations ?? [] ) ] )
			.map( ( { title } ) => title?.toLowerCase() );
	const core = titles( 'core/' );
	expect( core ).toContain( 'read more' );
	expect(
		titles( 'pleat/' ).filter( ( title ) => core.includes( title ) )
	).toEqual( [] );
} );
