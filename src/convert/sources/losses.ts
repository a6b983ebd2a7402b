/**
 * Tells the author of what a source has and Pleat does not take over.
 */
import { __, sprintf } from '@wordpress/i18n';

import { htmlOf, parseHtml, textOf } from '../../editor/html';
import {
	differences,
	notesOn,
	refuseDifferences,
} from '../../model/guard/compare';

export const lostAnchor = ( id: string ): string =>
	sprintf(
		/* translators: %s: an HTML anchor. */
		__( 'The anchor #%s is not kept.', 'pleat' ),
		id
	);

/**
 * Makes a note of each feature name. Other values are skipped, so a caller can
 * write `isUsed && name`.
 */
export const lostFeatures = ( ...features: unknown[] ): string[] =>
	features
		.filter( ( feature ): feature is string => typeof feature === 'string' )
		.filter( Boolean )
		.map( ( feature ) =>
			sprintf(
				/* translators: %s: a feature, such as "the columns". */
				__( 'Not kept: %s.', 'pleat' ),
				feature
			)
		);

/** Returns the ids in some markup that links may point to. */
export const idsIn = ( markup: Element ): string[] =>
	[ ...markup.querySelectorAll( '[id]:not(svg, svg *, style, script)' ) ]
		.map( ( { id } ) => id )
		.filter( Boolean );

/** Returns every string in a reader's result. Blocks are kept whole, so they are left out. */
export function textsIn( value: unknown ): string[] {
	if ( typeof value === 'string' ) {
		return [ value ];
	}
	return value && typeof value === 'object' && ! ( 'clientId' in value )
		? Object.values( value ).flatMap( textsIn )
		: [];
}

/** Returns those of the ids that are neither an anchor of the result nor in its HTML. */
export function idsMissing( ids: string[], result: unknown ): string[] {
	const texts = textsIn( result );
	return ids.filter(
		( id ) =>
			! texts.some(
				( text ) => text === id || text.includes( ` id="${ id }"` )
			)
	);
}

/** Names what the wrappers in a source had and the reader's result lacks, as far as it counts. */
export const lostFromWrappers = (
	markup: Element,
	result: unknown,
	counts: ( label: string ) => boolean
): string[] =>
	notesOn(
		differences(
			markup.innerHTML,
			textsIn( result )
				.map( ( html ) => parseHtml( html ).innerHTML )
				.join( ' ' ),
			{
				decoration: 'svg',
				isRearranged: true,
			}
		).filter(
			( { kind, label } ) =>
				kind !== 'text' && kind !== 'revealed' && counts( label )
		)
	);

/** Returns the text for a setting that holds no HTML, such as a subtitle, and notes what that loses. */
export function asPlainText( html: string, notes: string[] ): string {
	const text = textOf( html );
	const found = differences( html, htmlOf( text ), { decoration: 'svg' } );
	refuseDifferences( found.filter( ( { kind } ) => kind === 'revealed' ) );
	notes.push( ...notesOn( found ) );
	return text;
}
