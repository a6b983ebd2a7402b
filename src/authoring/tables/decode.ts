/**
 * Decodes a file’s bytes, in whichever encoding a spreadsheet or editor used.
 */
import { __, sprintf } from '@wordpress/i18n';

import { Refusal } from '../../model/refusal';
import { withLineFeeds } from '../line-ends';
import { countOf, encodingNames, guessEncoding } from './encodings';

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

function strictly( encoding: string, bytes: Uint8Array ): string | undefined {
	try {
		return new TextDecoder( encoding, { fatal: true } ).decode( bytes );
	} catch {
		return undefined;
	}
}

// Text that is UTF-8 but for a few bytes would be garbled by either reading.
function refuseMixed( bytes: Uint8Array ): void {
	const text = withLineFeeds( new TextDecoder().decode( bytes ) );
	const valid = countOf( text, /[^\0-\x7f\ufffd]/g );
	const invalid = countOf( text, /\ufffd/g );
	// East Asian encodings have pairs of bytes that pass for UTF-8, but seldom a whole line of them.
	const hasValidLine = text
		.split( '\n' )
		.some(
			( line ) => /[^\0-\x7f]/.test( line ) && ! line.includes( '\ufffd' )
		);
	if ( valid >= invalid * ( hasValidLine ? 1 : 3 ) ) {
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

// Old programs end a file with Ctrl-Z, or pad it with zeros.
const withoutPadding = ( text: string ): string =>
	withLineFeeds( text.replace( /\x1a?\0{0,4096}$/, '' ) );

interface Decoded {
	text: string;
	encoding: string;
	notes: string[];
}

function decodeAs( encoding: string, bytes: Uint8Array ): Decoded {
	const text = withoutPadding( strictly( encoding, bytes ) ?? '' );
	if ( ! text || text.includes( '\0' ) ) {
		throw new Refusal(
			__( 'The file is not in that encoding. Choose another.', 'pleat' )
		);
	}
	return { text, encoding, notes: [] };
}

/** Guesses the encoding, unless the author has chosen one. */
export function decode( bytes: Uint8Array, chosen?: string ): Decoded {
	if ( chosen ) {
		return decodeAs( chosen, bytes );
	}
	const unicode =
		utf16Of( bytes ) ??
		( strictly( 'utf-8', bytes ) === undefined ? undefined : 'utf-8' );
	const encoding = unicode ?? guessEncoding( bytes );
	const text = withoutPadding( new TextDecoder( encoding ).decode( bytes ) );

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
	if ( unicode ) {
		return { text, encoding, notes: [] };
	}
	refuseMixed( bytes );
	const note = sprintf(
		/* translators: %s: An encoding, such as "Cyrillic (Windows-1251)". */
		__(
			'Read as %s. If letters look wrong, choose another encoding.',
			'pleat'
		),
		encodingNames()[ encoding ]
	);
	return { text, encoding, notes: [ note ] };
}
