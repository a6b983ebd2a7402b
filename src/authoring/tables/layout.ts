/**
 * A table's layout says where it starts and what each column holds. Where no
 * header says so, the cells themselves do.
 */
import { endsAsQuestion, holdsForMost } from '../paste/prefixes';
import type { CheckedItems } from '../paste/reading';
import { columnsNamedBy } from './columns';
import type { Cells, Column } from './columns';

/** An "extra" column goes at the end of the answer. One with no role is left out. */
export type ColumnRole = Column | 'extra' | undefined;

export interface Layout {
	/** This is the index of the table's first row, below any title. */
	start: number;
	hasHeader: boolean;
	columns: ColumnRole[];
	/** These say, by position, why the author has to choose a column's role. */
	doubts?: Record< number, string >;
}

export interface TableOutcome {
	count: number;
	/** The cells are plain text. */
	firstRows: Cells[];
	notes: string[];
	/** Making the blocks takes time, so it waits until the author agrees. */
	contents: () => CheckedItems;
}

export interface Table {
	/** These are the rows that are not empty. */
	rows: string[][];
	/** Returns a cell as plain text. */
	textOf: ( cell: string ) => string;
	/** Throws a `Refusal` if the rows do not fit the layout. */
	read: ( layout: Layout ) => TableOutcome;
}

export const PREVIEW_ROWS = 5;
const SAMPLE_ROWS = 50;
const MAX_COLUMNS = 100;

export const bodyOf = < Row >( rows: Row[], layout: Layout ): Row[] =>
	rows.slice( layout.start + Number( layout.hasHeader ) );

/** Returns the positions of the columns that hold anything. */
export function filledColumns( rows: string[][] ): number[] {
	const filled = new Set< number >();
	for ( const row of rows ) {
		row.forEach( ( cell, position ) => cell && filled.add( position ) );
	}
	return [ ...filled ].sort( ( a, b ) => a - b ).slice( 0, MAX_COLUMNS );
}

/** Only one column has each role, so the column that had it takes this one's. */
export function withColumnRole(
	layout: Layout,
	position: number,
	role: ColumnRole
): Layout {
	const columns = Array.from( layout.columns, ( other ) =>
		role && role !== 'extra' && other === role
			? layout.columns[ position ]
			: other
	);
	columns[ position ] = role;
	const doubts = { ...layout.doubts };
	delete doubts[ position ];
	return { ...layout, columns, doubts };
}

