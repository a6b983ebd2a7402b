/**
 * Converts the accordions in a list of blocks, and those nested in them.
 */
import { cloneBlock, getBlockType } from '@wordpress/blocks';
import type { Block } from '@wordpress/blocks';
import { __, sprintf } from '@wordpress/i18n';

import {
	fromStoredBlock,
	isMissingOrInvalid,
	nameOf,
	toStoredBlock,
} from '../model/stored-block';
import { combine, accordionToBlocks } from '../model/to-blocks';
import type { Conversion } from '../model/types';
import { groupNeighbours } from './parsing/block-positions';
import { isVerbatim } from './parsing/verbatim';
import { join } from './sources/join';
import { formatOf, readBlock } from './sources/read';

type BlockFilter = ( block: Block ) => boolean;

/**
 * Tells whether a block is another plugin's accordion, or one of core's that this
 * WordPress does not have.
 */
export const isForeign: BlockFilter = ( block ) =>
	!! formatOf( block ) &&
	( ! nameOf( block ).startsWith( 'core/' ) ||
		! getBlockType( nameOf( block ) ) );

export const isReadable: BlockFilter = ( block ) =>
	!! readBlock( block ).accordion;

/** Splits blocks into runs: the neighbours that make up one accordion, or any other block alone. */
export function runsOf( blocks: Block[], wanted: BlockFilter ): Block[][] {
	const joins = ( block: Block ): boolean =>
		!! formatOf( block )?.joinsNeighbours &&
		wanted( block ) &&
		isReadable( block );

	return groupNeighbours(
		blocks,
		( previous, next ) =>
			nameOf( previous ) === nameOf( next ) &&
			joins( previous ) &&
			joins( next )
	);
}

/** Names the blocks inside a result that still need the old accordion's plugin. */
function notesOnPluginBlocks(
	oldName: string,
	{ innerBlocks }: Block
): string[] {
	const [ plugin ] = oldName.split( '/' );
	const noteOn = ( block: Block ): string =>
		sprintf(
			/* translators: %s: a block's name, such as kadence/infobox. */
			__(
				'An answer holds a “%s” block, which still needs its plugin.',
				'pleat'
			),
			nameOf( block )
		);
	return innerBlocks.flatMap( ( block ) =>
		plugin !== 'core' &&
		nameOf( block ).startsWith( `${ plugin }/` ) &&
		! formatOf( block )
			? noteOn( block )
			: notesOnPluginBlocks( oldName, block )
	);
}

function convertAccordion( run: Block[] ): Conversion {
	const format = formatOf( run[ 0 ] );
	const parts = run.flatMap(
		( block ) => readBlock( block ).accordion ?? []
	);
	// A Details block inside another plugin's accordion is just content.
	const wanted: BlockFilter = ( block ) =>
		isForeign( block ) || formatOf( block ) === format;

	const written = accordionToBlocks(
		format?.joinsNeighbours ? join( parts ) : parts[ 0 ],
		{
			convertNested: ( blocks ) => convertBlocks( blocks, wanted ),
		}
	);
	const kept = notesOnPluginBlocks( nameOf( run[ 0 ] ), written.blocks[ 0 ] );
	return { ...written, notes: [ ...written.notes, ...kept ] };
}

// WordPress saves a missing or invalid block, such as a row of an absent plugin,
// from its stored text. So that text is rewritten.
function convertInStoredForm( block: Block, wanted: BlockFilter ): Conversion {
	const stored = toStoredBlock( block );
	const children = stored.parts.filter(
		( part ) => typeof part !== 'string'
	);
	const converted = new Map(
		runsOf( children, wanted ).map( ( run ) => [
			run[ 0 ],
			convertRun( run, wanted ),
		] )
	);
	const parts = stored.parts.flatMap< string | Block >( ( part ) =>
		typeof part === 'string'
			? part
			: ( converted.get( part )?.blocks ?? [] )
	);
	const note = sprintf(
		/* translators: %s: a block's name, such as kadence/rowlayout. */
		__(
			'An accordion is inside a “%s” block that the editor cannot open. It works on the site, but cannot be edited there.',
			'pleat'
		),
		stored.name
	);

	const { notes } = combine( [ ...converted.values() ] );
	return {
		blocks: fromStoredBlock( { ...stored, parts } ),
		notes: children.some( ( child ) => isConvertible( child, wanted ) )
			? [ ...notes, note ]
			: notes,
	};
}

const isConvertible = ( block: Block, wanted: BlockFilter ): boolean =>
	wanted( block ) && isReadable( block );

/** Returns the outermost accordions among these blocks and inside them, as runs. */
export function accordionsIn(
	blocks: Block[],
	wanted: BlockFilter
): Block[][] {
	return runsOf( blocks, wanted ).flatMap( ( run ) =>
		wanted( run[ 0 ] )
			? [ run ]
			: accordionsIn( run[ 0 ].innerBlocks, wanted )
	);
}

/** Converts an accordion, or those inside any other block. */
export function convertRun( run: Block[], wanted: BlockFilter ): Conversion {
	const [ block ] = run;
	if ( isConvertible( block, wanted ) ) {
		return convertAccordion( run );
	}

	const found = accordionsIn( run, wanted ).flat();
	if ( ! found.some( isReadable ) ) {
		return {
			blocks: [ cloneBlock( block ) ],
			notes: found.flatMap( ( left ) => readBlock( left ).problem ?? [] ),
		};
	}
	// The accordions inside a verbatim block are converted in the next round over the post's text.
	if ( isVerbatim( block ) ) {
		return { blocks: [ cloneBlock( block ) ], notes: [] };
	}
	if ( isMissingOrInvalid( block ) ) {
		return convertInStoredForm( block, wanted );
	}

	const inner = convertBlocks( block.innerBlocks, wanted );
	return {
		blocks: [ cloneBlock( block, {}, inner.blocks ) ],
		notes: inner.notes,
	};
}

export const convertBlocks = (
	blocks: Block[],
	wanted: BlockFilter
): Conversion =>
	combine(
		runsOf( blocks, wanted ).map( ( run ) => convertRun( run, wanted ) )
	);
