/**
 * Converts between a panel and a row of cells. A cell is text unless it holds
 * HTML.
 */
import { getBlockType, serialize } from '@wordpress/blocks';
import type { Block } from '@wordpress/blocks';

import { createParagraph } from '../../blocks/panel/create';
import { hasNoContent } from '../../blocks/panel/typing';
import { PANEL } from '../../editor/filtering';
import { htmlOf, parseHtml, textOf } from '../../editor/html';
import { storedText, textList, typedText } from '../../editor/text';
import { withParagraphs } from '../../model/html-parts';
import { blocksFromPastedHtml } from '../../model/pasted-html';
import type { Conversion, Panel } from '../../model/types';
import { pastedBlocks } from '../paste/html';
import { textAsHtml } from '../paste/plain-text';
import type { CheckedItems } from '../paste/reading';
import { asHtml } from '../paste/tags';
import { settingsOf } from './columns';
import type { Cells } from './columns';

const isBlockMarkup = ( cell: string ): boolean =>
	/^<!-- wp:.*-->$/m.test( cell );

export function textOfCell( cell = '' ): string {
	const html = isBlockMarkup( cell ) ? cell : asHtml( cell );
	return html ? textOf( html ) : cell;
}

function blocksOfCell( cell = '' ): Conversion {
	if ( isBlockMarkup( cell ) ) {
		return { blocks: pastedBlocks( { HTML: cell } ), notes: [] };
	}
	const html = asHtml( cell );
	if ( html ) {
		const hasParagraphs = /<(p|div|table)\b/i.test( html );
		return blocksFromPastedHtml(
			hasParagraphs ? html : withParagraphs( html )
		);
	}
	const blocks = cell
		.split( /\n\s*\n/ )
		.filter( Boolean )
		.map( ( text ) => createParagraph( textAsHtml( text ) ) );
	return { blocks, notes: [] };
}

// A question that is numbered in its cell arrives as a list of one item.
const unlisted = ( block: Block ): Block =>
	block.name === 'core/list' &&
	block.innerBlocks.length === 1 &&
	! block.innerBlocks[ 0 ].innerBlocks.length
		? createParagraph( String( block.innerBlocks[ 0 ].attributes.content ) )
		: block;

const isTextBlock = ( { name }: Block ): boolean =>
	name === 'core/paragraph' || name === 'core/heading';

/** Splits a question's blocks into the title's HTML, and the others, which start the answer. */
export function splitQuestion( blocks: Block[] ): {
	text: string;
	others: Block[];
} {
	const all = blocks.map( unlisted );
	return {
		text: all
			.filter( isTextBlock )
			.map( ( { attributes } ) => attributes.content )
			.join( ' ' ),
		others: all.filter( ( block ) => ! isTextBlock( block ) ),
	};
}

function readQuestion(
	cell = ''
): ReturnType< typeof splitQuestion > & { notes: string[] } {
	const html = asHtml( cell );
	if ( ! html ) {
		return { text: htmlOf( cell ), others: [], notes: [] };
	}
	const { blocks, notes } = blocksFromPastedHtml( html );
	return { ...splitQuestion( blocks ), notes };
}

const typeOf = ( value: unknown ): string =>
	Array.isArray( value ) ? 'array' : typeof value;

// The "settings" column may have been edited, and the editor trusts an attribute's type.
function validSettings( cells: Cells ): Panel[ 'settings' ] {
	const declared = getBlockType( PANEL )!.attributes as Record<
		string,
		{ type?: string }
	>;
	return Object.fromEntries(
		Object.entries( settingsOf( cells ) ).filter(
			( [ name, value ] ) =>
				value !== null &&
				declared[ name ]?.type?.replace( 'integer', 'number' ) ===
					typeOf( value )
		)
	);
}

export function panelSettingsOf( cells: Cells ): Partial< Panel > {
	const { anchor, openByDefault, ...settings } = validSettings( cells ) ?? {};
	return { anchor, open: openByDefault, settings };
}

export function readCells( cells: Cells ): CheckedItems {
	const question = readQuestion( cells.question );
	const answer = blocksOfCell( cells.answer );
	const panel = {
		...panelSettingsOf( cells ),
		title: question.text,
		content: [ ...question.others, ...answer.blocks ],
	};
	return { items: [ panel ], notes: [ ...question.notes, ...answer.notes ] };
}

const normalized = ( html: string ): string => parseHtml( html ).innerHTML;

function textOfHtml( html: string ): string {
	const root = parseHtml( html.replaceAll( '<br>', '\n' ) );
	return ( root.textContent ?? '' ).trim();
}

// An answer is written in the simplest way that reads back the same: as text,
// else as HTML, else as block markup.
function cellOfAnswer( blocks: Block[] ): string {
	if ( hasNoContent( blocks ) ) {
		return '';
	}
	const stored = serialize( blocks );
	const text = blocks
		.map( ( { attributes } ) =>
			textOfHtml( String( attributes.content ?? '' ) )
		)
		.join( '\n\n' );
	const html = stored
		.replace( /<!-- \/?wp:.*?-->\n?/g, '' )
		.replace( / class="wp-block-(list|heading)"/g, '' )
		.replace( /\n+/g, '\n' )
		.trim();
	return (
		[ text, html ].find(
			( cell ) =>
				normalized( serialize( blocksOfCell( cell ).blocks ) ) ===
				normalized( stored )
		) ?? stored
	);
}

// Inside a paragraph, a `<br>` is never taken for a word.
const cellOfTitle = ( html: string ): string =>
	[ textOfHtml( html ), html, `<p>${ html }</p>` ].find(
		( cell ) =>
			normalized( readQuestion( cell ).text ) === normalized( html )
	) ?? html;

export function cellsOfPanel( { attributes, innerBlocks }: Block ): Cells {
	const { title, ...settings } = attributes;
	const text = ( value: unknown ): string => String( value ?? '' ).trim();
	const typed = ( value: unknown ): string =>
		storedText( typedText( text( value ) ) );
	const cells: Cells = {
		question: cellOfTitle( text( title ) ),
		answer: cellOfAnswer( innerBlocks ),
		topics: textList( settings.topics ).join( ', ' ),
		keywords: textList( settings.keywords ).join( ', ' ),
		anchor: text( settings.anchor ),
		open: settings.openByDefault ? 'yes' : '',
		subtitle: typed( settings.subtitle ),
		badge: typed( settings.badge ),
	};

	// The "settings" column holds whatever the other columns cannot.
	const readBack: Record< string, unknown > = settingsOf( cells );
	const asRead = ( value: unknown ): string =>
		JSON.stringify(
			Array.isArray( value ) || typeof value === 'string'
				? textList( value )
				: value
		);
	const rest = Object.entries( settings ).filter(
		( [ name, value ] ) =>
			value && asRead( value ) !== asRead( readBack[ name ] ?? [] )
	);
	return rest.length || ! cells.question
		? { ...cells, settings: JSON.stringify( Object.fromEntries( rest ) ) }
		: cells;
}
