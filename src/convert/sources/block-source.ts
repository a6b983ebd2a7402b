/**
 * Gives a reader a block as the post stores it. The reader takes titles and
 * content out of the markup, and if anything is then left, the block is refused.
 */
import type { Block } from '@wordpress/blocks';
import { __ } from '@wordpress/i18n';

import { isEmptyParagraph } from '../../editor/empty-paragraph';
import { htmlOf, isElement, parseHtml } from '../../editor/html';
import { lostClasses } from '../../model/lost-classes';
import { Refusal } from '../../model/refusal';
import { nameOf, toStoredBlock } from '../../model/stored-block';
import type { Accordion, Content, Panel } from '../../model/types';
import { asText, visibilityOf } from '../../model/values';
import type { Fields } from '../../model/values';
import { refuseConditions, refuseLeftovers, refuseUnreadText } from './checks';
import { idsIn, idsMissing, textsIn } from './losses';

export interface BlockSource {
	name: string;
	/** These come from the block's comment, which leaves out defaults. */
	attributes: Fields;
	anchor?: string;
	/** The block's own HTML has a placeholder for each inner block. */
	markup: HTMLElement;
	/** Each placeholder maps to its inner block, until a reader takes the block. */
	blocks: Map< Node, Block >;
	/** The author is told these. An accordion and its items share the list. */
	notes: string[];
}

export interface BlockFormat {
	label: string;
	blockNames: string[];
	/** Each block is one panel, and neighbours make up an accordion. */
	joinsNeighbours?: boolean;
	/** Takes what it understands out of the source. Anything left refuses the conversion. */
	read: ( source: BlockSource ) => Accordion;
}

// A template is the one element that the parser leaves in place anywhere.
const PLACEHOLDER_HTML = '<template data-pleat-block></template>';
const PLACEHOLDER = 'template[data-pleat-block]';

// Structured data repeats the text, and Pleat writes its own.
const SCHEMA = 'script[type="application/ld+json"]';

export function readSource< T >(
	block: Block,
	read: ( source: BlockSource ) => T,
	notes: string[] = []
): T {
	const { name, attributes, parts } = toStoredBlock( block );
	refuseConditions( attributes );

	const markup = parseHtml(
		parts
			.map( ( part ) =>
				typeof part === 'string' ? part : PLACEHOLDER_HTML
			)
			.join( '' )
	);
	const placeholders = markup.querySelectorAll( PLACEHOLDER );
	const children = parts.filter( ( part ) => typeof part !== 'string' );
	if ( placeholders.length !== children.length ) {
		throw new Refusal( __( 'Its HTML is broken.', 'pleat' ) );
	}

	const source: BlockSource = {
		name,
		attributes,
		// Before WordPress 7 an anchor is only in the HTML.
		anchor:
			asText( attributes.anchor ) ||
			markup.firstElementChild?.id ||
			undefined,
		markup,
		blocks: new Map(
			children.map( ( child, index ) => [ placeholders[ index ], child ] )
		),
		notes,
	};
	const result = read( source );
	notes.push( ...lostClasses( attributes.className ) );

	discard( source, SCHEMA );
	refuseLeftovers( markup.innerHTML );
	if ( ! takeBlocks( source ).every( isEmptyParagraph ) ) {
		throw new Refusal(
			__( 'It holds a block that is in no answer.', 'pleat' )
		);
	}
	refuseUnreadText( attributes, () => textsIn( result ).join( ' ' ) );
	return result;
}

/** Removes decoration, such as icons. */
export function discard( { markup }: BlockSource, selector: string ): void {
	markup
		.querySelectorAll( selector )
		.forEach( ( element ) => element.remove() );
}

export function take( from: Element, selector: string ): Element | undefined {
	const element = from.querySelector( selector );
	element?.remove();
	return element ?? undefined;
}

export const takeHtml = ( from: Element, selector: string ): string =>
	take( from, selector )?.innerHTML ?? '';

/**
 * Takes an answer and what follows it. Where it is stored in a paragraph, a
 * list inside it ends that paragraph early and lands beside it.
 */
export function takeFrom( from: Element, selector: string ): string {
	const answer = from.querySelector( selector );
	const rest: ChildNode[] = [];
	while ( answer?.matches( 'p' ) && answer.nextSibling ) {
		rest.push( answer.nextSibling );
		answer.nextSibling.remove();
	}
	return takeHtml( from, selector ) + htmlOf( ...rest );
}

function takeBlocks( source: BlockSource ): Block[] {
	const blocks = [ ...source.blocks.values() ];
	source.blocks.clear();
	return blocks;
}

function contentOf( source: BlockSource, parent: Element ): Content {
	const content: Content = [ '' ];
	for ( const node of parent.childNodes ) {
		const block = source.blocks.get( node );
		if ( block ) {
			source.blocks.delete( node );
			content.push( block, '' );
		} else if ( isElement( node ) && node.querySelector( PLACEHOLDER ) ) {
			content.push( ...contentOf( source, node ), '' );
		} else {
			content.push( `${ content.pop() }${ htmlOf( node ) }` );
		}
	}
	return content.filter(
		( part ) => typeof part !== 'string' || part.trim()
	);
}

/** Takes an element's blocks and loose HTML in order, or with no such element all blocks. */
export function takeContent( source: BlockSource, selector?: string ): Content {
	const container = selector && take( source.markup, selector );
	return container ? contentOf( source, container ) : takeBlocks( source );
}

/** Reads one inner block of this name, if there is one. */
export function takeChild< T >(
	source: BlockSource,
	name: string,
	read: ( child: BlockSource ) => T
): T | undefined {
	for ( const [ placeholder, block ] of source.blocks ) {
		if ( nameOf( block ) === name ) {
			source.blocks.delete( placeholder );
			return readSource( block, read, source.notes );
		}
	}
	return undefined;
}

/** Reads the inner blocks of these names as panels. Others stay between them. */
export function takeItems(
	source: BlockSource,
	names: string[],
	read: ( item: BlockSource ) => Panel
): Accordion[ 'items' ] {
	return takeBlocks( source ).map( ( block ) =>
		names.includes( nameOf( block ) )
			? readSource(
					block,
					( item ) => readPanel( item, read ),
					source.notes
				)
			: block
	);
}

/** Reads a panel, and adds the anchors and visibility that all formats store alike. */
export function readPanel(
	item: BlockSource,
	read: ( item: BlockSource ) => Panel
): Panel {
	const ids = idsIn( item.markup );
	const panel = {
		anchor: item.anchor,
		visibility: visibilityOf( item.attributes ),
		...read( item ),
	};
	return {
		...panel,
		otherAnchors: [
			...( panel.otherAnchors ?? [] ),
			...idsMissing( ids, panel ),
		],
	};
}
