/**
 * Decides which lines are the titles. A convention is one way to show a title,
 * such as a heading or "Q:". A text often has several at once: headings for its
 * sections, bold for its questions, and a table in an answer.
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
	DEFINITION,
	answerPrefixLength,
	endsAsQuestion,
	holdsForMost,
	isQuestion,
	questionPrefixLength,
} from './prefixes';

export interface TitleConvention {
	kind: 'headings' | 'prefixed' | 'terms' | 'bold' | 'rows' | 'questions';
	/** The indexes of the lines that are titles. */
	titleIndexes: number[];
	count: number;
	/** Whether most of its titles are questions. */
	areQuestions: boolean;
}

/** Returns the panels of a line that is a table or a definition list. */
export type RowsOf = ( line: Line ) => Panel[] | undefined;

const LONGEST_TITLE = 250;
const DOCUMENT_TITLE =
	/\bFAQs?\b|\bQ ?& ?A\b|frequently asked|common byQuestionMark/i;

const indexesWhere = (
	lines: Line[],
	test: ( line: Line, index: number ) => unknown
): number[] =>
	lines.flatMap( ( line, index ) => ( test( line, index ) ? index : [] ) );

function conventionAt(
	kind: TitleConvention[ 'kind' ],
	lines: Line[],
	indexes: number[]
): TitleConvention {
	const isQuestionAt = ( index: number ): boolean =>
		isQuestion( textOfLine( lines[ index ] ) );
	const all = new Set( indexes );
	// Among questions, a line that is not one and has no answer is the caption
	// of a section or of the whole text.
	const isCaption = ( index: number ): boolean =>
		! isQuestionAt( index ) &&
		( all.has( index + 1 ) ||
			( index === indexes[ 0 ] &&
				DOCUMENT_TITLE.test( textOfLine( lines[ index ] ) ) ) );
	const titles = indexes.filter( ( index ) => ! isCaption( index ) );
	const areQuestions = holdsForMost( titles, isQuestionAt );
	const titleIndexes = areQuestions || kind === 'bold' ? titles : indexes;
	return { kind, titleIndexes, count: titleIndexes.length, areQuestions };
}

const byHeadings = ( lines: Line[] ): TitleConvention[] =>
	[ 1, 2, 3, 4, 5, 6 ].map( ( level ) =>
		conventionAt(
			'headings',
			lines,
			indexesWhere( lines, ( line ) => levelOfLine( line ) === level )
		)
	);

// "P:" and "F:" also stand for phone and fax, so the first prefixed line must
// be a question or be followed by an answer prefix.
function byPrefix( lines: Line[] ): TitleConvention {
	const texts = lines.map( textOfLine );
	const initial = ( index: number ): string =>
		/\p{L}/u.exec( texts[ index ] )![ 0 ].toLowerCase();
	const all = indexesWhere( lines, ( _, index ) =>
		questionPrefixLength( texts[ index ] )
	);
	const first = all.find(
		( index ) =>
			initial( index ) === 'q' ||
			endsAsQuestion( texts[ index ] ) ||
			answerPrefixLength( texts[ index + 1 ] ?? '' )
	);
	return conventionAt(
		'prefixed',
		lines,
		all.filter(
			( index ) =>
				first !== undefined && initial( index ) === initial( first )
		)
	);
}

function byDefinitions( lines: Line[] ): TitleConvention {
	const defines = lines.map( ( line ) =>
		DEFINITION.test( textOfLine( line ) )
	);
	return conventionAt(
		'terms',
		lines,
		indexesWhere(
			lines,
			( line, index ) =>
				textOfLine( line ) && ! defines[ index ] && defines[ index + 1 ]
		)
	);
}

