/**
 * Turns the body of a shortcode, or of an HTML accordion, into blocks.
 */
import type { Block } from '@wordpress/blocks';
import { __ } from '@wordpress/i18n';

import { withParagraphs } from '../../model/html-parts';
import { blocksFromHtml } from '../../model/html-to-blocks';
import { Refusal } from '../../model/refusal';
import { fromStoredBlock } from '../../model/stored-block';
import {
	slice,
	blockRangesIn,
	withInnerRanges,
} from '../parsing/block-positions';
import type { TextRange } from '../parsing/block-positions';
import { canCut, shortcodesIn, withParagraph } from '../parsing/markup';
import type { Shortcode } from '../parsing/markup';
import { loadBlock } from '../parsing/verbatim';
import { site } from '../site';
import { TEXT_FORMATS } from '../sources/formats';
import { textMatchesIn } from './text-matches';

type Piece = TextRange & { blocks: () => Block[] };

function inPieces(
	text: string,
	pieces: Piece[],
	between: ( rest: string ) => Block[]
): Block[] {
	const blocks: Block[] = [];
	let position = 0;
	for ( const piece of pieces.sort( ( a, b ) => a.start - b.start ) ) {
		if ( piece.start >= position ) {
			blocks.push(
				...between( text.slice( position, piece.start ) ),
				...piece.blocks()
			);
			position = piece.end;
		}
	}
	return [ ...blocks, ...between( text.slice( position ) ) ];
}

const isAlone = ( text: string, { start, end }: TextRange ): boolean =>
	/(^|\n|<p>|<br\s*\/?>)[ \t]*$/i.test(
		text.slice( Math.max( start - 80, 0 ), start )
	) && /^[ \t]*($|\r|\n|<\/p>|<br\s*\/?>)/i.test( text.slice( end ) );

// Tells a shortcode from a word in brackets. Its plugin may be gone, so it need
// not be registered.
const isRealShortcode = ( { tag, named, body }: Shortcode ): boolean =>
	body !== undefined ||
	Object.keys( named ).length > 0 ||
	site().shortcodes.includes( tag );

/**
 * Shortcodes stay shortcodes: the block that WordPress makes of a gallery is
 * empty until an editor fills it. Accordions are kept for the next round.
 */
function shortcodePiecesIn( text: string ): Piece[] {
	return [
		...textMatchesIn( text, TEXT_FORMATS ),
		...shortcodesIn( text ).filter(
			( code ) => isRealShortcode( code ) && isAlone( text, code )
		),
	]
		.map( ( code ) => ( {
			...withParagraph( text, code ),
			blocks: () =>
				fromStoredBlock( {
					name:
						text[ code.start ] === '['
							? 'core/shortcode'
							: 'core/html',
					attributes: {},
					parts: [ slice( text, code ) ],
				} ),
		} ) )
		.filter( ( { start } ) => canCut( text, start ) );
}

/** In classic text, blank lines stand for paragraphs. */
export function blocksFromBody(
	body: string,
	isClassicText: boolean
): Block[] {
	const ranges = blockRangesIn( body );
	if (
		ranges.flatMap( withInnerRanges ).some( ( { isBroken } ) => isBroken )
	) {
		throw new Refusal( __( 'Its HTML or settings are broken.', 'pleat' ) );
	}
	if ( /<!--(more|nextpage)\b/.test( body ) ) {
		throw new Refusal(
			__( 'A More tag or a page break is inside it.', 'pleat' )
		);
	}

	const fromText = ( text: string ): Block[] =>
		text.trim()
			? blocksFromHtml( isClassicText ? withParagraphs( text ) : text )
			: [];
	return inPieces(
		body,
		ranges.map( ( range ) => ( {
			...range,
			blocks: () => [ loadBlock( body, range ) ],
		} ) ),
		( loose ) => inPieces( loose, shortcodePiecesIn( loose ), fromText )
	);
}
