/**
 * The ranker's quality on model-written FAQs: one of sixty questions in
 * English, and small ones in ten other languages. The queries are short.
 */
import { readFileSync, readdirSync } from 'node:fs';

import { describe, expect, test } from 'vitest';

import '../../../src/view/features/search-scripts';
import { buildCorpus } from '../../../src/view/search/corpus';
import { rank } from '../../../src/view/search/rank';
import { OTHER_SUBJECTS } from '../../bench/other-subjects';

const FOLDER = 'tests/fixtures/questions';

function searchIn( panels ) {
	const corpus = buildCorpus(
		panels.map( ( { title, text } ) => ( {
			title,
			keywords: '',
			content: text,
		} ) )
	);
	return ( query: string ) => {
		const { matches, closest } = rank( corpus, query, [
			...panels.keys(),
		] );
		return {
			matches,
			firstThree: [ ...matches, ...closest ].slice( 0, 3 ),
		};
	};
}

// On failure, it lists the queries that missed.
function expectShare( least: number, queries, isRight ) {
	const missed = queries.filter( ( query ) => ! isRight( query ) );
	expect(
		1 - missed.length / queries.length,
		missed.map( ( { text } ) => text ).join( ', ' )
	).toBeGreaterThanOrEqual( least );
}

describe.each( readdirSync( FOLDER ) )( '%s', ( file ) => {
	const { panels, queries } = JSON.parse(
		readFileSync( `${ FOLDER }/${ file }`, 'utf8' )
	);
	const isLarge = panels.length > 50;
	const answerable = queries.filter( ( query ) => 'panel' in query );
	const ask = searchIn( panels );

	test( 'the right panel is among the first three', () => {
		expectShare( isLarge ? 0.97 : 0.9, answerable, ( { text, panel } ) =>
			ask( text ).firstThree.includes( panel )
		);
	} );

	test( 'the right panel is mostly the one that opens', () => {
		expectShare(
			isLarge ? 0.85 : 0.75,
			answerable,
			( { text, panel } ) => ask( text ).matches[ 0 ] === panel
		);
	} );

	test( 'most questions on other subjects have no result', () => {
		const others = isLarge
			? OTHER_SUBJECTS.map( ( text ) => ( { text } ) )
			: queries.filter( ( query ) => ! ( 'panel' in query ) );
		expectShare(
			0.7,
			others,
			( { text } ) => ask( text ).matches.length === 0
		);
	} );

	test( 'a name that one answer has is found after the opening words of any title', () => {
		const openings = panels.map( ( { title } ) =>
			title.includes( ' ' )
				? title.split( ' ' ).slice( 0, 3 ).join( ' ' )
				: title.slice( 0, 5 )
		);
		panels.forEach( ( _, panel ) => {
			const askNamed = searchIn(
				panels.map( ( { title, text }, at ) => ( {
					title,
					text: at === panel ? `${ text } Zorbix.` : text,
				} ) )
			);
			for ( const opening of openings ) {
				const query = `${ opening } zorbix`;
				expect( askNamed( query ).firstThree, query ).toContain(
					panel
				);
			}
		} );
	} );
} );
