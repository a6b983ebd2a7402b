/**
 * Lists the patterns that repeat through a document, such as headings, numbers
 * or bold lines. A text often has several: one for its sections, one for its
 * questions, and more inside the answers.
 */
import { isSectioned } from './forms';
import type { Form } from './forms';
import { DEFINITION, endsAsQuestion, holdsForMost } from './prefixes';

export type Kind =
	| 'heading'
	| 'prefix'
	| 'term'
	| 'row'
	| 'number'
	| 'bold'
	| 'item'
	| 'outdent'
	| 'rule'
	| 'question';

export interface Pattern {
	kind: Kind;
	/** These are the indexes of the lines that it would make titles. */
	titles: number[];
}

interface Rule {
	kind: Kind;
	/** Lines with the same value belong together. A falsy one leaves the line out. */
	groupOf: ( form: Form, next?: Form ) => unknown;
	/** Removes the lines that only look like the others. */
	narrow?: ( indexes: number[], forms: Form[] ) => number[];
}

const LONGEST_TITLE = 250;

// "P:" and "F:" also stand for phone and fax.
const ifPrefixesAsk = ( indexes: number[], forms: Form[] ): number[] =>
	indexes.some(
		( index ) =>
			forms[ index ].prefix === 'q' ||
			endsAsQuestion( forms[ index ].text ) ||
			forms[ index + 1 ]?.hasAnswerPrefix
	)
		? indexes
		: [];

// The steps in an answer are numbered too. This finds the best chain of lines in
// which each continues the count, or asks a question, or starts a section.
function countingUp( indexes: number[], forms: Form[] ): number[] {
	interface Chain {
		index: number;
		score: number;
		previous?: Chain;
	}
	const byNumber = new Map< number, Chain >();
	let best: Chain | undefined;
	const isNextTo = ( index: number, step: number ): boolean =>
		! isSectioned( forms[ index ] ) &&
		forms[ index + step ]?.key === forms[ index ].key &&
		forms[ index + step ].number === forms[ index ].number + step;

	for ( const index of indexes ) {
		const { number, isQuestion, isBold } = forms[ index ];
		if (
			! isQuestion &&
			( isNextTo( index, 1 ) || isNextTo( index, -1 ) )
		) {
			continue;
		}
		const followsAny =
			isQuestion ||
			isBold ||
			isSectioned( forms[ index ] ) ||
			( number === 1 && forms[ index - 1 ]?.level );
		// A count that would go backwards has passed through an answer's steps.
		const goesBack =
			number > 1 &&
			best &&
			forms[ best.index ].number >= number &&
			! isSectioned( forms[ index ] );
		const previous =
			followsAny && ! goesBack
				? best
				: ( byNumber.get( number - 1 ) ??
					( followsAny ? best : undefined ) );
		const score = ( previous?.score ?? 0 ) + ( isQuestion ? 3 : 1 );
		const chain = { index, score, previous };
		if ( score >= ( byNumber.get( number )?.score ?? 0 ) ) {
			byNumber.set( number, chain );
		}
		best = score > ( best?.score ?? 0 ) ? chain : best;
	}
	const chosen: number[] = [];
	for ( ; best; best = best.previous ) {
		chosen.push( best.index );
	}
	return chosen.reverse();
}

// Among bold questions, "Example" or "Note: it is final" is part of an answer.
function withoutLabels( indexes: number[], forms: Form[] ): number[] {
	const isLabel = ( index: number ): boolean =>
		! forms[ index ].isQuestion &&
		( /[:：!！]$|^\S+\s?[:：]|^\S{1,20}( \S+)?$/.test(
			forms[ index ].text
		) ||
			( forms[ index - 1 ]?.isBold && forms[ index - 1 ].isQuestion ) );
	const rest = indexes.filter( ( index ) => ! isLabel( index ) );
	const asked = rest.filter( ( index ) => forms[ index ].isQuestion );
	return asked.length > 1 && asked.length * 2 > rest.length ? rest : indexes;
}

