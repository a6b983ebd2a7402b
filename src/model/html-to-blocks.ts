/**
 * Turns an answer that is stored as HTML into blocks.
 */
import { rawHandler, serialize } from '@wordpress/blocks';
import type { Block } from '@wordpress/blocks';

import { isEmptyParagraph } from '../editor/empty-paragraph';
import {
	breaksLine,
	collapseSpace,
	htmlOf,
	isElement,
	isText,
	parseHtml,
	trimSpace,
	unwrap,
	wordsMissing,
} from '../editor/html';
import { fromStoredBlock } from './stored-block';

const isSpace = ( node: Node ): boolean => isText( node ) && node.data === ' ';
const isSpaceOrBreak = ( node: Node ): boolean =>
	isSpace( node ) || node.nodeName === 'BR';

// Two line breaks in a row are how a one-paragraph field starts a new paragraph.
function paragraphsOf( nodes: Node[] ): string {
	const paragraphs: Node[][] = [ [] ];
	let spacing: Node[] = [];

	for ( const node of nodes ) {
		if ( isSpaceOrBreak( node ) ) {
			spacing.push( node );
			continue;
		}
		const current = paragraphs[ paragraphs.length - 1 ];
		if ( spacing.filter( isElement ).length > 1 || ! current.length ) {
			paragraphs.push( [ node ] );
		} else {
			current.push( ...spacing, node );
		}
		spacing = [];
	}

	return paragraphs
		.filter( ( paragraph ) => paragraph.length )
		.map(
			( paragraph ) => `<p>${ trimSpace( htmlOf( ...paragraph ) ) }</p>`
		)
		.join( '' );
}

const BARE_WRAPPER = ':scope > :is(div, section):not([id], [style], [hidden])';

/**
 * Puts loose text in paragraphs. WordPress would too, but it drops the space
 * between two formatted words.
 */
export function tidyHtml( html: string ): string {
	const root = parseHtml( html );
	let wrapper;
	while ( ( wrapper = root.querySelector( BARE_WRAPPER ) ) ) {
		// Empty paragraphs keep its text apart from its neighbours'.
		wrapper.before( root.ownerDocument.createElement( 'p' ) );
		wrapper.after( root.ownerDocument.createElement( 'p' ) );
		unwrap( wrapper );
	}
	collapseSpace( root );

	let tidy = '';
	const loose: Node[] = [];
	for ( const node of root.childNodes ) {
		if ( isElement( node ) && breaksLine( node ) ) {
			const isPlain = node.matches( 'p' ) && ! node.hasAttributes();
			tidy += paragraphsOf( loose.splice( 0 ) );
			tidy += isPlain
				? paragraphsOf( [ ...node.childNodes ] )
				: node.outerHTML;
		} else {
			loose.push( node );
		}
	}
	return tidy + paragraphsOf( loose );
}

const htmlBlock = ( html: string ): Block[] =>
	fromStoredBlock( { name: 'core/html', attributes: {}, parts: [ html ] } );

/** Ordinary blocks where they can hold it all, and otherwise Custom HTML. */
export function blocksFromHtml( html: string ): Block[] {
	// WordPress leaves an empty paragraph where it has lifted an image out.
	const blocks = rawHandler( { HTML: tidyHtml( html ) } ).filter(
		( block ) => ! isEmptyParagraph( block ) || block.attributes.anchor
	);
	return wordsMissing( serialize( blocks ), html ).length
		? htmlBlock( html.trim() )
		: blocks;
}
