/**
 * Defines a reader of shortcodes or plain HTML, and holds what such readers share.
 */
import { __, sprintf } from '@wordpress/i18n';

import { Refusal } from '../../model/refusal';
import type { TextSource, TextPanel } from '../../model/types';
import { shorten } from '../../model/values';
import { applyEdits } from '../parsing/block-positions';
import type { TextRange } from '../parsing/block-positions';
import { shortcodesIn, tagsIn } from '../parsing/markup';
import type { Shortcode } from '../parsing/markup';

export interface FoundRange extends TextRange {
	/** The range is one panel, and its neighbours make up an accordion with it. */
	joinsNeighbours?: boolean;
}

export interface TextFinder {
	label: string;
	/** A post that has none of these texts has no such accordion. */
	searchTerms: () => string[];
	/** Finds the outermost accordions. */
	find: ( text: string ) => FoundRange[];
}

export interface TextFormat extends TextFinder {
	/** Reads what was found, or a run of neighbours. Throws a Refusal if it cannot. */
	read: ( source: string ) => TextSource;
}

/** Returns a shortcode's body, and refuses a shortcode that might be misread. */
export function bodyOf(
	{ tag, body, bare }: Shortcode,
	isFlag: ( word: string ) => boolean = () => false
): string {
	if ( body === undefined || shortcodesIn( body, [ tag ] ).length ) {
		throw new Refusal(
			sprintf(
				/* translators: %s: the name of a shortcode. */
				__(
					'A [%s] is never closed, or is inside another of that name.',
					'pleat'
				),
				tag
			)
		);
	}
	const stray = bare.filter( ( word ) => ! isFlag( word ) );
	if ( stray.length ) {
		throw new Refusal(
			sprintf(
				/* translators: 1: some words. 2: the name of a shortcode. */
				__(
					'“%1$s” is in no setting of its [%2$s]. Look for a missing or curly quotation mark.',
					'pleat'
				),
				shorten( stray.join( ' ' ) ),
				tag
			)
		);
	}
	return body;
}

/** Reads the shortcodes of these names as panels. Other text stays between them. */
export function itemsIn(
	text: string,
	names: string[],
	read: ( shortcode: Shortcode ) => TextPanel
): Array< TextPanel | string > {
	const items: Array< TextPanel | string > = [];
	let position = 0;
	for ( const shortcode of shortcodesIn( text, names ) ) {
		items.push(
			text.slice( position, shortcode.start ),
			read( shortcode )
		);
		position = shortcode.end;
	}
	const kept = [ ...items, text.slice( position ) ].filter(
		( item ) => typeof item !== 'string' || ! isOnlySpacing( item )
	);
	if (
		kept.some(
			( item ) => typeof item === 'string' && hasUnpairedTags( item )
		)
	) {
		throw new Refusal(
			__( 'Its panels are inside other HTML or shortcodes.', 'pleat' )
		);
	}
	return kept;
}

/** Tells whether text is only the spacing that an editor leaves between two shortcodes. */
export const isOnlySpacing = ( text: string ): boolean =>
	! text.replace( /\s|&nbsp;|<br\s*\/?>|<\/?p(\s[^>]*)?>/gi, '' );

// Text between panels may open or close something around them, such as a column.
function hasUnpairedTags( text: string ): boolean {
	const tags = tagsIn( text ).filter( ( { name } ) => name !== 'p' );
	const closers = tags.filter( ( { isCloser } ) => isCloser );
	const outside = applyEdits(
		text,
		shortcodesIn( text ).map( ( range ) => ( { ...range, text: '' } ) )
	);
	return closers.length * 2 !== tags.length || /\[\/[\w-]+\]/.test( outside );
}
