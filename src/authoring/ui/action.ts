import type { Block } from '@wordpress/blocks';

export interface ActionContext {
	accordion: string;
	/** The panels that are stored in it. */
	panels: Block[];
	/** The one of those that is selected, or has the caret. */
	panel?: string;
	/** Its panels, and the blocks that stand for panels. */
	entries: Block[];
	/** The index of the entry that has the selection, or -1. */
	position: number;
}

/** An item of the “Accordion tools” menu and of the command palette. */
export interface Action {
	name: string;
	label: string;
	/** The label in the command palette, where it must name the accordion. */
	command: string;
	info?: string;
	isPossible: boolean;
	/** The menu shows it even while it is not possible, so that authors learn of it. */
	isAlwaysListed?: boolean;
	run: () => void;
}
