import type { BrowserContext } from '@playwright/test';
import type { RequestUtils } from '@wordpress/e2e-test-utils-playwright';

export interface Post {
	id: number;
	link: string;
	content: { raw: string; rendered: string };
	excerpt: { rendered: string };
}

/** The site under test, as its administrator reaches it over REST. */
export function siteApi( admin: RequestUtils, worker: number, url: string ) {
	// The worker's number keeps its PHP errors apart from the other's.
	const post = < T >( path: string, data: object = {} ) =>
		admin.rest< T >( {
			method: 'POST',
			path,
			data,
			params: { pleat_test_worker: worker },
		} );

	const php = async < T = string >( code: string, input?: unknown ) =>
		( await post< { result: T } >( '/pleat-test/v1/run', { code, input } ) )
			.result;

	return {
		admin,
		url,
		post,

		/** Publishes a page, or with `type` one of `posts`, `blocks` and so on. */
		publish: (
			content: string,
			{ type = 'pages', ...fields }: Record< string, unknown > = {}
		) =>
			post< Post >( `/wp/v2/${ type }`, {
				title: 'Test',
				slug: crypto.randomUUID(),
				status: 'publish',
				content,
				...fields,
			} ),

		/** Runs PHP in a request of its own. It reads `$input`, and returns the result. */
		php,

		render: ( content: string ) =>
			php( 'return apply_filters( "the_content", $input );', content ),

		/** Has PHP act as a plugin, for one browser context only. */
		async addPlugin( context: BrowserContext, code: string ) {
			const value = await post< string >( '/pleat-test/v1/plugin', {
				code,
			} );
			await context.addCookies( [
				{ name: 'pleat_test_plugin', value, url },
			] );
		},

		/** Has a context's PHP errors reported to this worker. */
		watch: ( context: BrowserContext ) =>
			context.addCookies( [
				{ name: 'pleat_test_worker', value: String( worker ), url },
			] ),

		takeErrors: () => post< string[] >( '/pleat-test/v1/errors' ),
	};
}

export type Site = ReturnType< typeof siteApi >;

// Code for `addPlugin()`, or the `plugin` option of `visit()`.
export const CLASSIC_THEME = `
	add_filter( 'pre_option_template', fn() => 'loud-classic' );
	add_filter( 'pre_option_stylesheet', fn() => 'loud-classic' );
	add_filter( 'pre_option_template_root', fn() => WP_PLUGIN_DIR . '/pleat-test-helper/themes' );
	add_filter( 'pre_option_stylesheet_root', fn() => WP_PLUGIN_DIR . '/pleat-test-helper/themes' );`;

export const RIGHT_TO_LEFT = `
	add_filter( 'gettext_with_context', fn( $text, $source, $context ) => 'text direction' === $context ? 'rtl' : $text, 10, 3 );`;

export const themeJson = ( data: object ) => `
	add_filter( 'wp_theme_json_data_user', fn( $json ) => $json->update_with( json_decode( base64_decode( '${ btoa( JSON.stringify( { version: 3, ...data } ) ) }' ), true ) ) );`;

/** A classic theme's page goes out as it is written, as before WordPress 6.9, and no styles are moved up. */
export const UNBUFFERED = `
	add_filter( 'wp_should_output_buffer_template_for_enhancement', '__return_false', PHP_INT_MAX );`;

/** Any text as a PHP expression. */
export const phpString = ( text: string ) =>
	`base64_decode( '${ Buffer.from( text ).toString( 'base64' ) }' )`;

/** Puts blocks at the top of a block theme's template. */
export const aboveTemplate = ( content: string ) => `
	add_filter( 'template_include', function ( $file ) {
		$GLOBALS['_wp_current_template_content'] = ${ phpString( content ) } . $GLOBALS['_wp_current_template_content'];
		return $file;
	} );`;
