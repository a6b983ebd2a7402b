/**
 * Reads the panels' text, for the search.
 */
import { all } from '../dom';
import { buildCorpus } from '../search/corpus';
import type { Corpus, Entry } from '../search/corpus';

// Untitled panels too, which have no state.
export const ANY_PANEL = '.wp-block-pleat-panel';

// The closed content of a disabled panel.
export const LOCKED = '[data-state][data-disabled]>[hidden]';

// What a visitor cannot get to read, and what is no part of an answer.
export const LEFT_OUT = `style,script,${ LOCKED },.pleat-field,.pleat-field__note,.wp-block-pleat-search__empty,.wp-block-pleat-toggle,.wp-block-pleat-read-more__control,.wp-block-pleat-panel__number,.wp-block-pleat-panel__link`;

const corpora = new WeakMap< Element, Corpus >();

export function textsIn( parent: Node, texts: Text[] = [] ): Text[] {
	for ( const node of parent.childNodes ) {
		if ( node instanceof Text ) {
			texts.push( node );
		} else if ( ! ( node as Element ).matches?.( LEFT_OUT ) ) {
			textsIn( node, texts );
		}
	}
	return texts;
}

function entryOf( panel: HTMLElement ): Entry {
	// Most panels have nothing to leave out, and the browser reads those far quicker.
	const text = panel.querySelector( LEFT_OUT )
		? textsIn( panel )
				.map( ( node ) => node.data )
				.join( '' )
		: panel.textContent!;
	const title =
		( panel.dataset.state &&
			panel.querySelector( `${ ANY_PANEL }__title` )?.textContent ) ||
		'';
	return {
		title,
		keywords: JSON.parse( panel.dataset.keywords ?? '[]' ).join( ' ' ),
		content: text.replace( title, '' ),
	};
}

export const panelsIn = ( root: Element ): HTMLElement[] =>
	all( root, ANY_PANEL );

// Its entries are in the order of `panelsIn()`, before any is moved.
export function corpusOf( root: Element ): Corpus {
	if ( ! corpora.has( root ) ) {
		corpora.set( root, buildCorpus( panelsIn( root ).map( entryOf ) ) );
	}
	return corpora.get( root )!;
}

export function forgetText( root: Element ): void {
	corpora.delete( root );
}