// An answer may start or end with a question of its own.
function withoutAsides( indexes: number[], forms: Form[] ): number[] {
	const all = new Set( indexes );
	return indexes.length >= forms.length - 1
		? indexes
		: indexes.filter(
				( index ) =>
					forms[ index ].startsParagraph ||
					! (
						all.has( index - 1 ) ||
						( forms[ index ].endsParagraph &&
							( all.has( index + 1 ) || ! forms[ index + 1 ] ) )
					)
			);
}

// Rules stand between the entries, so the first may have none above it.
function withFirstEntry( indexes: number[], forms: Form[] ): number[] {
	const first = forms.findIndex( ( { isQuestion } ) => isQuestion );
	return first >= 0 && first < indexes[ 0 ] ? [ first, ...indexes ] : indexes;
}

// The more deliberate ways to show a title come first.
const RULES: Rule[] = [
	...[ 1, 2, 3, 4, 5, 6 ].map( ( level ): Rule => ( {
		kind: 'heading',
		groupOf: ( form ) => form.level === level,
	} ) ),
	{ kind: 'prefix', groupOf: ( form ) => form.prefix, narrow: ifPrefixesAsk },
	{
		kind: 'term',
		groupOf: ( _, next ) => DEFINITION.test( next?.text ?? '' ),
	},
	{ kind: 'row', groupOf: ( form ) => form.isRowTitle },
	{ kind: 'number', groupOf: ( form ) => form.numbering, narrow: countingUp },
	{
		kind: 'bold',
		groupOf: ( form ) => form.isBold && form.text.length <= LONGEST_TITLE,
		narrow: withoutLabels,
	},
	{ kind: 'item', groupOf: ( form ) => form.startsItem },
	{ kind: 'outdent', groupOf: ( form ) => form.isOutdented },
	{
		kind: 'rule',
		groupOf: ( form ) => form.followsRule,
		narrow: withFirstEntry,
	},
	{
		kind: 'question',
		groupOf: ( form ) => endsAsQuestion( form.text ),
		narrow: withoutAsides,
	},
];

// Among questions, a line that is not one and has no answer names a section.
function withoutCaptions( lines: number[], forms: Form[] ): number[] {
	const namesContents =
		! forms[ lines[ 0 ] ]?.isQuestion &&
		forms[ lines[ 0 ] + 1 ]?.isContents;
	const indexes = lines.slice( namesContents ? 1 : 0 );
	const all = new Set( indexes );
	const titles = indexes.filter(
		( index, position ) =>
			forms[ index ].isQuestion ||
			forms[ index ].isRowTitle ||
			! (
				all.has( index + 1 ) ||
				( ! position && NAMES_FAQ.test( forms[ index ].text ) )
			)
	);
	return ! forms[ indexes[ 0 ] ]?.level ||
		holdsForMost( titles, ( index ) => forms[ index ].isQuestion )
		? titles
		: indexes;
}

export const NAMES_FAQ =
	/\bFAQs?\b|\bQ ?& ?A\b|frequently.asked|common questions|häufig gestellte|questions fréquentes|foire aux questions|preguntas frecuentes|perguntas frequentes|domande frequenti|veelgestelde|часто задаваемые|常见问题|よくある/i;

const canBeTitle = ( form: Form ): boolean =>
	! form.isContents &&
	( form.isRowTitle ||
		form.level > 0 ||
		( !! form.text && ! form.hasAnswerPrefix ) );

/** Returns the patterns among the given lines, the most deliberate first. */
export const patternsAmong = ( indexes: number[], forms: Form[] ): Pattern[] =>
	RULES.flatMap( ( { kind, groupOf, narrow } ) => {
		const groups = new Map< string, number[] >();
		for ( const index of indexes ) {
			const form = forms[ index ];
			const next = forms[ index + 1 ];
			const value = canBeTitle( form ) && groupOf( form, next );
			if ( value ) {
				const key = `${ value } ${ form.place }`;
				const group = groups.get( key ) ?? [];
				group.push( index );
				groups.set( key, group );
			}
		}
		return [ ...groups.values() ].map( ( group ) => ( {
			kind,
			titles: withoutCaptions( narrow?.( group, forms ) ?? group, forms ),
		} ) );
	} );