function byBold( lines: Line[] ): TitleConvention {
	const all = indexesWhere(
		lines,
		( line ) =>
			! levelOfLine( line ) &&
			isBold( line ) &&
			textOfLine( line ).length <= LONGEST_TITLE &&
			! answerPrefixLength( textOfLine( line ) )
	);
	const convention = conventionAt( 'bold', lines, all );
	// Among questions, "Note:" or a warning in bold is part of an answer.
	const isRemark = ( index: number ): boolean =>
		/[:：.。!！]$/.test( textOfLine( lines[ index ] ) ) &&
		! isQuestion( textOfLine( lines[ index ] ) );
	const withoutRemarks = conventionAt(
		'bold',
		lines,
		all.filter( ( index ) => ! isRemark( index ) )
	);
	return withoutRemarks.areQuestions ? withoutRemarks : convention;
}

function byRows( lines: Line[], rowsOf: RowsOf ): TitleConvention {
	const titleIndexes = indexesWhere( lines, rowsOf );
	const panels = titleIndexes.flatMap(
		( index ) => rowsOf( lines[ index ] ) ?? []
	);
	return {
		kind: 'rows',
		titleIndexes,
		count: panels.length,
		areQuestions: holdsForMost( panels, ( { title } ) =>
			endsAsQuestion( title.replace( /<[^>]*>/g, '' ) )
		),
	};
}

function byQuestionMark( lines: Line[] ): TitleConvention {
	const isQuestionAt = lines.map(
		( line ) =>
			endsAsQuestion( textOfLine( line ) ) &&
			! answerPrefixLength( textOfLine( line ) )
	);
	const isOnlyQuestions = isQuestionAt.slice( 1 ).every( Boolean );
	// An answer may start or end with a question of its own.
	const isInAnswer = ( line: Line, index: number ): boolean =>
		! isOnlyQuestions &&
		! startsBlock( line ) &&
		( isQuestionAt[ index - 1 ] ||
			( endsBlock( line ) && ( isQuestionAt[ index + 1 ] ?? true ) ) );
	return conventionAt(
		'questions',
		lines,
		indexesWhere(
			lines,
			( line, index ) =>
				isQuestionAt[ index ] && ! isInAnswer( line, index )
		)
	);
}

// `inner` wins if the titles of `outer` only name its sections, or are only
// remarks inside its answers.
function isOutranked(
	outer: TitleConvention,
	inner: TitleConvention
): boolean {
	if ( outer.areQuestions && outer.kind !== 'rows' ) {
		return inner.kind === 'prefixed' && inner.count > outer.count;
	}
	const starts = new Set( inner.titleIndexes );
	return (
		inner.areQuestions &&
		! outer.areQuestions &&
		( holdsForMost( outer.titleIndexes, ( index ) =>
			starts.has( index + 1 )
		) ||
			inner.count >= outer.count * 2 ||
			( inner.count > outer.count &&
				inner.titleIndexes[ 0 ] < outer.titleIndexes[ 0 ] ) ||
			( outer.kind === 'rows' &&
				inner.titleIndexes[ 0 ] < outer.titleIndexes[ 0 ] ) )
	);
}

/** Returns the best convention among those with at least `minTitles` titles. */
export function chooseConvention(
	lines: Line[],
	rowsOf: RowsOf,
	minTitles: number
): TitleConvention | undefined {
	const conventions = [
		...byHeadings( lines ),
		byPrefix( lines ),
		byDefinitions( lines ),
		byBold( lines ),
		byRows( lines, rowsOf ),
		byQuestionMark( lines ),
	].filter( ( { count } ) => count >= minTitles );
	const best = conventions.reduce< TitleConvention | undefined >(
		( outer, inner ) =>
			! outer || isOutranked( outer, inner ) ? inner : outer,
		undefined
	);

	// If far more lines are questions than are bold, the bold is only emphasis.
	const unformatted = conventions.find(
		( { kind } ) => kind === 'questions'
	);
	return best?.kind === 'bold' &&
		unformatted &&
		unformatted.count > best.count * 2
		? unformatted
		: best;
}
