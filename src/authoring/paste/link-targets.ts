/**
 * Finds the line that each link within a document points to, so that the link
 * can open that line's panel.
 */
import { safeDecodeURIComponent } from '@wordpress/url';

import { textOf } from '../../editor/html';
import { textOfLine } from './lines';
import type { Line } from './lines';
import { wordingOf } from './prefixes';

const LINK = /(?:href=["']?|\]\(|\]: +)#([^\s"'()<>]+)/g;
const NAMED_TAG = /<[a-z][^<>]*\s(?:id|name)=[^<>]*>/gi;
const NAME = /\s(?:id|name)=["']?([^\s"'<>]+)/gi;
const END_OF_HTML_LINE =
	/<br\b[^>]*>|<\/(?:h\d|p|div|dt|li|td|summary)>|<(?:p|div|pre)\b[^>]*>/i;

// Markdown's readers make a heading's id of its words, each with other punctuation.
const lettersOf = ( text: string ): string =>
	text.replace( /[^\p{L}\p{N}]/gu, '' ).toLowerCase();

// Returns the source of the line that starts at or after each id and name.
function linesByName( source: string, isHtml: boolean ): Map< string, string > {
	const found = new Map< string, string >();
	for ( const { 0: tag, index } of source.matchAll( NAMED_TAG ) ) {
		const line = source
			.slice( index, index + 1500 )
			.split( isHtml ? END_OF_HTML_LINE : '\n' )
			.find( ( html ) =>
				/\p{L}/u.test( html.replace( /<[^>]*>/g, '' ) )
			);
		for ( const [ , name ] of tag.matchAll( NAME ) ) {
			found.set( name, line ?? '' );
		}
	}
	return found;
}

/** Gives each line the names by which the source, Markdown or HTML, links to it. */
export function withAnchors(
	lines: Line[],
	source: string,
	isHtml: boolean
): Line[] {
	const names = new Set(
		[ ...source.matchAll( LINK ) ].map( ( [ , name ] ) =>
			safeDecodeURIComponent( name )
		)
	);
	if ( ! names.size ) {
		return lines;
	}
	// The last line of a wording is the title, and an earlier one is in the contents.
	const byWording = new Map(
		lines.map( ( line ) => [ wordingOf( textOfLine( line ) ), line ] )
	);
	const bySlug = new Map(
		lines.map( ( line ) => [ lettersOf( textOfLine( line ) ), line ] )
	);
	const named = linesByName( source, isHtml );
	const anchors = new Map< Line, string[] >();
	for ( const name of names ) {
		const html = named.get( name );
		const line =
			html === undefined
				? ( bySlug.get( lettersOf( name ) ) ??
					byWording.get( wordingOf( name ) ) )
				: byWording.get( wordingOf( textOf( html ) ) );
		if ( line && textOfLine( line ) ) {
			anchors.set( line, [ ...( anchors.get( line ) ?? [] ), name ] );
		}
	}
	return lines.map( ( line ) => ( {
		...line,
		anchors: anchors.get( line ),
	} ) );
}
