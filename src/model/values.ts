/**
 * Stored settings can hold anything; these give each a known shape.
 */
export type Fields = Record< string, unknown >;

export const asText = ( value: unknown ): string =>
	typeof value === 'string' || typeof value === 'number'
		? String( value )
		: '';

export const asFields = ( value: unknown ): Fields =>
	value && typeof value === 'object' ? ( value as Fields ) : {};

// PHP writes a list that has a gap in its keys as an object.
export const asList = ( value: unknown ): Fields[] =>
	Object.values( asFields( value ) ).map( asFields );

const HEADINGS = [ 'h1', 'h2', 'h3', 'h4', 'h5', 'h6' ];

/** Returns 3 for `h3`, 0 for a tag that is no heading, and nothing if no tag was chosen. */
export const levelOfTag = ( tag: unknown ): number | undefined =>
	tag ? HEADINGS.indexOf( asText( tag ).toLowerCase() ) + 1 : undefined;

// A heading has no open state, so leaving Pleat records that in the heading's metadata.
export const OPEN_METADATA_KEY = 'pleatOpen';

export const visibilityOf = ( attributes: Fields ): unknown =>
	asFields( attributes.metadata ).blockVisibility;

export const withVisibility = ( blockVisibility: unknown ): Fields =>
	blockVisibility === undefined ? {} : { metadata: { blockVisibility } };

const PROTOCOLS = [ 'http:', 'https:', 'mailto:', 'tel:' ];

export function isSafeLink( href: string ): boolean {
	// Unlike `new URL()`, a link element never throws.
	const link = document.createElement( 'a' );
	link.href = href;
	return PROTOCOLS.includes( link.protocol );
}

const QUOTED_LENGTH = 60;

/** Shortens text that is quoted in a message. */
export function shorten( text: string ): string {
	const letters = [ ...text ];
	return letters.length > QUOTED_LENGTH
		? `${ letters.slice( 0, QUOTED_LENGTH ).join( '' ) }…`
		: text;
}
