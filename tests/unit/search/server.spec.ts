/**
 * Writes down what the browser's search does, for the server's to follow.
 * After a change to src/view/search, run `npm run test:unit -- search/server -u`
 * and then `npm run test:php -- --filter Ranking`.
 */
import { readFileSync, readdirSync } from 'node:fs';

import { expect, test } from 'vitest';

import '../../../src/view/features/search-scripts';
import { buildCorpus } from '../../../src/view/search/corpus';
import { fold } from '../../../src/view/search/fold';
import { rank } from '../../../src/view/search/rank';

const charactersFrom = ( first: number, last: number ): string[] =>
	Array.from( { length: last - first + 1 }, ( _, at ) =>
		String.fromCodePoint( first + at )
	);

const escaped = ( unit: string ): string =>
	`\\u${ unit.charCodeAt( 0 ).toString( 16 ).padStart( 4, '0' ) }`;

// An editor would hide these characters, or join them to the quote before them.
const asJson = ( value: unknown ): string =>
	JSON.stringify( value, null, '\t' ).replace(
		/(?![\t\n])[\p{C}\p{Zl}\p{Zp}]|(?<=")\p{M}/gu,
		( character ) => character.replace( /[^]/g, escaped )
	) + '\n';

// Unicode has given these their capitals since version 15, so Node's versions differ.
const RECENT = /[\u019b\u0264\u1c89\u1c8a\ua7cb-\ua7f1]/;

test( 'the server’s table folds each character as the browser does', async () => {
	const characters = [
		// The server takes Hangul syllables apart by itself.
		...charactersFrom( 0x80, 0xabff ),
		...charactersFrom( 0xf900, 0xffff ),
		// Bold and italic letters, letters in squares, and invisible marks.
		...charactersFrom( 0x1d400, 0x1d7ff ),
		...charactersFrom( 0x1f100, 0x1f2ff ),
		...charactersFrom( 0xe0000, 0xe01ef ),
	].filter( ( one ) => fold( one ) !== one && ! RECENT.test( one ) );

	// Devanagari nasals and voiced kana change with the mark that follows them.
	const pairs = [
		...charactersFrom( 0x900, 0x97f ),
		...charactersFrom( 0x3040, 0x309f ),
	]
		.filter( ( one ) => /\p{L}/u.test( one ) && fold( one ) === one )
		.flatMap( ( letter ) =>
			[ ...'\u094d\u3099\u309a' ].map( ( mark ) => letter + mark )
		)
		.filter( ( pair ) => fold( pair ) !== pair );

	const tableOf = ( texts: string[] ) =>
		Object.fromEntries( texts.map( ( text ) => [ text, fold( text ) ] ) );
	await expect(
		asJson( { characters: tableOf( characters ), pairs: tableOf( pairs ) } )
	).toMatchFileSnapshot(
		'../../../includes/modules/site-search/ranking/foldings.json'
	);
} );

const read = ( path: string ) =>
	JSON.parse( readFileSync( `tests/fixtures/${ path }`, 'utf8' ) );

// As asked, with letters swapped, and unfinished.
const waysToType = ( query: string ): string[] => [
	query,
	query.replace( /(\p{L}{2})(\p{L})(\p{L})/gu, '$1$3$2' ),
	query.replace( /(?<=\p{L}{2})\p{L}\P{L}*$/u, '' ),
];

test( 'the browser gives the results that the server is held to', async () => {
	const files = readdirSync( 'tests/fixtures/questions' ).map(
		( name ) => `questions/${ name }`
	);
	const results = [ ...files, 'odd-questions.json' ].map( ( file ) => {
		const { panels, queries } = read( file );
		const corpus = buildCorpus(
			panels.map( ( { title, keywords = '', text } ) => ( {
				title,
				keywords,
				content: text,
			} ) )
		);
		const matches = queries
			.flatMap( ( { text } ) => waysToType( text ) )
			.map( ( query ) => [
				query,
				rank( corpus, query, [ ...panels.keys() ] ).matches.join( ' ' ),
			] );
		return [ file, Object.fromEntries( matches ) ];
	} );

	await expect( asJson( Object.fromEntries( results ) ) ).toMatchFileSnapshot(
		'../../fixtures/rankings.json'
	);
} );
