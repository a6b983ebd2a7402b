/**
 * Lets the block switcher turn paragraphs, a List or a Table into an accordion.
 */
import { cloneBlock, serialize } from '@wordpress/blocks';
import type { Block } from '@wordpress/blocks';

import { titlesAmong } from '../model/headings';
import { reportOnceInserted } from '../editor/report';
import { isPanel } from '../model/types';
import type { Conversion } from '../model/types';
import { combine, accordionToBlocks } from '../model/to-blocks';
import { PANEL } from '../editor/filtering';
import { holdsBreak } from '../editor/panels';
import { splitIntro } from './insert';
import { readTableBlock } from './tables/pasted-tables';
import { findFaq } from './paste/faq';
import type { Faq } from './paste/faq';
import { notesOnLosses } from './paste/reading';
import type { CheckedItems, Items } from './paste/reading';

const cloned = ( items: Items ): Conversion => ( {
	blocks: ( items as Block[] ).map( ( block ) => cloneBlock( block ) ),
	notes: [],
} );

function partToBlocks( items: Items ): Conversion {
	if ( ! items.some( isPanel ) ) {
		return cloned( items );
	}
	const { intro, rest } = splitIntro( items );
	const end = rest.findLastIndex( isPanel ) + 1;
	return combine( [
		{ blocks: intro, notes: [] },
		accordionToBlocks( { items: rest.slice( 0, end ) } ),
		cloned( rest.slice( end ) ),
	] );
}

/**
 * Makes an accordion, with the text before and after the questions outside it.
 * A More or Page Break ends one accordion and starts another.
 */
export function toAccordionBlocks( {
	items,
	notes,
}: CheckedItems ): Conversion {
	const parts: Items[] = [ [] ];
	for ( const item of items ) {
		if ( ! isPanel( item ) && holdsBreak( item ) ) {
			parts.push( [] );
		}
		parts[ parts.length - 1 ].push( item );
	}
	return combine( [ { blocks: [], notes }, ...parts.map( partToBlocks ) ] );
}

function faqIn( blocks: Block[] ): Faq | undefined {
	if ( blocks.some( ( block ) => block.name === PANEL ) ) {
		return undefined;
	}
	const faq = findFaq( blocks, { readRows: readTableBlock } );
	// Headings that are not questions are left to the transform in src/convert,
	// which picks the titles by heading level.
	return faq?.areQuestions ||
		( faq?.kind !== 'heading' && titlesAmong( blocks ).length < 2 )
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
	__experimentalConvert( blocks: Block[] ): Block[] {
		const faq = faqIn( blocks )!;
		const notes = notesOnLosses( serialize( blocks ), faq );
		return reportOnceInserted(
			toAccordionBlocks( { items: faq.items, notes } )
		);
	},
};
