/**
 * A finding is one row of the scan's results.
 */
import type { Pattern } from '../faq-plugins/patterns';
import type { Item, Update } from './api';

export interface Finding extends Item {
	sources: string[];
	panels: number;
	/** These say what would change or be lost. */
	notes: string[];
	/** These say what would be left as it was, and why. */
	problems: string[];
	/** This is missing if nothing in the item can be converted. */
	update?: Update;
	builder?: string;
	/** The finding is no item yet, and becomes this pattern. */
	pattern?: Pattern;
	/** The update shows these patterns, which are saved first. */
	needs?: Pattern[];
}

export const emptyFinding = ( item: Item ): Finding => ( {
	...item,
	sources: [],
	panels: 0,
	notes: [],
	problems: [],
} );
