import { decodeEntities } from '@wordpress/html-entities';
import { create, toHTMLString } from '@wordpress/rich-text';
import type { RichTextData } from '@wordpress/rich-text';

export type Title = RichTextData | string | undefined;

// A title as one line of plain text.
export const plainText = ( title: Title ): string =>
	create( { html: String( title ?? '' ) } )
		.text.replace( /\ufffc/g, '' )
		.replace( /\s+/g, ' ' )
		.trim();

// Plain text to and from the HTML that a RichText field holds.
export const textToHtml = ( text = '' ): string =>
	toHTMLString( { value: create( { text: decodeEntities( text ) } ) } );

/**
 * Returns what to store for text that an author typed. Stored text is read with
 * its entities decoded, so text that looks like an entity has to be escaped.
 */
export const storedText = ( typed: string ): string =>
	decodeEntities( typed ) === typed
		? typed
		: typed.replaceAll( '&', '&amp;' );

export const htmlToText = ( html: string ): string => create( { html } ).text;

// Plain text as its author typed it: WordPress stores `&` as an entity for most roles.
export const typedText = ( stored?: string ): string =>
	decodeEntities( stored ?? '' ).trim();

// A stored list of plain texts. Markup written by hand may hold anything.
export const textList = ( stored: unknown ): string[] =>
	[ stored ?? [] ]
		.flat()
		.map( ( item ) => typedText( String( item ) ) )
		.filter( Boolean );
