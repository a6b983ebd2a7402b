import {
	accordion,
	block,
	blocks,
	closed,
	group,
	paragraph,
	readMore,
} from '../../examples/markup';
import { transformTo } from '../convert/steps';
import { expect, test } from '../support/fixtures';
import {
	ONE,
	THREE,
	TWO,
	choose,
	columns,
	expectPost,
	expectUndo,
	one,
	press,
	selectSeveral,
	start,
	three,
	titles,
	two,
} from './steps';

test( 'in a Grid, Enter adds a panel and Duplicate works', async ( {
	editor,
} ) => {
	await start( editor, accordion( {}, one, two ) );
	await titles( editor ).first().click();
	await selectSeveral( editor, 'pleat/panel', 0, 1 );
	await editor.clickBlockToolbarButton( 'Grid' );
	await editor.canvas.getByText( '1.' ).click();
	await press( editor, 'End', 'Enter', 'Enter', 'N' );
	await choose( editor, 'Options', /^Duplicate/ );
	await expectPost(
		editor,
		`accordion[ group[ ${ ONE } | N → | N → | ${ TWO } ] ]`
	);
} );

test( 'typing runs through columns and a Read More as through one accordion @core', async ( {
	editor,
} ) => {
	const markup = accordion(
		{},
		columns( [ one ], [ two ] ),
		readMore( {}, three )
	);
	await start( editor, markup );
	await editor.canvas.getByText( '1.' ).click();
	await press( editor, 'End', 'Enter', 'Enter' );
	await expect( titles( editor ) ).toHaveCount( 4 );
	await press( editor, 'Enter' );
	await expect( titles( editor ) ).toHaveCount( 3 );
	await press( editor, 'A' );

	await editor.canvas.getByRole( 'button', { name: 'Add panel' } ).click();
	await press( editor, 'B', 'Enter', 'C', 'Enter', 'Enter', 'Enter', 'D' );
	await expectPost(
		editor,
		`accordion[ columns[ column[ ${ ONE } ] | column[ ATwo → 2. ] ] | read-more[ ${ THREE } | B → C ] ] | D`
	);
} );

test( 'a break cannot be put in a panel or Read More, nor a panel in an answer', async ( {
	editor,
} ) => {
	await start(
		editor,
		blocks(
			accordion( {}, closed( 'One', group( {}, paragraph( '1.' ) ) ) ),
			readMore( {}, paragraph( '2.' ) ),
			group( {}, paragraph( '3.' ) )
		)
	);
	await expect( editor.canvas.getByText( '3.' ) ).toBeVisible();
	const allowed = await editor.page.evaluate( () => {
		const store = window.wp.data.select( 'core/block-editor' );
		return store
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
	} );
	expect( allowed ).toEqual( [ 'pleat/panel', '', '', '', 'core/more' ] );
} );

test( 'a Group carries no break into a panel, and no panel out of an accordion', async ( {
	editor,
} ) => {
	const markup = blocks(
		accordion( {}, one, group( {}, two ) ),
		group( {}, paragraph( 'Text' ), block( 'more', {}, '<!--more-->' ) )
	);
	// As a drop does, in the canvas or List View.
	const moveGroup = ( nth: number, into: string ) =>
		editor.page.evaluate(
			( [ index, name ] ) => {
				const store = window.wp.data.select( 'core/block-editor' );
				const id = store.getBlocksByName( 'core/group' )[ index ];
				window.wp.data
					.dispatch( 'core/block-editor' )
					.moveBlockToPosition(
						id,
						store.getBlockRootClientId( id ),
						store.getBlocksByName( name )[ 0 ] ?? '',
						0
					);
			},
			[ nth, into ] as const
		);
	await start( editor, markup );
	await expect( editor.canvas.getByText( 'Text' ) ).toBeVisible();

	await moveGroup( 1, 'pleat/panel' );
	await expectPost(
		editor,
		`accordion[ One → <div><p>Text</p></div><p>1.</p> | group[ ${ TWO } ] ] | <!--more-->`
	);
	await expectUndo( editor, markup );
	await moveGroup( 0, '' );
	await expectPost(
		editor,
		`accordion[ group[ ${ TWO } ] ] | accordion[ ${ ONE } ] | group[ Text | <!--more--> ]`
	);
	await expectUndo( editor, markup );
} );

test( 'paragraphs or a Table transform as they would paste, and a break makes two accordions @core', async ( {
	editor,
} ) => {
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
		await start( editor, markup );
		await transformTo( editor, 'pleat/accordion' );
		await expectPost( editor, becomes );
		await expectUndo( editor, markup );
	}
} );
