import { parse, serialize } from '@wordpress/blocks';
import { expect, test } from 'vitest';

import { csvOf } from '../../../src/authoring/tables/files';
import {
	accordion,
	closed,
	html,
	panel,
	paragraph,
} from '../../examples/markup';
import { saved } from '../support/editor';
import { list } from './posts';
import { importFile, read } from './steps';

test.each( [
	[
		'faq.csv',
		'question,answer\nWhy?,Because.\nHow?,Slowly, and well.',
		'Row 3: “and well.” is in no column.',
	],
	[ 'faq.csv', 'a'.repeat( 5 * 1024 * 1024 + 1 ), 'larger than 5 MB' ],
	[
		'faq.md',
		'## Why\nBecause.\n'.repeat( 2300 ),
		'more than 2000 questions',
	],
	[ 'faq.md', 'Some words.', 'No questions were found.' ],
] )(
	'a file that is unclear or too large is refused, with the cause (%#)',
	async ( name, content, cause ) => {
		await expect( read( name, content ) ).rejects.toThrow( cause );
	}
);

test( 'an export reads well, runs no formula, and imports as the same panels', async () => {
	const panels = [
		panel(
			'=1+1?',
			{
				anchor: 'sum',
				openByDefault: true,
				topics: [ 'Maths', 'R&D' ],
				keywords: [ '@home' ],
			},
			paragraph( '-2, or "so".' ),
			paragraph( 'A<br>B &amp; C' )
		),
		closed( "'+1", paragraph( '' ) ),
		closed(
			'Use <code>&lt;b&gt;</code>?',
			paragraph( 'See <a href="https://example.com/">this</a>.' ),
			list( 'Card' )
		),
		closed(
			'Is &lt;b&gt;x&lt;/b&gt; text?',
			paragraph( '&lt;br&gt; is.' )
		),
		panel(
			'配送は？',
			{
				disabled: true,
				subtitle: 'Soon',
				topics: [ 'Here, there' ],
				backgroundColor: 'base',
			},
			html( '<iframe title="Map"></iframe>' ),
			accordion( { headingLevel: 4 }, closed( 'Inner' ) )
		),
		closed( '', paragraph( 'No title.' ) ),
	];
	const before = parse( accordion( {}, ...panels ) );
	const file = await csvOf( before[ 0 ].innerBlocks );
	expect( file.split( '\r\n' ).slice( 0, 4 ) ).toEqual( [
		'\ufeffquestion,answer,topics,keywords,anchor,open,subtitle,settings',
		`"'=1+1?","'-2, or ""so"".\n\nA\nB & C","Maths, R&D","'@home",sum,yes,,`,
		`"''+1",,,,,,,`,
		'"Use <code>&lt;b&gt;</code>?","<p>See <a href=""https://example.com/"">this</a>.</p>\n<ul><li>Card</li>\n</ul>",,,,,,',
	] );

	await importFile( 'help.csv', file );
	const spelled = ( text: string ) => text.replaceAll( '&gt;', '>' );
	expect( spelled( saved() ) ).toBe( spelled( serialize( before ) ) );
} );
