/**
 * Reads `<details>` elements from pasted HTML, or from a Classic block that is
 * converted to blocks.
 */
import type { Block } from '@wordpress/blocks';

import { isBlank, isElement } from '../../editor/html';
import { tidyHtml } from '../../model/html-to-blocks';
import { accordionToBlocks } from '../../model/to-blocks';
import type { Accordion, Conversion } from '../../model/types';
import { take } from '../sources/block-source';
import { join } from '../sources/join';

/**
 * This is WordPress's own converter. For a paste, it also removes scripts and
 * foreign styles.
 */
export type Handler = ( options: {
	HTML: string;
	mode: 'BLOCKS';
} ) => Block[] | string;

const SUMMARY = ':scope > summary';

export const isDetails = ( node: Node | null ): node is Element =>
	isElement( node ) &&
	node.matches( 'details' ) &&
	! isBlank( node.querySelector( SUMMARY )?.innerHTML ?? '' );

function readDetails( original: Element ): Accordion {
	const details = original.cloneNode( true ) as Element;
	const summary = take( details, SUMMARY );

	return {
		group: details.getAttribute( 'name' ) ?? undefined,
		items: [
			{
				title: summary?.innerHTML ?? '',
				content: [ details.innerHTML ],
				open: details.hasAttribute( 'open' ),
				anchor: details.id,
				otherAnchors: [ summary?.id ],
			},
		],
	};
}

/**
 * WordPress calls this for each element in turn. The first of a run converts the
 * whole run, and the others give nothing.
 */
export function convertPasted( first: Element, handler: Handler ): Conversion {
	// Afterwards WordPress copies a class to the result, which it takes to be one block.
	first.removeAttribute( 'class' );
	if ( isDetails( first.previousElementSibling ) ) {
		return { blocks: [], notes: [] };
	}

	const run: Accordion[] = [];
	let next: Element | null = first;
	while ( isDetails( next ) ) {
		run.push( readDetails( next ) );
		next = next.nextElementSibling;
	}

	return accordionToBlocks( join( run ), {
		fromHtml: ( html ) =>
			handler( { HTML: tidyHtml( html ), mode: 'BLOCKS' } ) as Block[],
	} );
}
