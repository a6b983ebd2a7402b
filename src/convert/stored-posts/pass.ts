/**
 * A post's text is rewritten in passes. Each deals with the outermost
 * accordions of one kind, and the next round with those that were inside.
 */
import type { Block } from '@wordpress/blocks';

import { applyEdits } from '../parsing/block-positions';
import type { Edit } from '../parsing/block-positions';

export interface Change extends Edit {
	/** The kind of accordion that it replaces. */
	label: string;
	panels: number;
	notes: string[];
}

export interface Skipped {
	label: string;
	/** A sentence or two that name the accordion and the cause. */
	problem: string;
}

/** Gives its changes in the order of the text. */
export type Pass = ( text: string ) => Array< Change | Skipped >;

export interface Rewritten {
	content: string;
	changes: Change[];
	skipped: Skipped[];
}

// Deeper than this, the server shows panels as plain content anyway.
const MAX_ROUNDS = 20;

export const isChange = ( result: Change | Skipped ): result is Change =>
	'text' in result;

export const countPanels = ( blocks: Block[] ): number =>
	blocks.reduce(
		( sum, { name, innerBlocks } ) =>
			sum + Number( name === 'pleat/panel' ) + countPanels( innerBlocks ),
		0
	);

export function rewrite( original: string, passes: Pass[] ): Rewritten {
	const result: Rewritten = { content: original, changes: [], skipped: [] };

	for ( let round = 0; round < MAX_ROUNDS; round++ ) {
		const before = result.content;
		// What is refused is met again in every round.
		result.skipped = [];
		for ( const pass of passes ) {
			const found = pass( result.content );
			const changes = found.filter( isChange );
			result.content = applyEdits( result.content, changes );
			result.changes.push( ...changes );
			result.skipped.push(
				...found.filter( ( each ) => 'problem' in each )
			);
		}
		if ( result.content === before ) {
			break;
		}
	}
	return result;
}
