/**
 * Finds a block's format and reads it, or says why it cannot be read.
 */
import type { Block } from '@wordpress/blocks';
import { __, sprintf } from '@wordpress/i18n';

import { messageOf } from '../../model/refusal';
import { nameOf } from '../../model/stored-block';
import { isPanel } from '../../model/types';
import type { Accordion } from '../../model/types';
import { asText } from '../../model/values';
import { readSource, takeVisibility } from './block-source';
import type { BlockFormat } from './block-source';
import { BLOCK_FORMATS } from './formats';
import { hidingOfTitle, visibilityFor } from './hidden-items';
import { idsIn, idsMissing, lostAnchor } from './losses';

const formats = new Map(
	BLOCK_FORMATS.flatMap( ( format ) =>
		format.blockNames.map( ( name ) => [ name, format ] as const )
	)
);

export const FORMAT_BLOCK_NAMES = [ ...formats.keys() ];

export const formatOf = ( block: Block ): BlockFormat | undefined =>
	formats.get( nameOf( block ) );

/** A block that is no accordion gives neither an accordion nor a problem. */
export interface Reading {
	accordion?: Accordion;
	problem?: string;
	/** The problem is only that it has no panel. */
	isEmpty?: boolean;
}

export const labelOf = ( block: Block ): string =>
	formatOf( block )?.label ?? nameOf( block );

export const skippedBecause = ( label: string, cause: string ): string =>
	sprintf(
		/* translators: 1: a block's name, such as Yoast FAQ. 2: a sentence giving the cause. */
		__( '%1$s is left as it was. %2$s', 'pleat' ),
		label,
		cause
	);

function readAs( format: BlockFormat, block: Block ): Accordion {
	const notes: string[] = [];
	const whole = readSource(
		block,
		( source ): Accordion => {
			const ids = idsIn( source.markup );
			const accordion = format.read( source );
			const { attributes } = source;
			const align = asText(
				attributes.align ?? attributes.blockAlignment
			);
			const isWhole = ! format.joinsNeighbours;

			// Some formats have all their questions in one block's markup.
			for ( const panel of isWhole && ! source.hiding
				? accordion.items.filter( isPanel )
				: [] ) {
				panel.visibility =
					visibilityFor(
						hidingOfTitle( source.original, panel.title ),
						notes
					) ?? panel.visibility;
			}

			const result = {
				...accordion,
				visibility: isWhole ? takeVisibility( source ) : undefined,
				settings: {
					anchor: isWhole ? source.anchor : undefined,
					align: [ 'wide', 'full' ].includes( align )
						? align
						: undefined,
					...accordion.settings,
				},
			};
			notes.push( ...idsMissing( ids, result ).map( lostAnchor ) );
			return result;
		},
		notes
	);
	return { ...whole, notes: [ ...( whole.notes ?? [] ), ...notes ] };
}

function readUncached( block: Block ): Reading {
	const format = formatOf( block );
	if ( ! format ) {
		return {};
	}
	try {
		const accordion = readAs( format, block );
		if ( accordion.items.some( isPanel ) ) {
			return { accordion };
		}
		const cause = __(
			'It has no panel with a title or an answer.',
			'pleat'
		);
		return {
			problem: skippedBecause( format.label, cause ),
			isEmpty: true,
		};
	} catch ( error ) {
		return {
			problem: skippedBecause( format.label, messageOf( error ) ),
		};
	}
}

// The editor asks again on each render, and gives a changed block a new object.
const readings = new WeakMap< Block, Reading >();

export function readBlock( block: Block ): Reading {
	const reading = readings.get( block ) ?? readUncached( block );
	readings.set( block, reading );
	return reading;
}
