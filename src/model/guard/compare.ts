/**
 * The guard for content: the one comparison of before and after, for every
 * paste, import, conversion and leaving.
 */
import { __, sprintf } from '@wordpress/i18n';

import { parseHtml } from '../../editor/html';
import { Refusal } from '../refusal';
import { shorten } from '../values';
import { inventoryOf } from './inventory';
import type { Entry } from './inventory';

export interface Difference {
	/** `revealed` is something hidden that would show. The other kinds are losses. */
	kind: 'text' | 'revealed' | Entry[ 'kind' ];
	/** This is the words, the tag or the attribute, as the user is shown it. */
	label: string;
}

/** A reader declares here what its format accounts for. */
export interface Allowances {
	/** The reader removed these texts, such as "Q:" or "1.". Each may go once. */
	marks?: string[];
	/** Elements that match this selector are decoration, and may go with all they hold. */
	decoration?: string;
	/** Parts may have moved or been added, as when a title's link goes to the content. */
	isRearranged?: boolean;
	/** The HTML comes from another program, whose classes, styles and ids mean nothing here. */
	isPasted?: boolean;
}

/** Returns the items that have no counterpart. Each counterpart is used once. */
export function unmatched< T >(
	items: T[],
	others: T[],
	keyOf: ( item: T ) => string = String
): T[] {
	const counts = new Map< string, number >();
	for ( const key of others.map( keyOf ) ) {
		counts.set( key, ( counts.get( key ) ?? 0 ) + 1 );
	}
	return items.filter( ( item ) => {
		const count = counts.get( keyOf( item ) ) ?? 0;
		counts.set( keyOf( item ), count - 1 );
		return count < 1;
	} );
}

function lostWords(
	before: string[],
	after: string[],
	marks: string[]
): string[] {
	const markWords = marks.flatMap(
		( mark ) => mark.normalize().match( /\S+/g ) ?? []
	);
	const lost = unmatched( before, after );
	const unused = unmatched( markWords, lost );
	// A mark may have no gap after it, as in "Q:Why".
	const rest = unmatched( lost, markWords ).map( ( word ) => {
		const index = unused.findIndex( ( mark ) => word.startsWith( mark ) );
		return index < 0
			? word
			: word.slice( unused.splice( index, 1 )[ 0 ].length );
	} );
	return unmatched( rest, unmatched( after, before ) );
}

/** Returns the words from the first one that is out of order, or was added. */
function misplacedWords( before: string[], after: string[] ): string[] {
	let position = 0;
	const index = after.findIndex( ( word ) => {
		while ( before[ position ]?.endsWith( word ) === false ) {
			position++;
		}
		return position++ >= before.length;
	} );
	return index < 0 ? [] : after.slice( index );
}

/** Compares two pieces of HTML or serialized blocks. An empty list means that nothing changed. */
export function differences(
	beforeHtml: string,
	afterHtml: string,
	{ marks = [], decoration, isRearranged, isPasted }: Allowances = {}
): Difference[] {
	const [ before, after ] = [ beforeHtml, afterHtml ].map( ( html ) => {
		const root = parseHtml( html );
		if ( decoration ) {
			root.querySelectorAll( decoration ).forEach( ( element ) =>
				element.remove()
			);
		}
		return inventoryOf( root, isPasted );
	} );

	const lost = lostWords( before.words, after.words, marks );
	const changed =
		lost.length || isRearranged
			? lost
			: misplacedWords( before.words, after.words );
	const revealed = unmatched(
		lostWords( before.hiddenWords, after.hiddenWords, marks ),
		lost
	);

	const keyOf = ( { key }: Entry ): string => key;
	const hiddenElements = ( entries: Entry[] ): Entry[] =>
		entries.filter(
			( { kind, isHidden } ) => isHidden && kind === 'element'
		);
	const lostEntries = unmatched( before.entries, after.entries, keyOf );
	const revealedEntries = unmatched(
		hiddenElements( before.entries ),
		[ ...hiddenElements( after.entries ), ...lostEntries ],
		keyOf
	);

	const found: Difference[] = [
		{ kind: 'text', label: changed.join( ' ' ) },
		{
			kind: 'revealed',
			label: [
				...revealed,
				...revealedEntries.map( ( { label } ) => label ),
			].join( ' ' ),
		},
		...lostEntries.map( ( { kind, label } ) => ( { kind, label } ) ),
	];
	return found.filter( ( { label } ) => label );
}

function noteOn( { kind, label }: Difference ): string {
	const what = shorten( label );
	switch ( kind ) {
		case 'revealed':
			return sprintf(
				/* translators: %s: some words, or an HTML tag. */
				__( '“%s” was hidden, and now shows.', 'pleat' ),
				what
			);
		case 'attribute':
			return sprintf(
				/* translators: %s: an HTML attribute, such as lang="fr". */
				__( 'The attribute %s is left out.', 'pleat' ),
				what
			);
		default:
			return sprintf(
				/* translators: %s: some words, or an HTML tag. */
				__( '“%s” is left out.', 'pleat' ),
				what
			);
	}
}

/** Names each difference, for a result that is used all the same. */
export const notesOn = ( found: Difference[] ): string[] => [
	...new Set( found.map( noteOn ) ),
];

/** Throws a Refusal that names the first difference, if there is any. */
export function refuseDifferences( [ first ]: Difference[] ): void {
	if ( ! first ) {
		return;
	}
	throw new Refusal(
		first.kind === 'revealed'
			? sprintf(
					/* translators: %s: some words, or an HTML tag. */
					__( '“%s” is hidden, and would show.', 'pleat' ),
					shorten( first.label )
				)
			: sprintf(
					/* translators: %s: some words, an HTML tag or an attribute. */
					__( '“%s” would be lost.', 'pleat' ),
					shorten( first.label )
				)
	);
}
