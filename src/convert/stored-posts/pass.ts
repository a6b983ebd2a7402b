/**
 * A post's text is rewritten in passes. Each deals with the outermost
 * accordions of one kind, and the next round with those that were inside.
 */
import type { Block } from '@wordpress/blocks';

import { applyEdits } from '../parsing/block-positions';
import type { Edit } from '../parsing/block-positions';

export interface Change extends Edit {
	/** The label names the kind of accordion that is replaced. */
	label: string;
	panels: number;
	notes: string[];
}

export interface Skipped {
	label: string;
	/** The problem names the accordion and the cause, in a sentence or two. */
	problem: string;
}

/** A pass returns its results in the order of the text. */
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
		// An accordion that is skipped is found again in every round, so only the last
		// round's list counts.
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
