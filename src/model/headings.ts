/**
 * Reads headings, each with the blocks below it.
 */
import { cloneBlock } from '@wordpress/blocks';
import type { Block } from '@wordpress/blocks';

import { isBlank } from '../editor/html';
import { partsBetweenBreaks } from '../editor/panels';
import { hidingByClass } from './guard/hidden';
import { lostClasses } from './lost-classes';
import { combine, accordionToBlocks } from './to-blocks';
import type { Conversion, Panel } from './types';
import { OPEN_METADATA_KEY, asFields, asText, visibilityOf } from './values';

const titleOf = ( { attributes }: Block ): string =>
	String( attributes.content ?? '' );
const levelOf = ( { attributes }: Block ): number =>
	Number( attributes.level ) || 2;

// As a title, a hidden heading would show and a bound one would stop following its source.
export const canBeTitle = ( block: Block ): boolean =>
	block.name === 'core/heading' &&
	block.isValid &&
	visibilityOf( block.attributes ) === undefined &&
	! hidingByClass( asText( block.attributes.className ) ) &&
	! asFields( block.attributes.metadata ).bindings &&
	! isBlank( titleOf( block ) );

/** Returns the headings of the highest rank. Deeper ones are content. */
export function titlesAmong( blocks: Block[] ): Block[] {
	const headings = blocks.filter( canBeTitle );
	const top = Math.min( ...headings.map( levelOf ) );
	return headings.filter( ( heading ) => levelOf( heading ) === top );
}

function convertPart( blocks: Block[], titles: Set< Block > ): Conversion {
	const before: Block[] = [];
	const panels: Panel[] = [];
	const notes: string[] = [];

	for ( const block of blocks ) {
		if ( titles.has( block ) ) {
			notes.push( ...lostClasses( block.attributes.className ) );
			panels.push( {
				title: titleOf( block ),
				content: [],
				level: levelOf( block ),
				anchor: asText( block.attributes.anchor ),
				open: !! asFields( block.attributes.metadata )[
					OPEN_METADATA_KEY
				],
			} );
		} else if ( panels.length ) {
			panels[ panels.length - 1 ].content.push( block );
		} else {
			before.push( cloneBlock( block ) );
		}
	}

	return combine( [
		{ blocks: before, notes },
		...( panels.length ? [ accordionToBlocks( { items: panels } ) ] : [] ),
	] );
}

/** A More or Page Break ends an accordion, and the next heading starts another. */
export function convertHeadings( blocks: Block[] ): Conversion {
	const titles = new Set( titlesAmong( blocks ) );
	return combine(
		partsBetweenBreaks( blocks ).map( ( part ) =>
			convertPart( part, titles )
		)
	);
}
