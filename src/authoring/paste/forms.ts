/**
 * Decides which lines are the titles. A text often shows several forms at
 * once: headings for its sections, bold for its questions, a table in an answer.
 */
import type { Panel } from '../../model/types';
import {
	endsBlock,
	isBold,
	levelOfLine,
	startsBlock,
	textOfLine,
} from './lines';
import type { Line } from './lines';
import {
	answerMarkLength,
	asks,
	isMost,
	isQuestion,
	questionMarkLength,
} from './marks';

export interface Form {
	kind: 'headings' | 'marked' | 'bold' | 'rows' | 'questions';
	/** The places of its titles among the lines. */
	at: number[];
	count: number;
	/** Whether most of its titles are questions. */
	asks: boolean;
}

/** The panels that a table or definition list holds, if it holds any. */
export type RowsOf = ( line: Line ) => Panel[] | undefined;

const LONGEST_TITLE = 250;
const DOCUMENT_TITLE =
	/\bFAQs?\b|\bQ ?& ?A\b|frequently asked|common questions/i;

const placesWhere = (
	lines: Line[],
	test: ( line: Line, index: number ) => unknown
): number[] =>
	lines.flatMap( ( line, index ) => ( test( line, index ) ? index : [] ) );

function formAt( kind: Form[ 'kind' ], lines: Line[], places: number[] ): Form {
	const isAsking = ( index: number ): boolean =>
		isQuestion( textOfLine( lines[ index ] ) );
	const all = new Set( places );
	// Among questions, a line that is none and has no answer names a section, or the whole text.
	const isCaption = ( index: number ): boolean =>
		! isAsking( index ) &&
		( all.has( index + 1 ) ||
			( index === places[ 0 ] &&
				DOCUMENT_TITLE.test( textOfLine( lines[ index ] ) ) ) );
	const titles = places.filter( ( index ) => ! isCaption( index ) );
	const isAsked = isMost( titles, isAsking );
	const at = isAsked || kind === 'bold' ? titles : places;
	return { kind, at, count: at.length, asks: isAsked };
}

const headings = ( lines: Line[] ): Form[] =>
	[ 1, 2, 3, 4, 5, 6 ].map( ( level ) =>
		formAt(
			'headings',
			lines,
			placesWhere( lines, ( line ) => levelOfLine( line ) === level )
		)
	);

// "P:" and "F:" are also a phone and a fax, so a marked line has to ask, or be answered.
function marked( lines: Line[] ): Form {
	const texts = lines.map( textOfLine );
	const initial = ( index: number ): string =>
		/\p{L}/u.exec( texts[ index ] )![ 0 ].toLowerCase();
	const all = placesWhere( lines, ( _, index ) =>
		questionMarkLength( texts[ index ] )
	);
	const first = all.find(
		( index ) =>
			initial( index ) === 'q' ||
			asks( texts[ index ] ) ||
			answerMarkLength( texts[ index + 1 ] ?? '' )
	);
	return formAt(
		'marked',
		lines,
		all.filter(
			( index ) =>
				first !== undefined && initial( index ) === initial( first )
		)
	);
}

function bold( lines: Line[] ): Form {
	const all = placesWhere(
		lines,
		( line ) =>
			! levelOfLine( line ) &&
			isBold( line ) &&
			textOfLine( line ).length <= LONGEST_TITLE &&
			! answerMarkLength( textOfLine( line ) )
	);
	const form = formAt( 'bold', lines, all );
	// Among questions, "Note:" or a warning in bold is part of an answer.
	const isRemark = ( index: number ): boolean =>
		/[:：.。!！]$/.test( textOfLine( lines[ index ] ) ) &&
		! isQuestion( textOfLine( lines[ index ] ) );
	const withoutRemarks = formAt(
		'bold',
		lines,
		all.filter( ( index ) => ! isRemark( index ) )
	);
	return withoutRemarks.asks ? withoutRemarks : form;
}

function rows( lines: Line[], rowsOf: RowsOf ): Form {
	const at = placesWhere( lines, rowsOf );
	const panels = at.flatMap( ( index ) => rowsOf( lines[ index ] ) ?? [] );
	return {
		kind: 'rows',
		at,
		count: panels.length,
		asks: isMost( panels, ( { title } ) =>
			asks( title.replace( /<[^>]*>/g, '' ) )
		),
	};
}

function questions( lines: Line[] ): Form {
	const isAsking = lines.map(
		( line ) =>
			asks( textOfLine( line ) ) &&
			! answerMarkLength( textOfLine( line ) )
	);
	const isOnlyQuestions = isAsking.slice( 1 ).every( Boolean );
	// An answer may start or end with a question of its own.
	const isInAnswer = ( line: Line, index: number ): boolean =>
		! isOnlyQuestions &&
		! startsBlock( line ) &&
		( isAsking[ index - 1 ] ||
			( endsBlock( line ) && ( isAsking[ index + 1 ] ?? true ) ) );
	return formAt(
		'questions',
		lines,
		placesWhere(
			lines,
			( line, index ) => isAsking[ index ] && ! isInAnswer( line, index )
		)
	);
}

// Whether the titles of `outer` only name sections, or are only remarks in the answers of `inner`.
function givesWay( outer: Form, inner: Form ): boolean {
	if ( outer.asks && outer.kind !== 'rows' ) {
		return inner.kind === 'marked' && inner.count > outer.count;
	}
	const starts = new Set( inner.at );
	return (
		inner.asks &&
		! outer.asks &&
		( isMost( outer.at, ( index ) => starts.has( index + 1 ) ) ||
			inner.count >= outer.count * 2 ||
			( inner.count > outer.count && inner.at[ 0 ] < outer.at[ 0 ] ) ||
			( outer.kind === 'rows' && inner.at[ 0 ] < outer.at[ 0 ] ) )
	);
}

/** The form that has at least `fewest` titles, and explains the text best. */
export function chooseForm(
	lines: Line[],
	rowsOf: RowsOf,
	fewest: number
): Form | undefined {
	const forms = [
		...headings( lines ),
		marked( lines ),
		bold( lines ),
		rows( lines, rowsOf ),
		questions( lines ),
	].filter( ( { count } ) => count >= fewest );
	const best = forms.reduce< Form | undefined >(
		( outer, inner ) =>
			! outer || givesWay( outer, inner ) ? inner : outer,
		undefined
	);

	// People forget to make a question or two bold, and stress a line or two of an answer.
	const plain = forms.find( ( { kind } ) => kind === 'questions' );
	return best?.kind === 'bold' && plain && plain.count > best.count * 2
		? plain
		: best;
}
