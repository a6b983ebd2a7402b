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