// Row numbers, ids such as "FAQ-12", dates and addresses are not prose.
const isCode = ( cell: string ): boolean =>
	/^(\p{L}{0,4}[-_#]?\d[\d\s.,:/)TZ+-]*|https?:\/\/\S+)$/u.test( cell );

interface Profile {
	position: number;
	asks: boolean;
	hasFullStops: boolean;
	isCode: boolean;
	repeats: boolean;
	/** This is the length of an average cell. One that repeats counts once. */
	size: number;
}

function profilesOf( body: string[][] ): Profile[] {
	const sample = body.slice( 0, SAMPLE_ROWS );
	return filledColumns( sample ).map( ( position ) => {
		const cells = sample
			.map( ( row ) => row[ position ] )
			.filter( Boolean );
		const distinct = [ ...new Set( cells ) ];
		return {
			position,
			asks: holdsForMost( sample, ( row ) =>
				endsAsQuestion( row[ position ] ?? '' )
			),
			hasFullStops: holdsForMost( cells, ( cell ) =>
				/[.。]$/.test( cell )
			),
			isCode: holdsForMost( cells, isCode ),
			repeats: distinct.length < cells.length * 0.8,
			size: distinct.join( '' ).length / sample.length,
		};
	} );
}

const largest = ( profiles: Profile[] ): Profile | undefined =>
	profiles.toSorted( ( a, b ) => b.size - a.size )[ 0 ];

/**
 * Adds the question and the answer to the columns that are known. The question
 * is the column that asks. Failing that, it is the longest with no full stops
 * beside one that has them, or else the longest before the last long column.
 */
export function proposeColumns(
	body: string[][],
	known: ColumnRole[] = []
): ColumnRole[] {
	const free = profilesOf( body ).filter(
		( { position } ) => ! known[ position ]
	);
	const prose = free.filter( ( profile ) => ! profile.isCode );
	const longest = largest( prose )?.size ?? 0;
	const lastLong = prose.findLast( ( { size } ) => size >= longest * 0.6 );
	const before = known.includes( 'answer' )
		? prose
		: prose.slice( 0, prose.indexOf( lastLong! ) );
	const unpunctuated = prose.some( ( each ) => each.hasFullStops )
		? prose.filter(
				( each ) => ! each.hasFullStops && each.size >= longest * 0.6
			)
		: [];
	const question = known.includes( 'question' )
		? undefined
		: ( free.find( ( { asks } ) => asks ) ??
			largest( unpunctuated ) ??
			largest( before ) ??
			prose[ 0 ] ??
			free[ 0 ] );
	const others = prose.filter( ( profile ) => profile !== question );
	const isAfter = ( { position }: Profile ): boolean =>
		position > ( question?.position ?? known.indexOf( 'question' ) );
	const answer =
		largest( others.filter( ( each ) => each.hasFullStops ) ) ??
		largest( others.filter( isAfter ) ) ??
		free.find( isAfter ) ??
		largest( others );

	const columns = [ ...known ];
	if ( question ) {
		columns[ question.position ] = 'question';
	}
	if ( answer && ! known.includes( 'answer' ) ) {
		columns[ answer.position ] = 'answer';
	}
	return Array.from( columns );
}

/**
 * Returns the position of the questions if the rows could be in the documented
 * order: a question, its answer, and then shorter things.
 */
export function startOfUsualOrder( body: string[][] ): number | undefined {
	const profiles = profilesOf( body );
	const [ first, second, ...rest ] =
		profiles.length > 2 && profiles[ 0 ].isCode && ! profiles[ 0 ].asks
			? profiles.slice( 1 )
			: profiles;
	const holdsQuestions =
		first?.asks ||
		! profiles.some(
			( each ) => each.asks || ( each === first && each.repeats )
		);
	const isAnswerNext =
		! second ||
		( second.position === first.position + 1 &&
			rest.every(
				( each ) =>
					each.isCode || each.size < Math.max( 20, second.size * 2 )
			) );
	return holdsQuestions && isAnswerNext ? first?.position : undefined;
}

const isLabel = ( cell: string ): boolean =>
	/^([\p{L}\p{M}]{1,20}([ _/-][\p{L}\p{M}]{1,20}){0,2}:?)?$/u.test( cell );

const isSentence = ( cell = '' ): boolean =>
	cell.length > 30 || /[.!?。！？؟]$/.test( cell );

/**
 * A first row of bare words, above rows of another kind, is a header in words
 * that Pleat does not know.
 */
export function startsWithHeader( [ first, ...rest ]: string[][] ): boolean {
	const profiles = profilesOf( rest );
	const headOf = ( { position }: Profile ): string => first[ position ] ?? '';
	const isNumbered = profiles.length > 2 && profiles[ 0 ].isCode;
	const differs = ( profile: Profile ): boolean =>
		profile.isCode ||
		profile.asks ||
		rest.every( ( row ) => isSentence( row[ profile.position ] ) );
	if (
		rest.length &&
		columnsNamedBy( first ).includes( 'question' ) &&
		first.every( isLabel )
	) {
		return true;
	}
	return (
		( rest.length > 1 || ( rest.length > 0 && isNumbered ) ) &&
		profiles.every( ( each ) =>
			each.isCode ? ! isCode( headOf( each ) ) : isLabel( headOf( each ) )
		) &&
		profiles.some( ( each ) => headOf( each ) && differs( each ) )
	);
}
