/**
 * Finds what takes the place of a `[pleat_accordion]` that shows shared questions.
 */
import apiFetch from '@wordpress/api-fetch';
import { createBlock } from '@wordpress/blocks';
import { __, sprintf } from '@wordpress/i18n';

import { PATTERN } from '../../editor/panels-among';
import { Refusal } from '../../model/refusal';
import type { Conversion, TextAccordion } from '../../model/types';
import { visibilityOf } from '../../model/values';
import { relatedQuestionsLoss } from '../leaving/extras';
import { anchorBlocks } from '../leaving/hiding';
import type { Target } from '../leaving/targets';
import { blockRangesIn, withInnerRanges } from '../parsing/block-positions';
import { shortcodesIn } from '../parsing/markup';
import { verbatim } from '../parsing/verbatim';
import { sharingOptionsOf } from '../sources/own-shortcodes';
import { leaveBlocksPass } from './leave-blocks';
import { rewrite } from './pass';
import { textOfMatch } from './text-matches';
import type { MatchContext } from './text-pass';

export type CountedConversion = Conversion & { panels: number };

interface Pattern {
	id: number;
	status: string;
	password: string;
	content: { raw: string };
}

const loaded = new Map< string, Pattern | undefined >();

// As on the server, a number is an id, and else a slug.
async function fetchPattern( name: string ): Promise< Pattern | undefined > {
	const find = async ( field: string ): Promise< Pattern | undefined > =>
		(
			await apiFetch< Pattern[] >( {
				path: `/wp/v2/blocks?context=edit&status=any&lang=&${ field }=${ encodeURIComponent( name ) }`,
			} )
		)[ 0 ];
	return (
		( /^[1-9]\d*$/.test( name ) ? await find( 'include' ) : undefined ) ??
		find( 'slug' )
	);
}

// A shortcode may be in the body of another.
const namesIn = ( text: string ): string[] =>
	shortcodesIn( text, [ 'pleat_accordion' ] ).flatMap( ( shortcode ) => [
		...sharingOptionsOf( shortcode ).patterns,
		...namesIn( shortcode.body ?? '' ),
	] );

/** The passes cannot wait for the server, so this comes before them. It returns each pattern's content. */
export async function loadPatterns( text: string ): Promise< string[] > {
	const names = [ ...new Set( namesIn( text ) ) ];
	for ( const name of names ) {
		loaded.set( name, await fetchPattern( name ) );
	}
	return names.map( ( name ) => loaded.get( name )?.content.raw ?? '' );
}

function patternNamed( name: string ): Pattern {
	const pattern = loaded.get( name );
	if ( ! pattern ) {
		throw new Refusal(
			sprintf(
				/* translators: %s: a pattern's slug or id. */
				__( 'The pattern “%s” was not found.', 'pleat' ),
				name
			)
		);
	}
	return pattern;
}

/** Returns the patterns that a shortcode shows, and refuses one that shows more than those. */
function patternsOf( { text, match, source }: MatchContext ): Pattern[] {
	const { patterns, isRelated } = sharingOptionsOf(
		shortcodesIn( textOfMatch( text, match ) )[ 0 ]
	);
	if ( isRelated ) {
		throw new Refusal( relatedQuestionsLoss() );
	}
	if ( patterns.length && ( source as TextAccordion ).items.length ) {
		throw new Refusal(
			__(
				'It shows a pattern and also holds content. Give each a shortcode of its own.',
				'pleat'
			)
		);
	}
	return [ ...new Set( patterns ) ].map( patternNamed );
}

/** Returns nothing for a shortcode that names no pattern. */
export function sharedAsBlocks(
	context: MatchContext
): CountedConversion | undefined {
	const patterns = patternsOf( context );
	if ( ! patterns.length ) {
		return undefined;
	}
	return {
		panels: 0,
		blocks: [
			...anchorBlocks( context.source.settings?.anchor ),
			...patterns.map( ( { id } ) =>
				createBlock( PATTERN, { ref: id } )
			),
		],
		notes: [
			__(
				'A shortcode’s pattern is now inserted as a block, without the shortcode’s options. Shared questions leave Pleat when their own pattern does.',
				'pleat'
			),
		],
	};
}

// As plain HTML, these would be lost, stay shut or be revealed. WordPress would put paragraphs into code.
const needsToBeBlocks = ( content: string ): boolean =>
	/<(script|style)\b/i.test( content ) ||
	blockRangesIn( content )
		.flatMap( withInnerRanges )
		.some(
			( { name, inner, attributes } ) =>
				inner.start === inner.end ||
				name === 'core/accordion' ||
				visibilityOf( attributes ) !== undefined
		);

/** Where no block can stand, each pattern is copied, to be stored as plain HTML. */
export function sharedAsCopies(
	context: MatchContext,
	target: Target
): CountedConversion | undefined {
	const copies = patternsOf( context ).map(
		( { status, password, content } ) => {
			const copy = rewrite( content.raw, [ leaveBlocksPass( target ) ] );
			if (
				status !== 'publish' ||
				password ||
				copy.skipped.length ||
				needsToBeBlocks( copy.content )
			) {
				throw new Refusal(
					__(
						'Its pattern is unpublished or cannot be copied as plain HTML. Move it to a Shortcode block.',
						'pleat'
					)
				);
			}
			return copy;
		}
	);
	if ( ! copies.length ) {
		return undefined;
	}
	const changes = copies.flatMap( ( copy ) => copy.changes );
	return {
		panels: changes.reduce( ( sum, { panels } ) => sum + panels, 0 ),
		blocks: [
			...anchorBlocks( context.source.settings?.anchor ),
			...copies.map( ( { content } ) => verbatim( content ) ),
		],
		notes: [
			__(
				'Shared questions are copied here, and no longer follow their pattern.',
				'pleat'
			),
			...changes.flatMap( ( { notes } ) => notes ),
		],
	};
}
