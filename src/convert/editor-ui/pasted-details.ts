/**
 * Reads `<details>` elements from pasted HTML, or from a Classic block that is
 * converted to blocks.
 */
import { isBlank, isElement } from '../../editor/html';
import { hidingOf } from '../../model/guard/hidden';
import { blocksFromPastedHtml } from '../../model/pasted-html';
import { accordionToBlocks } from '../../model/to-blocks';
import type { Accordion, Conversion } from '../../model/types';
import { take } from '../sources/block-source';
import { join } from '../sources/join';

const SUMMARY = ':scope > summary';

export const isDetails = ( node: Node | null ): node is Element =>
	isElement( node ) &&
	node.matches( 'details' ) &&
	! hidingOf( node ) &&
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
export function convertPasted( first: Element, isPasted: boolean ): Conversion {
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

	if ( ! isPasted ) {
		return accordionToBlocks( join( run ) );
	}
	const leftOut: string[] = [];
	const { blocks, notes } = accordionToBlocks( join( run ), {
		fromHtml( html ) {
			const answer = blocksFromPastedHtml( html );
			leftOut.push( ...answer.notes );
			return answer.blocks;
		},
	} );
	return { blocks, notes: [ ...notes, ...leftOut ] };
}
