/**
 * Gives a reader a block as the post stores it. The reader takes titles and
 * content out of the markup, and if anything is then left, the block is refused.
 */
import type { Block } from '@wordpress/blocks';
import { __ } from '@wordpress/i18n';

import { isEmptyParagraph } from '../../editor/empty-paragraph';
import { htmlOf, isElement, parseHtml } from '../../editor/html';
import {
	hidingByClass,
	hidingOf,
	inheritedHidingOf,
} from '../../model/guard/hidden';
import type { Hiding } from '../../model/guard/hidden';
import { lostClasses } from '../../model/lost-classes';
import { Refusal } from '../../model/refusal';
import { nameOf, toStoredBlock } from '../../model/stored-block';
import type { Accordion, Content, Panel } from '../../model/types';
import { asText, visibilityOf } from '../../model/values';
import type { Fields } from '../../model/values';
import {
	refuseConditions,
	refuseLeftovers,
	refuseUnreadText,
	refuseWidgetsLeft,
	widgetsIn,
} from './checks';
import { hidingOfTitle, refuseHidden, visibilityFor } from './hidden-items';
import { idsIn, idsMissing, lostFromWrappers, textsIn } from './losses';

export interface BlockSource {
	name: string;
	/** These come from the block's comment, which leaves out defaults. */
	attributes: Fields;
	anchor?: string;
	/** The block's own HTML has a placeholder for each inner block. */
	markup: HTMLElement;
	/** This copy of the markup stays as it was. */
	original: Element;
	/** A block that is hidden is refused, unless takeVisibility() carries that over. */
	hiding: Hiding;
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

// A plugin's wrappers have classes, roles and data of its own. These attributes are an author's.
const AUTHORS_ATTRIBUTE = /^(lang|dir|translate|title|on\w+)=/;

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
		original: markup.cloneNode( true ) as Element,
		hiding:
			hidingByClass( asText( attributes.className ) ) ??
			inheritedHidingOf(
				markup.querySelector( ':scope > :not(style, script)' )
			),
		blocks: new Map(
			children.map( ( child, index ) => [ placeholders[ index ], child ] )
		),
		notes,
	};
	const widgets = widgetsIn( markup );
	const result = read( source );
	refuseHidden( source.hiding );
	notes.push(
		...lostClasses( attributes.className ),
		...lostFromWrappers( source.original, result, ( label ) =>
			AUTHORS_ATTRIBUTE.test( label )
		)
	);

	discard( source, SCHEMA );
	refuseLeftovers( markup.innerHTML );
	refuseWidgetsLeft( markup, widgets );
	if ( ! takeBlocks( source ).every( isEmptyParagraph ) ) {
		throw new Refusal(
			__( 'It holds a block that is in no answer.', 'pleat' )
		);
	}
	refuseUnreadText( attributes, () => textsIn( result ).join( ' ' ) );
	return result;
}

/** Returns the visibility that keeps a source's panel or accordion as hidden as it was. */
export function takeVisibility(
	source: BlockSource,
	alsoHidden?: Hiding
): unknown {
	const hiding = source.hiding ?? alsoHidden;
	source.hiding = undefined;
	return (
		visibilityFor( hiding, source.notes ) ??
		visibilityOf( source.attributes )
	);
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
	answer?.remove();
	const html =
		answer && hidingOf( answer ) ? answer.outerHTML : answer?.innerHTML;
	return ( html ?? '' ) + htmlOf( ...rest );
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
			refuseHidden( hidingOf( node ) );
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
			return readSource(
				block,
				( child ) => {
					// A title or an answer has no visibility of its own.
					child.hiding ??=
						visibilityOf( child.attributes ) === undefined
							? undefined
							: 'always';
					return read( child );
				},
				source.notes
			);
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
	// A wrapper may hide some items. One that hides the whole accordion is dealt with there.
	for ( const placeholder of source.hiding ? [] : source.blocks.keys() ) {
		refuseHidden( inheritedHidingOf( placeholder.parentElement ) );
	}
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
		...read( item ),
	};
	return {
		...panel,
		visibility: takeVisibility(
			item,
			hidingOfTitle( item.original, panel.title )
		),
		otherAnchors: [
			...( panel.otherAnchors ?? [] ),
			...idsMissing( ids, panel ),
		],
	};
}
