/**
 * Tools > Convert accordions, as an administrator uses it.
 */
import type { Page } from '@playwright/test';

import { expect, test as base } from '../support/fixtures';
import type { Site } from '../support/site';

type Fields = Record< string, string | number >;

export class Tool {
	private ids = new Set< string >();

	/** Only one test may have FAQ plugins' posts, as every scan of the site finds them. */
	seesFaqPlugins = false;

	constructor(
		readonly page: Page,
		private site: Site
	) {}

	/** Stores a post with no filter in between, and returns its id. */
	async add( title: string, content: string, fields: Fields = {} ) {
		const id = await this.site.php< number >(
			`global $wpdb;
			$id = wp_insert_post( array( 'post_title' => 'Test', 'post_name' => wp_generate_uuid4(), 'post_type' => 'page', 'post_status' => 'publish' ) );
			$wpdb->update( $wpdb->posts, $input, array( 'ID' => $id ) );
			clean_post_cache( $id );
			return $id;`,
			{ post_title: title, post_content: content, ...fields }
		);
		this.ids.add( `post-${ id }` );
		return id;
	}

	stored = ( id: number ) =>
		this.site.php< Fields >(
			'return (array) WP_Post::get_instance( $input );',
			id
		);

	content = async ( id: number ) =>
		String( ( await this.stored( id ) ).post_content );

	/** Other tests use the site at the same time, so their items are kept off the screen. */
	async keepToOwnItems() {
		await this.page.route(
			/convert(\/|%2F)(scan|copies[?&])/,
			async ( route ) => {
				const response = await route.fetch();
				const json = await response.json();
				json.items &&= json.items.filter(
					( { id, setKey } ) =>
						this.ids.has( id ) || ( this.seesFaqPlugins && setKey )
				);
				await route.fulfill( { response, json } );
			}
		);
		await this.page.route(
			/convert(\/|%2F)faq-plugins/,
			async ( route ) => {
				const response = await route.fetch();
				const json = await response.json();
				json.posts &&= this.seesFaqPlugins ? json.posts : [];
				await route.fulfill( { response, json } );
			}
		);
	}

	async open() {
		await this.page.goto( 'wp-admin/tools.php?page=pleat-convert' );
	}

	button = ( name: string ) =>
		this.page.getByRole( 'button', { name, exact: true } );

	get report() {
		return this.page.locator( '.pleat-convert .components-notice' );
	}

	row = ( title: string, table = 'Accordions found' ) =>
		this.page
			.getByRole( 'table', { name: table } )
			.getByRole( 'row' )
			.filter( { has: this.page.getByText( title, { exact: true } ) } );

	/** Presses a button, and waits for the report that says this. */
	async run( button: string, report: string ) {
		await this.button( button ).click();
		await expect( this.report ).toContainText( report, {
			timeout: base.info().timeout,
		} );
	}

	/** Opens the screen, and scans with these options chosen. */
	async scan( ...options: string[] ) {
		await this.open();
		for ( const option of options ) {
			await this.page.getByLabel( option, { exact: true } ).check();
		}
		await this.run( 'Scan', 'Scan complete.' );
	}
}

export const test = base.extend< { tool: Tool } >( {
	async tool( { browser, site }, use ) {
		const context = await browser.newContext( {
			baseURL: site.url,
			viewport: { width: 1400, height: 900 },
			storageState: process.env.STORAGE_STATE_PATH,
		} );
		const page = await context.newPage();
		const errors: string[] = [];
		page.on( 'pageerror', ( error ) => errors.push( error.message ) );
		page.on( 'dialog', ( dialog ) => dialog.accept() );
		await site.watch( context );

		const tool = new Tool( page, site );
		await tool.keepToOwnItems();
		await use( tool );
		await context.close();
		expect( errors, 'script errors' ).toEqual( [] );
	},
} );

export { expect };
