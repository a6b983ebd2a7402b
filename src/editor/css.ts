// Resolves a stored preset, such as `var:preset|color|accent-1`.
export const cssValue = ( value: unknown ): string | undefined =>
	typeof value === 'string'
		? value.replace(
				/^var:preset\|([a-z]+)\|([\w-]+)$/,
				( _, kind: string, slug: string ) =>
					`var(--wp--preset--${ kind }--${ kebabCase( slug ) })`
			)
		: undefined;

// As WordPress names preset properties: `accent1` and `darkBlue` gain a hyphen.
const kebabCase = ( slug: string ): string =>
	slug
		.replace( /([a-z])([A-Z\d])/g, '$1-$2' )
		.replace( /(\d)([a-zA-Z])/g, '$1-$2' )
		.replace( /_/g, '-' )
		.toLowerCase();

export interface Styled {
	style?: { spacing?: { blockGap?: unknown } };
}

export const blockGap = ( { style }: Styled ): string | undefined =>
	cssValue( style?.spacing?.blockGap );
