/**
 * The server reads `"headingLevel":"2"` as 2. The editor would drop it for the
 * default, and the next save would change the page.
 */
import { addFilter } from '@wordpress/hooks';

type Attributes = Record< string, unknown >;

interface Schema {
	type?: string;
	enum?: unknown[];
}

const BOOLEANS = new Map( [
	...[ 'true', '1', 'yes', 'on' ].map( ( word ) => [ word, true ] as const ),
	...[ 'false', '0', 'no', 'off' ].map(
		( word ) => [ word, false ] as const
	),
] );

function read( written: string, { type, enum: allowed }: Schema ): unknown {
	const word = written.trim().toLowerCase();
	const value = {
		boolean: BOOLEANS.get( word ),
		integer: word && isFinite( +word ) ? Math.round( +word ) : undefined,
		string: allowed ? word : written,
	}[ type ?? '' ];
	return ! allowed || allowed.includes( value ) ? value : undefined;
}

function readLooseValues(
	attributes: Attributes,
	type: { name: string; attributes: Record< string, Schema > },
	_html: string,
	comment: Attributes = {}
): Attributes {
	if ( ! type.name?.startsWith( 'pleat/' ) ) {
		return attributes;
	}

	const mended = Object.entries( comment )
		.filter(
			( [ name, value ] ) =>
				value !== attributes[ name ] && typeof value !== 'object'
		)
		.map( ( [ name, value ] ) => [
			name,
			read( String( value ), type.attributes[ name ] ?? {} ) ??
				attributes[ name ],
		] );
	return { ...attributes, ...Object.fromEntries( mended ) };
}

addFilter( 'blocks.getBlockAttributes', 'pleat/loose-values', readLooseValues );
