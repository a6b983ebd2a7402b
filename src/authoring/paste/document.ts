/**
 * A document is a list of lines. Pleat guesses the role of each, the author may
 * correct that, and the roles make the panels.
 */
import { serialize } from '@wordpress/blocks';
import type { Block } from '@wordpress/blocks';

import { ACCORDION } from '../../editor/filtering';
import { textOf } from '../../editor/html';
import { isPanel } from '../../model/types';
import { asText } from '../../model/values';
import { withAllLineFeeds } from '../line-ends';
import { readGrid } from '../tables/grid';
import { gridOfTabbedText, readTableBlock } from '../tables/pasted-tables';
import { readingOf } from './faq';
import { formsOf } from './forms';
import { guess } from './guess';
import type { Role } from './guess';
import { isBlockMarkup, isOnlyText, pastedBlocks, prepareHtml } from './html';
import type { Clipboard } from './html';
import { linesOfHtml } from './html-lines';
import { canBeQuestion, textOfLine } from './lines';
import type { Line } from './lines';
import { withAnchors } from './link-targets';
import { blocksFromMarkdown, isMarkdown } from './markdown';
import { blocksFromPlainText } from './plain-text';
import { notesOnLosses } from './reading';
import type { CheckedItems, Reading } from './reading';
import { linesOfBlocks, linesOfRows } from './structure';
import {
	indentsIn,
	unwrapped,
	withAnswersOutdented,
	withMarkdownHeadings,
	withRulesApart,
	withoutQuoteMarks,
} from './text-layout';

export type { Role };

export interface DocumentLine extends Line {
	text: string;
	/** Lines that look alike have the same key. */
	form: string;
	/** An image or a block of code cannot. */
	canBeQuestion: boolean;
}

export interface FaqDocument {
	lines: DocumentLine[];
	/** The guard compares each result with this. */
	html: string;
	/** These name what was left out in reading it. */
	notes: string[];
	/** It is a spreadsheet's rows, as text. */
	isTabbed?: boolean;
}

function documentOf(
	lines: Line[],
	html: string,
	notes: string[] = []
): FaqDocument {
	const forms = formsOf( lines );
	return {
		lines: lines.map( ( line, index ) => ( {
			...line,
			text:
				textOfLine( line ).replaceAll( '\n', ' ' ) ||
				textOf( serialize( line.block ) ),
			form: forms[ index ].key,
			canBeQuestion: canBeQuestion( line ),
		} ) ),
		html,
		notes,
	};
}

// WordPress has made an accordion of any `details` in Markdown.
function readRowsOfMarkdown( block: Block ): Reading | undefined {
	if ( block.name !== ACCORDION ) {
		return readTableBlock( block );
	}
	const items = block.innerBlocks.map( ( { attributes, innerBlocks } ) => ( {
		title: String( attributes.title ?? '' ),
		content: innerBlocks,
		anchor: asText( attributes.anchor ),
		open: !! attributes.openByDefault,
	} ) );
	return { items, marks: [] };
}

export const documentOfBlocks = ( blocks: Block[] ): FaqDocument =>
	documentOf( linesOfBlocks( blocks, readTableBlock ), serialize( blocks ) );

export function documentOfText(
	original: string,
	isKnownMarkdown = false
): FaqDocument {
	const text = withAllLineFeeds( original );
	const grid = gridOfTabbedText( original );
	const rows = readGrid( grid );
	if ( rows?.items.some( isPanel ) ) {
		const lines = linesOfRows(
			rows,
			() => blocksFromPlainText( text ).blocks
		);
		return {
			...documentOf( lines, grid.flat().join( ' ' ) ),
			isTabbed: true,
		};
	}
	const unquoted = withRulesApart( withoutQuoteMarks( text ) );
	// A readme is Markdown, but for its headings.
	if (
		isKnownMarkdown ||
		isMarkdown( unquoted ) ||
		/^==+ .* ==+$/m.test( text )
	) {
		const { blocks, notes } = blocksFromMarkdown(
			unwrapped(
				withAnswersOutdented( withMarkdownHeadings( unquoted ) ),
				true
			)
		);
		const lines = linesOfBlocks( blocks, readRowsOfMarkdown );
		return documentOf(
			withAnchors( lines, text, false ),
			serialize( blocks ),
			notes
		);
	}
	const flowing = unwrapped( unquoted, false );
	const indents = indentsIn( flowing );
	const { blocks, notes } = blocksFromPlainText( flowing );
	const lines = linesOfBlocks( blocks ).map( ( line ) => ( {
		...line,
		indent: indents.get( textOfLine( line ) ),
	} ) );
	return documentOf( lines, serialize( blocks ), notes );
}

export function documentOfClipboard( clipboard: Clipboard ): FaqDocument {
	if ( isBlockMarkup( clipboard ) ) {
		return documentOfBlocks( pastedBlocks( clipboard ) );
	}
	if ( isOnlyText( clipboard ) ) {
		return documentOfText( clipboard.plainText );
	}
	const root = prepareHtml( clipboard.HTML );
	const html = root.innerHTML;
	return documentOf(
		withAnchors( linesOfHtml( root ), clipboard.HTML, true ),
		html
	);
}

/** Where no pattern of titles repeats, every line is part of an answer. */
export const guessRoles = ( { lines }: FaqDocument, minTitles = 2 ): Role[] =>
	guess( lines, minTitles )?.roles ?? lines.map( () => 'answer' );

export function applyRoles(
	{ lines, html, notes }: FaqDocument,
	roles: Role[]
): CheckedItems {
	const reading = readingOf( lines, roles );
	return {
		items: reading.items,
		notes: [ ...notes, ...notesOnLosses( html, reading ) ],
	};
}
