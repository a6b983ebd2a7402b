/**
 * Turns HTML into ordinary blocks wherever the guard finds that they hold it
 * all. Any other part is kept, by itself, as Custom HTML.
 */
import { cloneBlock, rawHandler, serialize } from '@wordpress/blocks';
import type { Block } from '@wordpress/blocks';

import { createParagraph } from '../blocks/panel/create';
import { HEADING, collapseSpace, parseHtml } from '../editor/html';
import { differences } from './guard/compare';
import type { Allowances } from './guard/compare';
import { EMBEDS, paragraphsToLines, partsOf } from './html-parts';
import { fromStoredBlock } from './stored-block';

const HOLDS_EMBEDS = /^core\/(html|video|audio|embed|shortcode)$/;

/** Tells whether the editor would show nothing of something that a block holds. */
function hasUnseenContent( block: Block ): boolean {
	if ( HOLDS_EMBEDS.test( block.name ) ) {
		return false;
	}
	const own = parseHtml( serialize( { ...block, innerBlocks: [] } ) );
	const looksEmpty =
		block.name === 'core/paragraph' &&
		! own.textContent?.trim() &&
		! own.querySelector( 'img' );
	return (
		!! own.querySelector( looksEmpty ? 'p :not(br)' : EMBEDS ) ||
		block.innerBlocks.some( hasUnseenContent )
	);
}

// Rich text saves an empty element, such as an icon, with no closing tag. Its block then opens as invalid.
function leavesElementOpen( saved: string, html: string ): boolean {
	const missingClosers = ( markup: string ): number =>
		parseHtml( markup ).innerHTML.split( '</' ).length -
		markup.split( '</' ).length;
	return missingClosers( saved ) > missingClosers( html );
}

// A blank paragraph is left where an image was lifted out, or a blank line cut through formatting.
const isLeftover = ( block: Block ): boolean =>
	block.name === 'core/paragraph' &&
	! block.attributes.anchor &&
	! String( block.attributes.content ?? '' ).replace(
		/\s|&nbsp;|<\/?\w+>/g,
		''
	);

/** Returns the blocks if they hold all that the HTML does. */
export function ifFaithful(
	html: string,
	candidates: Block[],
	allowances?: Allowances
): Block[] | undefined {
	const blocks = candidates.filter( ( block ) => ! isLeftover( block ) );
	const saved = serialize( blocks );
	const found = differences( html, saved, {
		// `<details>` becomes a panel, which moves its title's links.
		isRearranged: html.includes( '<details' ),
		...allowances,
	} );
	return found.length ||
		leavesElementOpen( saved, html ) ||
		blocks.some( hasUnseenContent )
		? undefined
		: blocks;
}

/** Converts neighbouring parts together where it can, as one list or accordion may span several. */
export function convertParts(
	parts: string[],
	convert: ( html: string ) => Block[] | undefined,
	keep: ( part: string ) => Block[]
): Block[] {
	type Piece = { html: string; converted?: Block[] };

	// Halving finds one awkward part among a thousand in twenty tries.
	function piecesOf( some: string[] ): Piece[] {
		const html = some.join( '' );
		const converted = convert( html );
		const half = Math.floor( some.length / 2 );
		return converted || half === 0
			? [ { html, converted } ]
			: [ some.slice( 0, half ), some.slice( half ) ].flatMap( piecesOf );
	}

	const blocks: Block[] = [];
	const run: Piece[] = [];
	const endRun = (): Block[] => {
		const ended = run.splice( 0 );
		return (
			( ended.length > 1 &&
				convert( ended.map( ( { html } ) => html ).join( '' ) ) ) ||
			ended.flatMap( ( { converted } ) => converted ?? [] )
		);
	};
	for ( const piece of parts.length ? piecesOf( parts ) : [] ) {
		if ( piece.converted ) {
			run.push( piece );
		} else {
			blocks.push( ...endRun(), ...keep( piece.html ) );
		}
	}
	return [ ...blocks, ...endRun() ];
}

function rawBlocks( html: string ): Block[] {
	const root = parseHtml( html );
	paragraphsToLines( root );
	root.querySelectorAll(
		`:scope > :is(p, ul, ol, table, blockquote, ${ HEADING })`
	).forEach( collapseSpace );
	return rawHandler( { HTML: root.innerHTML } );
}

// WordPress does not give every kind of block the id and classes of its element.
function withIdAndClasses( part: string ): Block[] {
	const { id, className } = parseHtml( part ).firstElementChild ?? {};
	const blocks = rawBlocks( part );
	return blocks.length === 1 && ( id || className )
		? [
				cloneBlock( blocks[ 0 ], {
					anchor: id || undefined,
					className: className || undefined,
				} ),
			]
		: blocks;
}

function keepStored( part: string ): Block[] {
	// WordPress makes other blocks of some paragraphs, such as an Embed of a link.
	const text = /^<p>([^]*)<\/p>$/.exec( part )?.[ 1 ];
	return (
		ifFaithful(
			part,
			text ? [ createParagraph( text ) ] : withIdAndClasses( part )
		) ??
		fromStoredBlock( {
			name: 'core/html',
			attributes: {},
			parts: [ part ],
		} )
	);
}

/** Converts HTML that is already on this site. Nothing of it is left out. */
export const blocksFromHtml = ( html: string ): Block[] =>
	convertParts(
		partsOf( parseHtml( html ) ),
		( part ) => ifFaithful( part, rawBlocks( part ) ),
		keepStored
	);
