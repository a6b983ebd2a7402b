/**
 * The block switcher's way from paragraphs, or a Table, to an accordion.
 */
import { cloneBlock } from '@wordpress/blocks';
import type { Block } from '@wordpress/blocks';

import { titlesAmong } from '../model/headings';
import { reportOnceInserted } from '../editor/report';
import { isPanel } from '../model/types';
import type { Conversion } from '../model/types';
import { combine, accordionToBlocks } from '../model/to-blocks';
import { PANEL } from '../editor/filtering';
import { holdsBreak } from '../editor/panels';
import { splitLead } from './paste/placing';
import { itemsOfTable } from './tables/pasted';
import { findFaq } from './paste/faq';
import type { Faq, Items } from './paste/faq';

const cloned = ( items: Items ): Conversion => ( {
	blocks: ( items as Block[] ).map( ( block ) => cloneBlock( block ) ),
	notes: [],
} );

function writePart( items: Items ): Conversion {
	if ( ! items.some( isPanel ) ) {
		return cloned( items );
	}
	const { lead, rest } = splitLead( items );
	const end = rest.findLastIndex( isPanel ) + 1;
	return combine( [
		{ blocks: lead, notes: [] },
		accordionToBlocks( { items: rest.slice( 0, end ) } ),
		cloned( rest.slice( end ) ),
	] );
}

/** An accordion between the text before and after the questions. A More or Page Break makes two. */
export function writeAccordions( items: Items ): Conversion {
	const parts: Items[] = [ [] ];
	for ( const item of items ) {
		if ( ! isPanel( item ) && holdsBreak( item ) ) {
			parts.push( [] );
		}
		parts[ parts.length - 1 ].push( item );
	}
	return combine( parts.map( writePart ) );
}

function faqIn( blocks: Block[] ): Faq | undefined {
	if ( blocks.some( ( block ) => block.name === PANEL ) ) {
		return undefined;
	}
	const faq = findFaq( blocks, { itemsOf: itemsOfTable } );
	// Headings that are no questions become titles by rank, in converting.
	return faq?.form.asks ||
		( faq?.form.kind !== 'headings' && titlesAmong( blocks ).length < 2 )
		? faq
		: undefined;
}

export const fromText = {
	type: 'block',
	blocks: [ '*' ],
	isMultiBlock: true,
	priority: 5,
	isMatch: ( _: unknown, selected: Block | Block[] ): boolean =>
		!! faqIn( [ selected ].flat() ),
	__experimentalConvert: ( blocks: Block[] ): Block[] =>
		reportOnceInserted( writeAccordions( faqIn( blocks )!.items ) ),
};
