/**
 * Tells the HTML in a text from words that only look like it, such as
 * "<order number>" or "the <br> tag".
 */
import { decodeEntities } from '@wordpress/html-entities';

import { endsAsQuestion } from './prefixes';

/** Its groups are the slash of a closing tag, the name, and the attributes. */
export const TAG = /<(\/?)([a-z][\w:-]*)([\s/](?:[^<>"]|"[^"]*"){0,500})?>/gi;

// These need no closing tag.
const UNCLOSED = /^(br|hr|p|li)$/;
const UNCLOSED_IN_HTML = /^(col|dd|dt|input|embed|source|td|th|tr|track|wbr)$/;

// Names with a colon are Word's.
const isElementName = ( name: string ): boolean =>
	name.includes( ':' ) ||
	! ( document.createElement( name ) instanceof window.HTMLUnknownElement );

// A tag is being talked about if it stands in a sentence as a word does.
function isMentioned( text: string, tag: RegExpExecArray ): boolean {
	const end = tag.index + tag[ 0 ].length;
	const before = text.slice( Math.max( tag.index - 2, 0 ), tag.index );
	const after = text.slice( end, end + 12 );
	return (
		/^\s*(tags?|elements?)\b/.test( after ) ||
		( /(^|[\p{L}\p{N},] |["'“‘`(])$/u.test( before ) &&
			( /^([?？,.;:)"'”’`]| \p{Ll})/u.test( after ) ||
				( after.startsWith( ' ' ) && endsAsQuestion( text ) ) ) )
	);
}

// Returns the position of each tag that has a partner.
function pairedTags( text: string, tags: RegExpExecArray[] ): number[] {
	const open = new Map< string, RegExpExecArray[] >();
	return tags.flatMap( ( tag ) => {
		const name = tag[ 2 ].toLowerCase();
		open.set( name, open.get( name ) ?? [] );
		if ( ! tag[ 1 ] ) {
			open.get( name )!.push( tag );
			return [];
		}
		const opener = open.get( name )!.pop();
		// "Between <head> and </head>" is about the two tags.
		return opener &&
			! /^<\w+> \p{Ll}{1,4} $/u.test(
				text.slice( opener.index, tag.index )
			)
			? [ opener.index, tag.index ]
			: [];
	} );
}

/** Returns the position of each `<` that starts a real tag. */
export function realTagsIn( text: string ): Set< number > {
	const hasForeignElements = /<\/(svg|math)>/.test( text );
	const tags = [ ...text.matchAll( TAG ) ].filter(
		( [ , , name ] ) => isElementName( name ) || hasForeignElements
	);
	const real = new Set( pairedTags( text, tags ) );
	const hasPairs = real.size > 0;
	// A program wrote it, and has escaped whatever is text.
	const isAllHtml = real.has( 0 ) && text.endsWith( '>' );

	for ( const tag of tags ) {
		const [ , slash, , attributes = '' ] = tag;
		const name = tag[ 2 ].toLowerCase();
		const hasAttributes = attributes.includes( '=' );
		const needsNoPartner =
			UNCLOSED.test( name ) ||
			( hasPairs && UNCLOSED_IN_HTML.test( name ) ) ||
			( hasAttributes &&
				( name === 'img' ||
					( hasForeignElements && attributes.endsWith( '/' ) ) ) );
		if (
			! slash &&
			needsNoPartner &&
			( hasAttributes ||
				isAllHtml ||
				( ! /\w/.test( attributes ) && ! isMentioned( text, tag ) ) )
		) {
			real.add( tag.index );
		}
	}
	return real;
}

const ENTITY = /^&(?:[a-z]{2,8}|#\d+|#x[\da-f]+);/i;

function isEntityAt( text: string, index: number ): boolean {
	const [ entity ] = ENTITY.exec( text.slice( index, index + 12 ) ) ?? [];
	return !! entity && [ ...decodeEntities( entity ) ].length === 1;
}

/** Returns the text as HTML if it has a real tag or an entity. All else in it is escaped. */
export function asHtml( text: string ): string | undefined {
	const real = realTagsIn( text );
	const lastCommentEnd = text.lastIndexOf( '-->' );
	let isHtml = real.size > 0;
	const html = text.replace( /<!--|[<&]/g, ( found, index: number ) => {
		if ( found !== '&' ) {
			const isComment =
				found === '<!--' && real.size > 0 && index < lastCommentEnd;
			return isComment || real.has( index )
				? found
				: found.replace( '<', '&lt;' );
		}
		isHtml ||= isEntityAt( text, index );
		return /^&#?\w+;/.test( text.slice( index, index + 40 ) ) &&
			( real.size > 0 || isEntityAt( text, index ) )
			? found
			: '&amp;';
	} );
	return isHtml ? html : undefined;
}
