/**
 * Puts a question that is spread over several lines on one.
 */
import { cloneBlock } from '@wordpress/blocks';
import type { Block } from '@wordpress/blocks';

import { textOf } from '../../editor/html';
import { isBold, linesOf, startsBlock, textOfLine } from './lines';
import type { Line } from './lines';
import { answerMarkLength, asks, questionMarkLength } from './marks';

// A mail program wraps lines at some 70 characters.
const isWrapped = ( line: Line ): boolean =>
	textOfLine( line ).length > 55 &&
	! /[.!?:。！？：؟]$/.test( textOfLine( line ) );

// "Question 1:" may be a paragraph or heading of its own, above the question.
function joinLoneMarks( blocks: Block[] ): Block[] {
	const htmlAt = ( index: number ): string =>
		String( blocks[ index ].attributes.content ?? '' );
	const isLoneMark = ( index: number ): boolean => {
		const lines =
			blocks[ index + 1 ]?.name === 'core/paragraph' &&
			htmlAt( index ).length < 60
				? linesOf( blocks[ index ] )
				: [];
		const text = lines.length === 1 ? textOfLine( lines[ 0 ] ) : '';
		return !! text && questionMarkLength( text ) === text.length;
	};
	return blocks.flatMap( ( block, index ) => {
		if ( index > 0 && isLoneMark( index - 1 ) ) {
			return cloneBlock( block, {
				content: `${ textOf( htmlAt( index - 1 ) ) } ${ htmlAt( index ) }`,
			} );
		}
		return isLoneMark( index ) ? [] : block;
	} );
}

function continuesQuestion( previous: Line, line: Line ): boolean {
	const [ start, text ] = [ textOfLine( previous ), textOfLine( line ) ];
	if (
		previous.block !== line.block ||
		answerMarkLength( text ) ||
		questionMarkLength( text )
	) {
		return false;
	}
	const mark = questionMarkLength( start );
	const isMidSentence = /^\p{Ll}/u.test( text );
	if ( mark ) {
		return (
			mark === start.length ||
			( isWrapped( previous ) && ( isMidSentence || asks( text ) ) )
		);
	}
	return (
		startsBlock( previous ) &&
		isWrapped( previous ) &&
		! isBold( previous ) &&
		isMidSentence &&
		asks( text )
	);
}

// Joins the lines of a question that runs over several.
function joinWrapped( lines: Line[] ): Line[] {
	const joined: Line[] = [];
	for ( const line of lines ) {
		const previous = joined.at( -1 );
		if ( previous && continuesQuestion( previous, line ) ) {
			joined[ joined.length - 1 ] = { ...previous, end: line.end };
		} else {
			joined.push( line );
		}
	}
	return joined;
}

export const unwrappedLinesOf = ( blocks: Block[] ): Line[] =>
	joinWrapped( joinLoneMarks( blocks ).flatMap( linesOf ) );
