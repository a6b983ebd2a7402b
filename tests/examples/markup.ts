/**
 * Writes blocks as the editor stores them.
 */
type Attributes = Record< string, unknown >;

// As WordPress escapes JSON for a comment.
const json = ( attributes: Attributes ) =>
	JSON.stringify( attributes ).replace( /--|[<>&]|\\\\|\\"/g, ( found ) =>
		[ ...( found[ 0 ] === '\\' ? found[ 1 ] : found ) ]
			.map( ( mark ) => `\\u00${ mark.charCodeAt( 0 ).toString( 16 ) }` )
			.join( '' )
	);

export function block(
	name: string,
	attributes: Attributes = {},
	inner?: string
) {
	const opener = `<!-- wp:${ name } ${ Object.keys( attributes ).length ? json( attributes ) + ' ' : '' }`;
	return inner === undefined
		? `${ opener }/-->`
		: `${ opener }-->\n${ inner }\n<!-- /wp:${ name } -->`;
}

export const blocks = ( ...parts: string[] ) => parts.join( '\n\n' );
export const paragraph = ( text: string ) =>
	block( 'paragraph', {}, `<p>${ text }</p>` );
export const html = ( markup: string ) => block( 'html', {}, markup );
export const heading = ( text: string, level = 2 ) =>
	block(
		'heading',
		level === 2 ? {} : { level },
		`<h${ level } class="wp-block-heading">${ text }</h${ level }>`
	);
export const group = ( attributes: Attributes, ...content: string[] ) =>
	block(
		'group',
		attributes,
		`<div class="wp-block-group">${ blocks( ...content ) }</div>`
	);
/** Each argument is one column's blocks. */
export const columns = ( ...contents: string[][] ) =>
	block(
		'columns',
		{},
		`<div class="wp-block-columns">${ contents
			.map( ( content ) =>
				block(
					'column',
					{},
					`<div class="wp-block-column">${ blocks( ...content ) }</div>`
				)
			)
			.join( '' ) }</div>`
	);
export const spacer = ( height: number ) =>
	html( `<div style="height:${ height }px"></div>` );

export const accordion = ( attributes: Attributes, ...panels: string[] ) =>
	block( 'pleat/accordion', attributes, blocks( ...panels ) );

// With no content given, a panel holds the paragraph "About TITLE."
export const panel = (
	title: string,
	attributes: Attributes = {},
	...content: string[]
) =>
	block(
		'pleat/panel',
		attributes,
		`<h3>${ title }</h3>${ content.length ? blocks( ...content ) : paragraph( `About ${ title }.` ) }`
	);

export const closed = ( title: string, ...content: string[] ) =>
	panel( title, {}, ...content );
export const open = ( title: string, ...content: string[] ) =>
	panel( title, { openByDefault: true }, ...content );

/** The attributes that let a synced pattern's block be overridden under this name. */
export const overridable = ( name: string ) => ( {
	metadata: {
		name,
		bindings: { __default: { source: 'core/pattern-overrides' } },
	},
} );

export const readMore = ( attributes: Attributes, ...content: string[] ) =>
	block( 'pleat/read-more', attributes, blocks( ...content ) );
export const toggle = ( attributes: Attributes = {} ) =>
	block( 'pleat/toggle', attributes );

export const queryLoop = (
	query: Attributes,
	attributes: Attributes,
	template: string,
	...after: string[]
) =>
	block(
		'query',
		{
			queryId: 7,
			query: {
				perPage: 10,
				postType: 'post',
				order: 'asc',
				orderBy: 'title',
				inherit: false,
				...query,
			},
			...attributes,
		},
		`<div class="wp-block-query">${ blocks( block( 'post-template', {}, template ), ...after ) }</div>`
	);
