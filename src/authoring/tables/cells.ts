/**
 * Converts between a panel and a row of cells. A cell is text unless it holds
 * HTML.
 */
import { autop } from '@wordpress/autop';
import { getBlockType, pasteHandler, serialize } from '@wordpress/blocks';
import type { Block } from '@wordpress/blocks';
import { RichTextData } from '@wordpress/rich-text';

import { createParagraph } from '../../blocks/panel/create';
import { hasNoContent } from '../../blocks/panel/typing';
import type { Panel } from '../../model/types';
import { PANEL } from '../../editor/filtering';
import { htmlOf, parseHtml } from '../../editor/html';
import { storedText, textList, typedText } from '../../editor/text';
import { pastedBlocks } from '../paste/html';
import { settingsOf } from './columns';
import type { Cells } from './columns';

// "a < b" and "<your name>" are text.
const HTML =
	/<\/[a-z][\w-]*>|<(?:br|hr|img|p|li)(?:\s[^<>]*)?\/?>|<!-- wp:|&(?:[a-z]{2,8}|#\d+|#x[\da-f]+);/i;

export const isHtml = ( cell: string ): boolean => HTML.test( cell );

// This escapes as the editor does, which leaves no-break spaces and ">" alone.
const textAsHtml = ( text: string ): string =>
	RichTextData.fromPlainText( text ).toHTMLString();

export const titleOfCell = ( cell = '' ): string =>
	isHtml( cell )
		? String( pasteHandler( { HTML: cell, mode: 'INLINE' } ) )
		: htmlOf( cell );

export function blocksOfCell( cell = '' ): Block[] {
	if ( isHtml( cell ) ) {
		const hasBlocks = /<!-- wp:|<(p|div|table)\b/i.test( cell );
		return pastedBlocks( { HTML: hasBlocks ? cell : autop( cell ) } );
	}
	return cell
		.split( /\n\s*\n/ )
		.filter( Boolean )
		.map( ( text ) => createParagraph( textAsHtml( text ) ) );
}

const typeOf = ( value: unknown ): string =>
	Array.isArray( value ) ? 'array' : typeof value;

// The "settings" column may have been edited, and the editor trusts an attribute's type.
export function validSettings( cells: Cells ): Panel[ 'settings' ] {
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

export function panelOfCells( cells: Cells ): Panel {
	const { anchor, openByDefault, ...settings } = validSettings( cells ) ?? {};
	return {
		title: titleOfCell( cells.question ),
		content: blocksOfCell( cells.answer ),
		anchor,
		open: openByDefault,
		settings,
	};
}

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
	const normalized = ( markup: string ): string =>
		parseHtml( markup ).innerHTML;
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
				normalized( serialize( blocksOfCell( cell ) ) ) ===
				normalized( stored )
		) ?? stored
	);
}

function cellOfTitle( html: string ): string {
	const text = textOfHtml( html );
	return parseHtml( html ).children.length || isHtml( text ) ? html : text;
}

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
