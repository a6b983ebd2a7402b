import { expect, test } from 'vitest';

import {
	accordion,
	block,
	blocks,
	columns,
	heading,
	paragraph,
} from '../../examples/markup';
import { selectBlock, write } from '../support/editor';
import { named, panels } from './posts';
import {
	attributesOf,
	expectUndo,
	post,
	runTool,
	snackbar,
	tool,
} from './steps';

const TOP = 'Make “Top questions”';

test( 'sorting runs across columns, and keeps sections apart', async () => {
	const markup = accordion(
		{},
		columns( panels( 'Zoo', 'Step 10' ), panels( 'Öl', 'Step 2' ) ),
		heading( 'More' ),
		...panels( 'B', 'A' )
	);
	await write( markup );
	await selectBlock( 'pleat/panel' );
	await runTool( 'Sort by title' );
	expect( post() ).toBe(
		`accordion[ columns[ column[ ${ named( 'Öl', 'Step 2' ) } ] | column[ ${ named( 'Step 10', 'Zoo' ) } ] ] | <h2>More</h2> | ${ named( 'A', 'B' ) } ]`
	);
	expect( snackbar().content ).toContain( 'Panels sorted' );
	await expectUndo( markup );
} );

test( 'what was aimed at the second of two joined accordions follows it', async () => {
	await write(
		blocks(
			block( 'pleat/search', { target: 'two' } ),
			accordion( { anchor: 'one' }, ...panels( 'A' ) ),
			paragraph( '' ),
			accordion( { anchor: 'two' }, ...panels( 'B' ) )
		)
	);
	await selectBlock( 'pleat/accordion' );
	await runTool( 'Join with next accordion' );
	expect( post() ).toBe( `search | accordion[ ${ named( 'A', 'B' ) } ]` );
	expect( attributesOf( 'pleat/search' ).target ).toBe( 'one' );
	expect( attributesOf( 'pleat/panel', 1 ).anchor ).toBe( 'two' );
} );

test( '“Top questions” puts the later panels behind “Show more”', async () => {
	const markup = accordion( { mode: 'single' }, ...panels( ...'ABCDEFG' ) );
	await write( markup );
	await selectBlock( 'pleat/panel', 2 );
	expect( tool( TOP ).info ).toContain( 'Shows 2' );
	await runTool( TOP );
	expect( post() ).toBe(
		`accordion[ ${ named( ...'AB' ) } | read-more[ ${ named( ...'CDEFG' ) } ] ]`
	);
	await expectUndo( markup );

	await selectBlock( 'pleat/accordion' );
	await runTool( TOP );
	expect( post() ).toBe(
		`accordion[ ${ named( ...'ABCDE' ) } | read-more[ ${ named( ...'FG' ) } ] ]`
	);
} );
