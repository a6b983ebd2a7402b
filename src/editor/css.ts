// Resolves a stored preset, such as `var:preset|color|accent-1`.
export const cssValue = ( value: unknown ): string | undefined =>
	typeof value === 'string'
		? value.replace(
				/^var:preset\|([a-z-]+)\|([\w-]+)$/,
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

interface Style {
	spacing?: { blockGap?: unknown };
	color?: { background?: unknown; gradient?: unknown };
	border?: { width?: unknown };
	typography?: { fontWeight?: unknown };
	shadow?: unknown;
}

export interface Styled {
	style?: Style & { '@mobile'?: Style; '@tablet'?: Style };
}

export const blockGap = ( { style }: Styled ): string | undefined =>
	cssValue( style?.spacing?.blockGap );

// As `responsive_properties()` in includes/blocks/parts/responsive.php, which has the rules that read them.
export function responsiveProperties( {
	style,
}: Styled ): Record< string, string | undefined > {
	const properties: Record< string, string | undefined > = {};
	for ( const viewport of [ 'mobile', 'tablet' ] as const ) {
		const { spacing, color, border, shadow, typography } =
			style?.[ `@${ viewport }` ] ?? {};
		const hasEdge =
			color?.background || color?.gradient || border?.width || shadow;
		const hasPadding = [ spacing, style?.spacing ].some( ( set ) =>
			Object.hasOwn( set ?? {}, 'padding' )
		);

		properties[ `--pleat-${ viewport }-gap` ] = cssValue(
			spacing?.blockGap
		);
		properties[ `--pleat-${ viewport }-edge` ] =
			hasEdge && ! hasPadding ? '1' : undefined;
		properties[ `--pleat-${ viewport }-weight` ] = typography?.fontWeight
			? '1'
			: undefined;
	}
	return properties;
}
