/**
 * Joins the parts of a question that is spread over several lines.
 */
import { cloneBlock } from '@wordpress/blocks';
import type { Block } from '@wordpress/blocks';

import { textOf } from '../../editor/html';
import { isBold, linesOf, startsBlock, textOfLine } from './lines';
import type { Line } from './lines';
import {
	answerPrefixLength,
	endsAsQuestion,
	questionPrefixLength,
} from './prefixes';

// A mail program wraps lines at some 70 characters.
const isWrapped = ( line: Line ): boolean =>
	textOfLine( line ).length > 55 &&
	! /[.!?:。！？：؟]$/.test( textOfLine( line ) );

// "Question 1:" or "1.2." may be a paragraph or heading of its own, above the question.
export function joinLonePrefixes( blocks: Block[] ): Block[] {
	const htmlAt = ( index: number ): string =>
		String( blocks[ index ].attributes.content ?? '' );
	const isLonePrefix = ( index: number ): boolean => {
		const lines =
			blocks[ index + 1 ]?.name === 'core/paragraph' &&
			htmlAt( index ).length < 60
				? linesOf( blocks[ index ] )
				: [];
		const text = lines.length === 1 ? textOfLine( lines[ 0 ] ) : '';
		return (
			/^(\d{1,3}\.)+$/.test( text ) ||
			( !! text && questionPrefixLength( text ) === text.length )
		);
	};
	const isJoined: boolean[] = [];
	for ( const index of blocks.keys() ) {
		isJoined.push( ! isJoined[ index - 1 ] && isLonePrefix( index ) );
	}
	return blocks.flatMap( ( block, index ) => {
		if ( isJoined[ index - 1 ] ) {
			return cloneBlock( block, {
				content: `${ textOf( htmlAt( index - 1 ) ) } ${ htmlAt( index ) }`,
			} );
		}
		return isJoined[ index ] ? [] : block;
	} );
}

function continuesQuestion( previous: Line, line: Line ): boolean {
	const [ start, text ] = [ textOfLine( previous ), textOfLine( line ) ];
	if (
		previous.block !== line.block ||
		answerPrefixLength( text ) ||
		questionPrefixLength( text )
	) {
		return false;
	}
	const prefixLength = questionPrefixLength( start );
	const isMidSentence = /^\p{Ll}/u.test( text );
	if ( prefixLength ) {
		return (
			prefixLength === start.length ||
			( isWrapped( previous ) &&
				( isMidSentence || endsAsQuestion( text ) ) )
		);
	}
	return (
		startsBlock( previous ) &&
		isWrapped( previous ) &&
		! isBold( previous ) &&
		isMidSentence &&
		endsAsQuestion( text )
	);
}

export function joinWrapped( lines: Line[] ): Line[] {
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
