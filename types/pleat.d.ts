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
	| 'history'
	| 'width';

export type ToggleEvent = CustomEvent< { open: boolean; cause: Cause } >;

export type FilterEvent = CustomEvent< {
	/** What is typed in the accordion's Search fields, trimmed. */
	query: string;
	/** The chosen topics. */
	topics: string[];
	/** How many panels match, in all the accordions that the fields filter. */
	count: number;
} >;

/** What a visitor has done on the page, kept for their return. Internal. */
export interface Place {
	/** The state of each disclosure that has changed, by its content's id. */
	open: Record< string, boolean >;
	/** The value of each field that filters, in the order of the page. */
	fields?: string[];
	/** The state that clearing the search brings back, as for `open`. */
	beforeSearch?: Record< string, boolean >;
	/** How far down the page is, for a return from another entry of the same page. */
	scrolledTo?: number;
	isUsed?: boolean;
	leftAt?: number;
}

/** The history entry that the visitor is on. Internal. */
export interface HistoryEntry {
	/** Whether Back or Forward led to it, and its place has been restored. */
	isRestored: boolean;
	/** Takes note of an address that a script has written. */
	update: () => void;
}

/** Adds a listener to the window. Internal. */
export type Listen = < Type extends keyof WindowEventMap >(
	type: Type,
	listener: ( event: WindowEventMap[ Type ] ) => unknown,
	capture?: boolean
) => void;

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
	/** What Pleat's own scripts share. Internal: it may change in any release. */
	shared: {
		/** The signal that each feature was last started with. */
		started: Record< string, AbortSignal >;
		on: Listen;
		place: Place;
		entry: HistoryEntry;
		/** Only a long list's script sets this, to put off work that takes longer than a frame. */
		afterPaint?: ( work: () => void ) => void;
		keepInView: ( control: Element, change: () => void ) => void;
	};
}

declare global {
	interface Window {
		pleat: Pleat;
		navigation?: {
			currentEntry: { key: string } | null;
			activation?: { from: { url: string | null } | null } | null;
		};
	}
	interface ParentNode {
		moveBefore?: ( node: Node, child: Node | null ) => void;
	}
	interface WindowEventMap {
		'pleat:init': Event;
		/** Gives the filters' results to optional scripts. Internal. */
		'pleat:results': CustomEvent< unknown >;
		/** Back or Forward within the page has changed `shared.place`. Internal. */
		'pleat:return': Event;
		/** Bubbles from the document. */
		visibilitychange: Event;
	}
	interface GlobalEventHandlersEventMap {
		'pleat:beforetoggle': ToggleEvent;
		'pleat:toggle': ToggleEvent;
		/** Bubbles from an accordion once Search or a topic has changed its panels. */
		'pleat:filter': FilterEvent;
	}
}
