/**
 * Guesses each line's role, by choosing the one pattern that shows the titles.
 */
import { formsOf } from './forms';
import type { Form } from './forms';
import type { Line } from './lines';
import { NAMES_FAQ, patternsAmong } from './patterns';
import type { Kind, Pattern } from './patterns';
import { holdsForMost } from './prefixes';

/** An answer before the first question, or after a heading, stays outside the panels. */
export type Role = 'question' | 'answer' | 'heading';

export interface Guess {
	roles: Role[];
	kind: Kind;
	/** Whether most of the titles are questions. */
	areQuestions: boolean;
}

// How strongly each pattern says "title". A question mark alone says the least.
const WEIGHTS: Record< Kind, number > = {
	heading: 2,
	prefix: 2,
	term: 1,
	row: 1,
	number: 1.2,
	bold: 1,
	item: 0.9,
	outdent: 0.8,
	rule: 0.5,
	question: 0.5,
};

// Recipes and letters have these too, so they show titles only in an FAQ.
const ORDINARY: Kind[] = [ 'number', 'item', 'outdent', 'rule' ];

const asks = ( form?: Form ): boolean =>
	!! form && ( form.isQuestion || /[?？؟](\s|$)/.test( form.text ) );

interface Candidate extends Pattern {
	/** At least a third of its titles ask something. */
	isAsking: boolean;
	score: number;
}

function weigh( pattern: Pattern, forms: Form[] ): Candidate {
	const { kind, titles } = pattern;
	const all = new Set( titles );
	// The items of a checklist follow each other, with no answer between them.
	const answered = titles.filter(
		( index ) =>
			kind === 'row' ||
			( forms[ index + 1 ] &&
				! all.has( index + 1 ) &&
				! (
					forms[ index ].startsItem &&
					forms[ index - 1 ]?.key === forms[ index ].key
				) )
	);
	const asked = answered.filter( ( index ) => asks( forms[ index ] ) );
	return {
		...pattern,
		isAsking:
			titles.filter( ( index ) => asks( forms[ index ] ) ).length * 3 >=
			titles.length,
		score: ( WEIGHTS[ kind ] * ( answered.length + asked.length ) ) / 2,
	};
}

// Titles that ask nothing yield to questions if they only name sections of
// those, or stand inside their answers.
function yieldsTo( plain: Candidate, asking: Candidate ): boolean {
	const questions = new Set( asking.titles );
	const [ count, rivals ] = [ plain.titles.length, asking.titles.length ];
	return (
		holdsForMost( plain.titles, ( index ) => questions.has( index + 1 ) ) ||
		asking.score >= count ||
		( asking.titles[ 0 ] < plain.titles[ 0 ] &&
			( rivals > count || plain.kind !== 'heading' ) )
	);
}

function choose(
	indexes: number[],
	forms: Form[],
	minTitles: number
): Candidate | undefined {
	const isNamedFaq = forms
		.slice( 0, 5 )
		.some( ( { text } ) => text.length < 80 && NAMES_FAQ.test( text ) );
	// A list that follows a question is its answer.
	const firstQuestion = forms.findIndex(
		( form ) => form.isQuestion && ! form.isContents
	);
	const opensFaq = ( { titles }: Pattern ): boolean =>
		isNamedFaq && ( firstQuestion < 0 || titles[ 0 ] <= firstQuestion );
	const candidates = patternsAmong( indexes, forms )
		.filter( ( { titles } ) => titles.length >= minTitles )
		.map( ( pattern ) => weigh( pattern, forms ) )
		.filter(
			( each ) =>
				! ORDINARY.includes( each.kind ) ||
				( each.score > 1 && ( each.isAsking || opensFaq( each ) ) )
		);
	const [ first ] = candidates;
	const [ asking ] = candidates
		.filter( ( { isAsking, score } ) => isAsking && score > 0 )
		.sort( ( a, b ) => b.score - a.score );
	return asking && ( first.isAsking || yieldsTo( first, asking ) )
		? asking
		: first;
}

