/**
 * The same saved markup as other tools and hands write it.
 */
const COMMENT = /(<!--.*?-->)/s;

const inHtml = ( markup: string, change: ( html: string ) => string ) =>
	markup
		.split( COMMENT )
		.map( ( part ) => ( COMMENT.test( part ) ? part : change( part ) ) )
		.join( '' );

const inSettings = ( markup: string, change: ( json: string ) => string ) =>
	markup.replace( /(?<=<!-- wp:\S+ )\{.*?\}(?= \/?-->)/g, change );

const NOT_ASCII = /[^\0-~]/g;

const reversed = ( _: string, value: unknown ) =>
	value && typeof value === 'object' && ! Array.isArray( value )
		? Object.fromEntries( Object.entries( value ).reverse() )
		: value;

export const variants: Record< string, ( markup: string ) => string > = {
	'Windows line ends': ( markup ) => markup.replaceAll( '\n', '\r\n' ),

	'no line ends': ( markup ) => markup.replaceAll( '\n', '' ),

	indentation: ( markup ) =>
		inSettings(
			inHtml( markup, ( html ) =>
				html.replace(
					/<\/?(div|details|button)\b[^>]*>|<summary [^>]*>|<[^>]*class="[^"]*(accordion-title|__title|question|answer)\b[^>]*>/g,
					'\n\t\t$&\n\t\t\t'
				)
			),
			( json ) => JSON.stringify( JSON.parse( json ), null, '\t' )
		),

	entities: ( markup ) =>
		inSettings(
			inHtml( markup, ( html ) =>
				html
					.replaceAll( '&amp;', '&#038;' )
					.replaceAll( 'é', '&eacute;' )
					.replace(
						NOT_ASCII,
						( mark ) => `&#${ mark.charCodeAt( 0 ) };`
					)
			),
			( json ) =>
				json.replace(
					NOT_ASCII,
					( mark ) =>
						`\\u${ mark.charCodeAt( 0 ).toString( 16 ).padStart( 4, '0' ) }`
				)
		),

	'attribute order': ( markup ) =>
		inSettings(
			inHtml( markup, ( html ) =>
				html.replace( /(?<=<\w+)( [\w-]+(="[^"]*")?)+/g, ( all ) =>
					all
						.match( / [\w-]+(="[^"]*")?/g )!
						.reverse()
						.join( '' )
				)
			),
			( json ) => JSON.stringify( JSON.parse( json ), reversed )
		),
};
