/**
 * What a reader makes of some text, and the guard's verdict on that.
 */
import { serialize } from '@wordpress/blocks';
import type { Block } from '@wordpress/blocks';

import { differences, notesOn } from '../../model/guard/compare';
import { CLIPBOARD_DECORATION } from '../../model/pasted-html';
import { isPanel } from '../../model/types';
import type { Panel } from '../../model/types';

/** A list of panels, and of the blocks before, between and after them. */
export type Items = Array< Panel | Block >;

export interface Reading {
	items: Items;
	/** These are the texts that the reader removed on purpose, such as "Q:" or a header row. */
	marks: string[];
}

export interface CheckedItems {
	items: Items;
	/** These sentences name whatever was left out. */
	notes: string[];
}

const htmlOfItem = ( item: Items[ number ] ): string =>
	isPanel( item )
		? `<p>${ item.title }</p>${ serialize( item.content as Block[] ) }`
		: serialize( item );

// An answer may follow its question with no space, as in Chinese. Splitting the
// two is no change to a word, so both sides get a hair space there.
const withGaps = ( text: string ): string =>
	text.replace( /[?？؟]/g, '$&\u200a' );

// These belong to a table or a numbered list that has become panels.
const LAYOUT_ATTRIBUTE = /^(colspan|rowspan|start)=/;

/** Compares a reading with the HTML that it was made from, and names what differs. */
export function notesOnLosses(
	html: string,
	{ items, marks }: Reading
): string[] {
	const found = differences(
		withGaps( html ),
		withGaps( items.map( htmlOfItem ).join( '' ) ),
		{
			marks: marks.map( withGaps ),
			decoration: CLIPBOARD_DECORATION,
			isPasted: true,
			isRearranged: true,
		}
	);
	return notesOn(
		found.filter( ( { label } ) => ! LAYOUT_ATTRIBUTE.test( label ) )
	);
}
