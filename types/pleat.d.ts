/** A panel, Read More or accordion, or its anchor with or without the `#`. */
export type Target = Element | string | null | undefined;

/** Why something opens or closes. A panel closed by single mode shares the cause. */
export type Cause =
	| 'trigger'
	| 'button'
	| 'api'
	| 'link'
	| 'find'
	| 'invalid'
	| 'focus'
	| 'search'
	| 'remember'
	| 'width';

export type ToggleEvent = CustomEvent< { open: boolean; cause: Cause } >;

export interface Pleat {
	/** Opens the target and whatever it is in. False if unknown or refused. */
	open: ( target: Target ) => boolean;
	/** Closes the target. False if unknown or refused. */
	close: ( target: Target ) => boolean;
	/** Closes an open target and opens any other. False if unknown or refused. */
	toggle: ( target: Target ) => boolean;
	/** For an accordion, whether all of its panels are open. */
	isOpen: ( target: Target ) => boolean;
	/** Changes exactly one panel or Read More. True if it is now in that state. */
	set: (
		disclosure: HTMLElement,
		open: boolean,
		cause: Cause,
		animate?: boolean
	) => boolean;
	/** Starts again after `destroy()`. Does nothing while running. */
	init: () => void;
	/** Removes every listener and shows all content. */
	destroy: () => void;
	/** Aborts on `destroy()`. Each start makes a new one, then fires `pleat:init`. */
	signal?: AbortSignal;
}

declare global {
	interface Window {
		pleat: Pleat;
	}
	interface WindowEventMap {
		'pleat:init': Event;
	}
	interface GlobalEventHandlersEventMap {
		'pleat:beforetoggle': ToggleEvent;
		'pleat:toggle': ToggleEvent;
		/** Bubbles from an accordion once Search or a topic has changed its panels. */
		'pleat:filter': Event;
	}
}
