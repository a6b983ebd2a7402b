/**
 * Holds what the passes over shortcodes and HTML accordions share. These become
 * blocks where they stand among blocks, and otherwise stay text.
 */
import { createBlock, serialize } from '@wordpress/blocks';
import type { Block } from '@wordpress/blocks';
import { __, sprintf } from '@wordpress/i18n';

import { Refusal, messageOf } from '../../model/refusal';
import { accordionToBlocks } from '../../model/to-blocks';
import { isReadMore } from '../../model/types';
import type { Conversion, TextSource, TextPanel } from '../../model/types';
import { hasBlocks } from '../parsing/block-positions';
import { skippedBecause } from '../sources/read';
import type { TextFinder, TextFormat } from '../sources/text-source';
import { blocksFromBody } from './bodies';
import { isChange } from './pass';
import type { Change, Pass, Skipped } from './pass';
import { textMatchesIn, textOfMatch } from './text-matches';
import type { TextMatch } from './text-matches';

interface MatchInText< Format = TextFinder > {
	/** This is the text of the whole post. */
	text: string;
	match: TextMatch< Format >;
}

export interface MatchContext extends MatchInText< TextFormat > {
	source: TextSource;
}

export type Replacement = Omit< Change, 'label' >;

export function textSourceToBlocks(
	source: TextSource,
	fromHtml: ( text: string ) => Block[]
): Conversion {
	if ( isReadMore( source ) ) {
		const { settings, body, notes = [] } = source;
		return {
			blocks: [
				createBlock( 'pleat/read-more', settings, fromHtml( body ) ),
			],
			notes,
		};
	}
	if ( source.items.every( ( item ) => typeof item === 'string' ) ) {
		throw new Refusal(
			__( 'It has no panel with a title or an answer.', 'pleat' )
		);
	}
	const items = source.items.flatMap< TextPanel | Block >( ( item ) =>
		typeof item === 'string' ? fromHtml( item ) : item
	);
	return accordionToBlocks( { ...source, items }, { fromHtml } );
}

export const matchToBlocks = ( { source, match }: MatchContext ): Conversion =>
	textSourceToBlocks( source, ( body ) =>
		blocksFromBody( body, match.container?.name !== 'core/html' )
	);

export function replaceSlot(
	{ match }: MatchInText,
	{ blocks, notes }: Conversion,
	panels: number
): Replacement {
	const { start, end, close = '', reopen = '' } = { ...match, ...match.slot };
	return {
		start,
		end,
		text: close + serialize( blocks ) + reopen,
		panels,
		notes,
	};
}

/** Throws unless other text can simply take its place. */
export function checkReplaceableAsText( { text, match }: MatchInText ): void {
	const { container, start, end } = match;
	if ( hasBlocks( text.slice( start, end ) ) ) {
		throw new Refusal(
			__( 'It starts in one block and ends in another.', 'pleat' )
		);
	}
	// Another plugin's block may keep a second copy of its text.
	if ( container && ! /^(core|pleat)\//.test( container.name ) ) {
		throw new Refusal(
			sprintf(
				/* translators: %s: a block's name, such as acme/text. */
				__(
					'It is in the text of a “%s” block. Move it to a block of its own.',
					'pleat'
				),
				container.name
			)
		);
	}
}

export const nestingRefusal = (): Refusal =>
	new Refusal(
		__(
			'One accordion is inside another, which Pleat’s shortcodes cannot be. Convert it in the block editor, where it stands by itself.',
			'pleat'
		)
	);

const REOPENED = /\n\n<!-- wp:[\w/-]+ -->\n$/;
const CLOSED = /^\n<!-- \/wp:[\w/-]+ -->\n\n/;

// With two accordions in one block, the first would reopen the block and the
// second close it again, empty.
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

/** Returns the change, or why the accordion is left as it was. */
export function changeOrSkip(
	label: string,
	replace: () => Replacement
): Change | Skipped {
	try {
		return { label, ...replace() };
	} catch ( error ) {
		return { label, problem: skippedBecause( label, messageOf( error ) ) };
	}
}

export const matchPass =
	< Format extends TextFinder >(
		formats: Format[],
		replace: ( context: MatchInText< Format > ) => Replacement
	): Pass =>
	( text ) =>
		withoutEmptyBlocks(
			text,
			textMatchesIn( text, formats ).map( ( match ) =>
				changeOrSkip( match.format.label, () =>
					replace( { text, match } )
				)
			)
		);

export const textPass = (
	formats: TextFormat[],
	replace: ( context: MatchContext ) => Replacement
): Pass =>
	matchPass( formats, ( { text, match } ) =>
		replace( {
			text,
			match,
			source: match.format.read( textOfMatch( text, match ) ),
		} )
	);
