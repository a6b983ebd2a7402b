import { expect, test } from 'vitest';

import { block } from '../../examples/markup';
import { expectSameContent } from './content';

const hiddenBlock = block(
	'paragraph',
	{ metadata: { blockVisibility: false } },
	'<p>b</p>'
);

test.each( [
	[ 'a lost character', '<p>20*30</p>', '<p>2030</p>' ],
	[ 'words run together', '<p>a</p><p>b</p>', '<p>ab</p>' ],
	[ 'a word cut in two', 'a<em>b</em>', 'a <em>b</em>' ],
	[ 'another order', 'a b', 'b a' ],
	[ 'hidden text that shows', 'a<p hidden>b</p>', 'a<p>b</p>' ],
	[ 'a hidden block that shows', hiddenBlock, '<p>b</p>' ],
	[ 'hidden text that is gone', 'a<p hidden>b</p>', 'a' ],
	[ 'a hidden image that shows', '<img hidden src="/a">', '<img src="/a">' ],
	[ 'a lost link', '<a href="/a">a</a>', 'a' ],
	[
		'one of two images lost',
		'<img src="/a"><img src="/a">',
		'<img src="/a">',
	],
	[ 'a lost script', '<script>go()</script>', '' ],
	[ 'a lost empty element', '<div data-form="9"></div>', '' ],
] )( 'the check notices %s', ( _, before, after ) => {
	expectSameContent( before, before );
	expect( () =>
		expectSameContent( before, after, [ 'Pasted as 2 panels.' ] )
	).toThrow( 'Result:' );
} );

test( 'the check allows a loss that is named, but never that hidden text shows', () => {
	const notes = [ 'A script and some hidden text are left out.' ];
	const before = 'a<p hidden>b</p><script>go()</script>';
	expectSameContent( before, 'a', notes );
	expect( () => expectSameContent( before, 'a b', notes ) ).toThrow(
		'shown words'
	);
} );
