/**
 * Finds a block's format and reads it, or says why it cannot be read.
 */
import type { Block } from '@wordpress/blocks';
import { __, sprintf } from '@wordpress/i18n';

import { nameOf } from '../model/stored';
import { isPanel } from '../model/types';
import type { Accordion } from '../model/types';
import { asText, visibilityOf } from '../model/values';
import { readSource } from './source';
import type { Format } from './source';

declare const require: {
	context: (
		folder: string,
		deep: boolean,
		files: RegExp
	) => { keys: () => string[] } & ( ( file: string ) => { format: Format } );
};

// webpack lists the folder, so a new format needs no entry anywhere.
const files = require.context( './formats', false, /^\.\/.*\.ts$/ );
const formats = new Map(
	files.keys().flatMap( ( file ) => {
		const { format } = files( file );
		return format.blockNames.map( ( name ) => [ name, format ] as const );
	} )
);

export const FORMAT_BLOCK_NAMES = [ ...formats.keys() ];

export const formatOf = ( block: Block ): Format | undefined =>
	formats.get( nameOf( block ) );

/** With neither field, the block is no accordion, or has no panel to convert. */
export interface Reading {
	accordion?: Accordion;
	problem?: string;
}

export const leftBecause = ( block: Block, cause: string ): string =>
	sprintf(
		/* translators: 1: a block's name, such as Yoast FAQ. 2: a sentence giving the cause. */
		__( '%1$s is left as it was. %2$s', 'pleat' ),
		formatOf( block )?.label ?? nameOf( block ),
		cause
	);

function readAs( format: Format, block: Block ): Accordion {
	return readSource( block, ( source ) => {
		const accordion = format.read( source );
		const { attributes } = source;
		const align = asText( attributes.align ?? attributes.blockAlignment );
		const isWhole = ! format.joinsNeighbours;

		return {
			...accordion,
			visibility: isWhole ? visibilityOf( attributes ) : undefined,
			settings: {
				anchor: isWhole ? source.anchor : undefined,
				align: [ 'wide', 'full' ].includes( align ) ? align : undefined,
				...accordion.settings,
			},
		};
	} );
}

function readAfresh( block: Block ): Reading {
	const format = formatOf( block );
	try {
		const accordion = format && readAs( format, block );
		return accordion?.items.some( isPanel ) ? { accordion } : {};
	} catch ( error ) {
		return { problem: leftBecause( block, ( error as Error ).message ) };
	}
}

// The editor asks again on each render, and gives a changed block a new object.
const readings = new WeakMap< Block, Reading >();

export function read( block: Block ): Reading {
	const reading = readings.get( block ) ?? readAfresh( block );
	readings.set( block, reading );
	return reading;
}