// A readme has its FAQ in one section, and headings like the titles in others.
function faqSection( forms: Form[] ): number[] {
	const start = forms.findLastIndex(
		( { level, text, isQuestion } ) =>
			level && ! isQuestion && text.length < 40 && NAMES_FAQ.test( text )
	);
	const end = forms.findIndex(
		( { level }, index ) =>
			index > start && level && level <= forms[ start ]?.level
	);
	const section = [ ...forms.keys() ].slice(
		start + 1,
		end < 0 ? undefined : end
	);
	const count = ( some: Form[] ): number =>
		some.filter( ( form ) => form.isQuestion && ! form.isContents ).length;
	return start >= 0 &&
		count( section.map( ( index ) => forms[ index ] ) ) * 3 >
			count( forms ) * 2
		? section
		: [];
}

// One question in many may have missed its bold.
function withStrays( { kind, titles }: Pattern, forms: Form[] ): Set< number > {
	const all = new Set( titles );
	const strays = [ ...forms.keys() ].filter(
		( index ) =>
			forms[ index ].isQuestion &&
			forms[ index ].startsParagraph &&
			forms[ index ].place === forms[ titles[ 0 ] ].place &&
			! forms[ index ].level &&
			index > titles[ 0 ] &&
			index < forms.length - 1 &&
			! [ -1, 0, 1 ].some( ( offset ) => all.has( index + offset ) )
	);
	return kind === 'bold' && strays.length * 4 <= titles.length
		? new Set( [ ...titles, ...strays ] )
		: all;
}

// Returns what makes a line that is no heading look like one.
function captionStyleOf( form?: Form ): string | undefined {
	if ( ! form?.startsParagraph || ! /^.{0,80}[^.。!！]$/.test( form.text ) ) {
		return undefined;
	}
	const isCapitals =
		/\p{Lu}{4}/u.test( form.text ) && ! /\p{Ll}/u.test( form.text );
	return form.isBold
		? 'bold'
		: form.numbering || ( isCapitals ? 'capitals' : undefined );
}

// A section's heading ends an answer. It outranks the titles, or else it stands
// right before one and looks like the caption above the first.
function headingsAmong( forms: Form[], titles: Set< number > ): Set< number > {
	const [ first ] = titles;
	const title = forms[ first ];
	const introLevel =
		forms.slice( 0, first ).findLast( ( { level } ) => level )?.level ?? 0;
	const styles = [ 'bold', captionStyleOf( forms[ first - 1 ] ) ?? 'bold' ];
	const isHeading = ( form: Form, index: number ): boolean => {
		const isBeforeTitle = titles.has( index + 1 );
		if ( form.level ) {
			return title.level
				? form.level <= title.level
				: isBeforeTitle || form.level <= introLevel;
		}
		return (
			! title.level &&
			isBeforeTitle &&
			! titles.has( index - 1 ) &&
			form.place === title.place &&
			! form.isContents &&
			styles.includes( captionStyleOf( form ) ?? '' )
		);
	};
	const headings = [ ...forms.keys() ].filter(
		( index ) =>
			index >= first - 1 &&
			! titles.has( index ) &&
			! title.isRowTitle &&
			forms[ index ].place.length <= title.place.length &&
			isHeading( forms[ index ], index )
	);
	// With no others like it, the line above the first title names the whole text.
	const isLone =
		headings[ 0 ] < first &&
		forms[ headings[ 0 ] ].key !== forms[ headings[ 1 ] ]?.key;
	return new Set( headings.slice( isLone ? 1 : 0 ) );
}

/** Returns nothing if no pattern has at least `minTitles` titles. */
export function guess( lines: Line[], minTitles = 2 ): Guess | undefined {
	const forms = formsOf( lines );
	const pattern =
		choose( faqSection( forms ), forms, minTitles ) ??
		choose( [ ...forms.keys() ], forms, minTitles );
	if ( ! pattern ) {
		return undefined;
	}
	const titles = withStrays( pattern, forms );
	const areQuestions = holdsForMost(
		pattern.titles,
		( index ) => forms[ index ].isQuestion
	);
	const headings = headingsAmong( forms, titles );
	const roles = forms.map( ( _, index ): Role => {
		if ( titles.has( index ) ) {
			return 'question';
		}
		return headings.has( index ) ? 'heading' : 'answer';
	} );
	return { roles, kind: pattern.kind, areQuestions };
}
