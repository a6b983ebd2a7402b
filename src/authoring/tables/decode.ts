/**
 * Decodes a file’s bytes, in whichever encoding a spreadsheet or editor used.
 */
import { __, sprintf } from '@wordpress/i18n';

import { Refusal } from '../../model/refusal';
import { withLineFeeds } from '../line-ends';

export const refusalAt = ( row: number, cause: string ): Refusal =>
	new Refusal(
		/* translators: 1: A row's number in a spreadsheet. 2: What is wrong with it. */
		sprintf( __( 'Row %1$d: %2$s', 'pleat' ), row, cause )
	);

// Without a BOM, UTF-16 shows by the zero half of each space, digit or line end.
function utf16Of( bytes: Uint8Array ): string | undefined {
	const start = bytes.subarray( 0, 2000 );
	const zeros = ( parity: number ): number =>
		start.filter( ( byte, index ) => byte === 0 && index % 2 === parity )
			.length;
	const [ even, odd ] = [ zeros( 0 ), zeros( 1 ) ];
	const bom = bytes[ 0 ] * 256 + bytes[ 1 ];
	if ( bom === 0xfffe || bom === 0xfeff ) {
		return bom === 0xfffe ? 'utf-16le' : 'utf-16be';
	}
	if ( Math.abs( odd - even ) * 50 > start.length ) {
		return odd > even ? 'utf-16le' : 'utf-16be';
	}
	return undefined;
}

function strictUtf8( bytes: Uint8Array ): string | undefined {
	try {
		return new TextDecoder( 'utf-8', { fatal: true } ).decode( bytes );
	} catch {
		return undefined;
	}
}

// Text that is UTF-8 but for a few bytes would be garbled by either reading.
function refuseMixed( bytes: Uint8Array ): void {
	const text = withLineFeeds( new TextDecoder().decode( bytes ) );
	const count = ( pattern: RegExp ): number =>
		text.match( pattern )?.length ?? 0;
	if ( count( /[^\0-\x7f\ufffd]/g ) >= count( /\ufffd/g ) ) {
		throw new Refusal(
			sprintf(
				/* translators: %d: A line's number in a file. */
				__(
					'Line %d has a character in another encoding than the rest. Save the file again as UTF-8.',
					'pleat'
				),
				text.slice( 0, text.indexOf( '\ufffd' ) ).split( '\n' ).length
			)
		);
	}
}

// These are the signatures of Office files, PDF and RTF.
const NOT_TEXT = /^(PK\x03\x04|ÐÏ\x11à|%PDF-|\{\\rtf)/;

export function decode( bytes: Uint8Array ): { text: string; notes: string[] } {
	const utf16 = utf16Of( bytes );
	const unicode = utf16
		? new TextDecoder( utf16 ).decode( bytes )
		: strictUtf8( bytes );
	// Old programs end a file with Ctrl-Z, or pad it with zeros.
	const text = (
		unicode ?? new TextDecoder( 'windows-1252' ).decode( bytes )
	).replace( /\x1a?\0{0,4096}$/, '' );

	if (
		NOT_TEXT.test( String.fromCharCode( ...bytes.subarray( 0, 5 ) ) ) ||
		text.includes( '\0' )
	) {
		throw new Refusal(
			__(
				'This is not a text file. Save a spreadsheet as CSV, or copy a document’s text and paste it in an empty title.',
				'pleat'
			)
		);
	}
	if ( unicode !== undefined ) {
		return { text: withLineFeeds( text ), notes: [] };
	}
	refuseMixed( bytes );
	return {
		text: withLineFeeds( text ),
		notes: [
			__(
				'Read as Western European text (Windows-1252). If letters look wrong, save the file as UTF-8.',
				'pleat'
			),
		],
	};
}
