export type Key =
	'Enter' | 'Space' | 'Tab' | 'ArrowUp' | 'ArrowDown' | 'Home' | 'End';

/** As little of a browser as the visitor checks need. */
export interface Driver {
	goto: ( url: string ) => Promise< unknown >;
	/** Gives the value of a JavaScript expression, awaited if it is a promise. */
	evaluate: ( expression: string ) => Promise< unknown >;
	/** A real click, at a point in the viewport. */
	click: ( x: number, y: number ) => Promise< unknown >;
	/** A named key, or a letter. */
	press: ( key: Key | Lowercase< string > ) => Promise< unknown >;
	close: () => Promise< unknown >;
}
