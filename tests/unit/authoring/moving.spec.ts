import { switchToBlockType } from '@wordpress/blocks';
import { expect, test } from 'vitest';

import {
	accordion,
	block,
	blocks,
	closed,
	columns,
	group,
	paragraph,
	readMore,
} from '../../examples/markup';
import { actions, selectBlock, step, store, write } from '../support/editor';
import { ONE, THREE, TWO, list, one, three, two } from './posts';
import { expectUndo, idOf, paste, post } from './steps';

const TARGETS = {
	'in an empty paragraph': [
		paragraph( '' ),
		'core/paragraph',
		`accordion[ ${ ONE } ]`,
	],
	'in a paragraph': [
		paragraph( 'Text' ),
		'core/paragraph',
		`Text | accordion[ ${ ONE } ]`,
	],
	'in a list': [
		list( 'Item' ),
		'core/list-item',
		`<ul><li>Item</li></ul> | accordion[ ${ ONE } ]`,
	],
	'on a selected accordion': [
		accordion( {}, two ),
		'pleat/accordion',
		`accordion[ ${ TWO } | ${ ONE } ]`,
	],
	'in a list in an answer': [
		accordion( {}, closed( 'Two', list( 'Item' ) ), three ),
		'core/list-item',
		`accordion[ Two → <ul><li>Item</li></ul> | ${ ONE } | ${ THREE } ]`,
	],
	'in a column’s answer': [
		accordion( {}, columns( [ two ], [ three ] ) ),
		'core/paragraph',
		`accordion[ columns[ column[ ${ TWO } | ${ ONE } ] | column[ ${ THREE } ] ] ]`,
	],
	'on an accordion that is locked': [
		group( { templateLock: 'all' }, accordion( {}, two ) ),
		'core/paragraph',
		`group[ accordion[ ${ TWO } ] ] | accordion[ ${ ONE } ]`,
	],
} as const;

test.each( Object.entries( TARGETS ) )(
	'a panel from another post arrives whole when pasted %s, and undoes',
	async ( _, [ markup, selected, becomes ] ) => {
		for ( const clipboard of [
			{ text: one },
			{
				html: `<html><body>\n<!--StartFragment-->${ one }<!--EndFragment-->\n</body></html>`,
				text: 'One\n\n1.',
			},
		] ) {
			await write( markup );
			await selectBlock( selected );
			await paste( clipboard );
			expect( post() ).toBe( becomes );
			await expectUndo( markup );
		}
	}
);

test( 'an accordion pasted on another adds its panels', async () => {
	await write( accordion( {}, one ) );
	await selectBlock( 'pleat/accordion' );
	await paste( { text: accordion( {}, two, three ) } );
	expect( post() ).toBe( `accordion[ ${ ONE } | ${ TWO } | ${ THREE } ]` );
} );

test( 'a break cannot be put in a panel or Read More, nor a panel in an answer', async () => {
	await write(
		blocks(
			accordion( {}, closed( 'One', group( {}, paragraph( '1.' ) ) ) ),
			readMore( {}, paragraph( '2.' ) ),
			group( {}, paragraph( '3.' ) )
		)
	);
	const allowed = store
		.getBlocksByName( [
			'pleat/accordion',
			'pleat/panel',
			'core/group',
			'pleat/read-more',
		] )
		.map( ( id ) =>
			[ 'core/more', 'core/nextpage', 'pleat/panel' ]
				.filter( ( name ) => store.canInsertBlockType( name, id ) )
				.join()
		);
	expect( allowed ).toEqual( [ 'pleat/panel', '', '', '', 'core/more' ] );
} );

test( 'a Group carries no break into a panel, and no panel out of an accordion', async () => {
	const markup = blocks(
		accordion( {}, one, group( {}, two ) ),
		group( {}, paragraph( 'Text' ), block( 'more', {}, '<!--more-->' ) )
	);
	// As a drop does, in the canvas or List View.
	const moveGroup = ( nth: number, into: string ) =>
		step( () => {
			const id = idOf( 'core/group', nth );
			return actions.moveBlockToPosition(
				id,
				store.getBlockRootClientId( id ),
				idOf( into ) ?? '',
				0
			);
		} );
	await write( markup );

	await moveGroup( 1, 'pleat/panel' );
	expect( post() ).toBe(
		`accordion[ One → <div><p>Text</p></div><p>1.</p> | group[ ${ TWO } ] ] | <!--more-->`
	);
	await expectUndo( markup );
	await moveGroup( 0, '' );
	expect( post() ).toBe(
		`accordion[ group[ ${ TWO } ] ] | accordion[ ${ ONE } ] | group[ Text | <!--more--> ]`
	);
	await expectUndo( markup );
} );

test( 'paragraphs or a Table transform as they would paste, and a break makes two accordions', async () => {
	const cells = ( tag: string, ...texts: string[] ) =>
		`<tr>${ texts.map( ( cell ) => `<${ tag }>${ cell }</${ tag }>` ).join( '' ) }</tr>`;
	const more = block( 'more', {}, '<!--more-->' );
	const pageBreak = block( 'nextpage', {}, '<!--nextpage-->' );
	const h2 = ( title: string ) =>
		block( 'heading', {}, `<h2 class="wp-block-heading">${ title }</h2>` );

	for ( const [ markup, becomes ] of [
		[
			blocks(
				...[ 'Hi.', 'Q: One', 'A: 1.', 'Q: Two<br>A: 2.' ].map(
					paragraph
				)
			),
			`Hi. | accordion[ ${ ONE } | ${ TWO } ]`,
		],
		[
			block(
				'table',
				{},
				`<figure class="wp-block-table"><table class="has-fixed-layout"><thead>${ cells( 'th', 'Question', 'Answer' ) }</thead><tbody>${ cells( 'td', '<strong>One</strong>', '1.' ) }${ cells( 'td', 'Two', '2.' ) }</tbody></table><figcaption class="wp-element-caption">Hi.</figcaption></figure>`
			),
			`Hi. | accordion[ ${ ONE } | ${ TWO } ]`,
		],
		[
			blocks(
				paragraph( 'Why?' ),
				paragraph( '1.' ),
				more,
				paragraph( 'How?' ),
				paragraph( '2.' )
			),
			'accordion[ Why? → 1. ] | <!--more--> | accordion[ How? → 2. ]',
		],
		[
			blocks(
				h2( 'One' ),
				paragraph( '1.' ),
				more,
				paragraph( 'On.' ),
				h2( 'Two' ),
				paragraph( '2.' ),
				group( {}, pageBreak ),
				h2( 'Three' ),
				paragraph( '3.' )
			),
			`accordion[ ${ ONE } ] | <!--more--> | On. | accordion[ ${ TWO } ] | group[ <!--nextpage--> ] | accordion[ ${ THREE } ]`,
		],
	] ) {
		await write( markup );
		await step( () =>
			actions.replaceBlocks(
				store.getBlockOrder(),
				switchToBlockType( store.getBlocks(), 'pleat/accordion' )
			)
		);
		expect( post() ).toBe( becomes );
		await expectUndo( markup );
	}
} );
