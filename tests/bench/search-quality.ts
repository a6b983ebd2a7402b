/**
 * How well Pleat, lunr and MiniSearch answer the questions in a JSON file.
 */
import { readFileSync } from 'node:fs';

import lunr from 'lunr';
import MiniSearch from 'minisearch';

import '../../src/view/features/search-scripts';
import { buildCorpus } from '../../src/view/search/corpus';
import { rank } from '../../src/view/search/rank';
import { OTHER_SUBJECTS } from './other-subjects';
import { figure, median, printTable } from './sampling';

interface Panel {
	title: string;
	text: string;
}

interface Questions {
	panels: Panel[];
	/** `panel` is the index of the right one. A question with none is on another subject. */
	queries: { text: string; panel?: number | null }[];
}

interface Found {
	/** The indexes of the panels that would show, best first. */
	shown: number[];
	/** The number of results. Pleat's closest panels show, but do not count. */
	count: number;
}

type Search = ( query: string ) => Found;

const found = ( shown: number[] ): Found => ( { shown, count: shown.length } );

const TITLE_BOOST = 10;

function pleat( panels: Panel[] ): Search {
	const corpus = buildCorpus(
		panels.map( ( { title, text } ) => ( {
			title,
			keywords: '',
			content: text,
		} ) )
	);
	return ( query ) => {
		const { matches, closest } = rank( corpus, query, [
			...panels.keys(),
		] );
		return { shown: [ ...matches, ...closest ], count: matches.length };
	};
}

function withLunr( panels: Panel[] ): Search {
	const index = lunr( ( builder ) => {
		builder.field( 'title', { boost: TITLE_BOOST } );
		builder.field( 'text' );
		panels.forEach( ( panel, id ) => builder.add( { id, ...panel } ) );
	} );
	// It would read signs as its query syntax.
	return ( query ) =>
		found(
			index
				.search( query.replace( /[^\p{L}\p{M}\p{N}]+/gu, ' ' ) )
				.map( ( { ref } ) => Number( ref ) )
		);
}

function withMiniSearch( panels: Panel[] ): Search {
	const index = new MiniSearch( {
		fields: [ 'title', 'text' ],
		searchOptions: { boost: { title: 2 }, prefix: true, fuzzy: 0.2 },
	} );
	index.addAll( panels.map( ( panel, id ) => ( { id, ...panel } ) ) );
	return ( query ) => found( index.search( query ).map( ( { id } ) => id ) );
}

// Swaps two letters in every second word of five letters or more.
function withSlips( query: string ): string {
	let count = 0;
	return query.replace( /\p{L}{5,}/gu, ( word ) =>
		count++ % 2
			? word
			: word.slice( 0, 2 ) + word[ 3 ] + word[ 2 ] + word.slice( 4 )
	);
}

export const share = ( results: boolean[] ): string =>
	`${ figure( ( 100 * results.filter( Boolean ).length ) / results.length, 1 ) }%`;

export function readQuestions( file: string ) {
	const data = JSON.parse(
		readFileSync( file, 'utf8' ).replace( /^\uFEFF/, '' )
	);
	if ( ! data?.panels?.length || ! data.queries?.length ) {
		throw new Error(
			`${ file } must be { "panels": [ { "title", "text" } ], "queries": [ { "text", "panel" } ] }.`
		);
	}
	const { panels, queries }: Questions = data;
	const answerable = queries.filter( ( { panel } ) => panels[ panel ?? -1 ] );
	const others = queries.filter( ( { panel } ) => ! panels[ panel ?? -1 ] );
	const unanswerable =
		others.length > 0 ? others.map( ( { text } ) => text ) : OTHER_SUBJECTS;
	return { panels, answerable, unanswerable };
}

export function measureQuality( file: string ): void {
	const { panels, answerable, unanswerable } = readQuestions( file );

	const columns = [ pleat, withLunr, withMiniSearch ].map( ( engine ) => {
		const search = engine(
			panels.map( ( { title, text } ) => ( { title, text: text ?? '' } ) )
		);
		const results = answerable.map( ( { text } ) => search( text ) );
		const shown = results.map( ( result ) => result.shown );
		const slipped = answerable.map(
			( { text } ) => search( withSlips( text ) ).shown
		);
		const among = ( lists: number[][], first: number ): string =>
			share(
				lists.map( ( list, at ) =>
					list.slice( 0, first ).includes( answerable[ at ].panel! )
				)
			);

		return [
			among( shown, 1 ),
			among( shown, 3 ),
			among( slipped, 3 ),
			among(
				results.map( ( result ) =>
					result.shown.slice( 0, result.count )
				),
				3
			),
			share( unanswerable.map( ( text ) => search( text ).count === 0 ) ),
			figure( median( shown.map( ( list ) => list.length ) ) ),
		];
	} );

	printTable(
		[
			`${ figure( answerable.length ) } questions to ${ figure( panels.length ) } panels`,
			'Pleat',
			'lunr',
			'MiniSearch',
		],
		[
			'Right panel first',
			'Right panel among the first three',
			'The same, with typing errors',
			'Among the first three results, leaving out the closest panels',
			`No result for ${ unanswerable.length } questions on other subjects`,
			'Panels shown, median',
		].map( ( name, row ) => [
			name,
			...columns.map( ( column ) => column[ row ] ),
		] )
	);
}
