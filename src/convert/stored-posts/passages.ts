/**
 * What the passes over shortcodes and HTML accordions share. These become
 * blocks where they stand free among blocks, and otherwise stay text.
 */
import { createBlock, serialize } from '@wordpress/blocks';
import type { Block } from '@wordpress/blocks';
import { __, sprintf } from '@wordpress/i18n';

import { hasBlocks } from '../parsing/block-positions';
import { isReadMore } from '../../model/types';
import type { Conversion, Passage, TextPanel } from '../../model/types';
import type { TextFormat } from '../sources/passage';
import { leftBecause } from '../sources/read';
import { write } from '../../model/to-blocks';
import { blocksFromBody } from './bodies';
import { isChange } from './pass';
import type { Change, Pass } from './pass';
import { occurrencesIn, sourceOf } from './places';
import type { Occurrence } from './places';

export interface Scene {
	/** The whole post. */
	text: string;
	occurrence: Occurrence;
	passage: Passage;
}

type Replacement = Omit< Change, 'label' >;

export function writePassage(
	passage: Passage,
	fromHtml: ( text: string ) => Block[]
): Conversion {
	if ( isReadMore( passage ) ) {
		const { settings, body, notes = [] } = passage;
		return {
			blocks: [
				createBlock( 'pleat/read-more', settings, fromHtml( body ) ),
			],
			notes,
		};
	}
	if ( passage.items.every( ( item ) => typeof item === 'string' ) ) {
		throw new Error(
			__( 'It has no panel with a title or an answer.', 'pleat' )
		);
	}
	const items = passage.items.flatMap< TextPanel | Block >( ( item ) =>
		typeof item === 'string' ? fromHtml( item ) : item
	);
	return write( { ...passage, items }, { fromHtml } );
}

export const writeBlocks = ( { passage, occurrence }: Scene ): Conversion =>
	writePassage( passage, ( body ) =>
		blocksFromBody( body, occurrence.host?.name !== 'core/html' )
	);

export function inPlaceOfCut(
	{ occurrence }: Scene,
	{ blocks, notes }: Conversion,
	panels: number
): Replacement {
	const {
		start,
		end,
		close = '',
		reopen = '',
	} = { ...occurrence, ...occurrence.cut };
	return {
		start,
		end,
		text: close + serialize( blocks ) + reopen,
		panels,
		notes,
	};
}

/** Throws unless other text can simply take its place. */
export function refuseInPlace(
	{ text, occurrence }: Scene,
	hosts?: string[]
): void {
	const { host, start, end } = occurrence;
	if ( hasBlocks( text.slice( start, end ) ) ) {
		throw new Error(
			__( 'It starts in one block and ends in another.', 'pleat' )
		);
	}
	// Another plugin's block may keep a second copy of its text.
	if (
		host &&
		! (
			hosts?.includes( host.name ) ?? /^(core|pleat)\//.test( host.name )
		)
	) {
		throw new Error(
			sprintf(
				/* translators: %s: a block's name, such as acme/text. */
				__(
					'It is in the text of a “%s” block. Move it to a block of its own.',
					'pleat'
				),
				host.name
			)
		);
	}
}

const REOPENED = /\n\n<!-- wp:[\w/-]+ -->\n$/;
const CLOSED = /^\n<!-- \/wp:[\w/-]+ -->\n\n/;

// Of two accordions in one block, the first reopens it and the second closes it.
function withoutEmptyBlocks(
	text: string,
	results: ReturnType< Pass >
): ReturnType< Pass > {
	const changes = results.filter( isChange );
	changes.slice( 1 ).forEach( ( next, index ) => {
		const previous = changes[ index ];
		if (
			REOPENED.test( previous.text ) &&
			CLOSED.test( next.text ) &&
			! text.slice( previous.end, next.start ).trim()
		) {
			previous.text = previous.text.replace( REOPENED, '\n\n' );
			previous.end = next.start;
			next.text = next.text.replace( CLOSED, '' );
		}
	} );
	return results;
}

export function passOver(
	formats: TextFormat[],
	replace: ( scene: Scene ) => Replacement
): Pass {
	return ( text ) =>
		withoutEmptyBlocks(
			text,
			occurrencesIn( text, formats ).map( ( occurrence ) => {
				const { label, read } = occurrence.format;
				try {
					const passage = read( sourceOf( text, occurrence ) );
					return {
						label,
						...replace( { text, occurrence, passage } ),
					};
				} catch ( error ) {
					return {
						label,
						problem: leftBecause(
							label,
							( error as Error ).message
						),
					};
				}
			} )
		);
}
