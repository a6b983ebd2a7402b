/**
 * Splits blocks into lines, since a question and its answer may share a
 * paragraph.
 */
import { cloneBlock } from '@wordpress/blocks';
import type { Block } from '@wordpress/blocks';
import {
	create,
	removeFormat,
	slice,
	toHTMLString,
} from '@wordpress/rich-text';
import type { RichTextValue } from '@wordpress/rich-text';

import { canBeTitle } from '../../model/headings';
import type { Panel } from '../../model/types';
import { asFields, visibilityOf } from '../../model/values';
import {
	answerPrefixLength,
	endsAsQuestion,
	questionPrefixLength,
} from './prefixes';

/** A list, a table or the like. It stays whole unless one of its lines is a title. */
export interface Container {
	kind: 'list' | 'item' | 'quote' | 'table';
	whole: () => Block[];
	/** This is an item's number, in a numbered list. */
	number?: number;
	/** These texts go when it is taken apart, such as a header row. */
	marks?: string[];
}

/**
 * A range of text in a paragraph or heading. Any other block is one line with
 * no text.
 */
export interface Line {
	block: Block;
	value: RichTextValue;
	start: number;
	end: number;
	/** These hold the line, the outermost first. */
	parents?: Container[];
	/** This is the panel that the line's table row, term or `details` stands for. */
	row?: Panel;
	isRowTitle?: boolean;
	/** In plain text, the line was indented by this many characters. */
	indent?: number;
	/** The document links to the line by these names. */
	anchors?: string[];
}

const BOLD = [ 'core/bold', 'b' ];

export const textOfLine = ( { value, start, end }: Line ): string =>
	value.text.slice( start, end );

export const canBeQuestion = ( line: Line ): boolean =>
	line.end > line.start || !! line.isRowTitle;

export const levelOfLine = ( { block }: Line ): number =>
	block.name === 'core/heading' && canBeTitle( block )
		? Number( block.attributes.level ) || 2
		: 0;

export const startsBlock = ( { value, start }: Line ): boolean =>
	value.text.search( /\S|$/ ) >= start;

export const endsBlock = ( { value, end }: Line ): boolean =>
	value.text.trimEnd().length <= end;

const isBoldAt = ( { value }: Line, index: number ): boolean =>
	!! value.formats[ index ]?.some( ( { type } ) => BOLD.includes( type ) );

// Returns the offset of the first word that is not bold. Only letters and
// digits count, because people often leave the number or the "?" unbolded.
function boldUntil( line: Line ): number {
	const text = textOfLine( line );
	const skipped = /^[\P{L}]*/u.exec( text )![ 0 ].length;
	for ( const { index } of text
		.slice( skipped )
		.matchAll( /[\p{L}\p{N}]/gu ) ) {
		if ( ! isBoldAt( line, line.start + skipped + index ) ) {
			return index ? skipped + index : 0;
		}
	}
	return skipped < text.length ? text.length : 0;
}

export const isBold = ( line: Line ): boolean =>
	line.end > line.start && boldUntil( line ) === line.end - line.start;

/** Returns whether the whole line is a link to a place in the same document. */
export const isLinkWithin = ( line: Line ): boolean =>
	! levelOfLine( line ) &&
	line.end > line.start &&
	[ line.start, line.end - 1 ].every(
		( index ) =>
			line.value.formats[ index ] &&
			toHTMLString( {
				value: slice( line.value, index, index + 1 ),
			} ).includes( ' href="#' )
	);

export const withoutStart = ( line: Line, length: number ): Line => ( {
	...line,
	start: line.start + length,
} );

// Returns where the answer starts in "Q: Why? A: Because" or after a bold
// question, and 0 if the line holds no answer.
function answerOffset( line: Line ): number {
	const text = textOfLine( line );
	if ( questionPrefixLength( text ) ) {
		for ( const { index, 0: end } of text.matchAll( /[?？؟]\s*/g ) ) {
			if ( answerPrefixLength( text.slice( index + end.length ) ) ) {
				return index + end.length;
			}
		}
	}
	const bold = text.slice( 0, boldUntil( line ) );
	const [ question = '' ] = /^.*[?？؟]\s*/.exec( bold ) ?? [];
	const rest = bold.slice( question.length );
	return bold !== text &&
		endsAsQuestion( question ) &&
		! /[\p{L}\p{N}]/u.test( rest )
		? question.length
		: 0;
}

function splitRunIn( line: Line ): Line[] {
	const offset = answerOffset( line );
	return offset
		? [
				{ ...line, end: line.start + offset },
				withoutStart( line, offset ),
			]
		: [ line ];
}

// As a title, hidden text would show and bound text would stop following its source.
const isOrdinaryParagraph = ( { name, attributes, isValid }: Block ): boolean =>
	name === 'core/paragraph' &&
	isValid &&
	visibilityOf( attributes ) === undefined &&
	! asFields( attributes.metadata ).bindings;

export const richTextOf = ( html: unknown ): RichTextValue =>
	create( { html: String( html ?? '' ) } );

export function linesOf( block: Block ): Line[] {
	const isHeading = canBeTitle( block );
	if ( ! isHeading && ! isOrdinaryParagraph( block ) ) {
		return [ { block, value: create(), start: 0, end: 0 } ];
	}
	const value = richTextOf( block.attributes.content );
	return isHeading
		? [ { block, value, start: 0, end: value.text.length } ]
		: [ ...value.text.matchAll( /\S.*/g ) ].flatMap(
				( { index, 0: text } ) =>
					splitRunIn( {
						block,
						value,
						start: index,
						end: index + text.trimEnd().length,
					} )
			);
}

/** Returns a line’s HTML. Bold is removed if the whole line is bold. */
export function titleOfLine( line: Line ): string {
	let value = slice(
		line.value,
		line.start,
		line.start + textOfLine( line ).trimEnd().length
	);
	if ( isBold( line ) ) {
		for ( const type of BOLD ) {
			value = removeFormat( value, type, 0, value.text.length );
		}
	}
	return toHTMLString( {
		value: { ...value, text: value.text.replaceAll( '\n', ' ' ) },
	} );
}

function blocksOfLine( line: Line ): Block[] {
	const { block, value, start, end } = line;
	if ( startsBlock( line ) && endsBlock( line ) ) {
		const [ linked ] = line.anchors ?? [];
		return [
			linked && ! block.attributes.anchor
				? cloneBlock( block, { anchor: linked } )
				: block,
		];
	}
	const content = toHTMLString( { value: slice( value, start, end ) } );
	// The anchor stays with the start of the paragraph.
	const anchor = startsBlock( line ) ? block.attributes.anchor : undefined;
	return start < end ? [ cloneBlock( block, { content, anchor } ) ] : [];
}

/** Joins lines back into the blocks that they came from. */
export function blocksOfLines( lines: Line[] ): Block[] {
	const joined: Line[] = [];
	for ( const line of lines ) {
		const previous = joined.at( -1 );
		if ( previous?.block === line.block ) {
			previous.end = line.end;
		} else {
			joined.push( { ...line } );
		}
	}
	return joined.flatMap( blocksOfLine );
}
