/**
 * What a test can ask for. Every test fails on a PHP notice, on a script error
 * in the page, and on a console error or warning in the editor.
 */
import { test as base, expect } from '@playwright/test';
import type { Page } from '@playwright/test';
import { RequestUtils } from '@wordpress/e2e-test-utils-playwright';

import { BlockEditor } from './editor';
import { siteApi } from './site';
import type { Site } from './site';

interface VisitOptions {
	/** Added to the address, such as `#anchor`. */
	suffix?: string;
	/** PHP that acts as a plugin for this visitor. */
	plugin?: string;
	/**
	 * Pleat's scripts wait for `releaseScripts()`. While `held`, as on a slow
	 * network, the page is not done loading, and Chromium follows no anchor yet.
	 * Once `blocked`, they come as a plugin that delays scripts adds them.
	 */
	scripts?: 'blocked' | 'held';
}

export type Visit = (
	content: string,
	options?: VisitOptions
) => Promise< Page >;

const EDITOR_VIEWPORT = { width: 1400, height: 900 };
const PLEAT_SCRIPTS = /\/build\/js\/[\w-]+\.js/;
const gates = new WeakMap< Page, () => void >();

export async function releaseScripts( page: Page ) {
	if ( gates.has( page ) ) {
		gates.get( page )!();
		gates.delete( page );
		return page.waitForLoadState();
	}
	await page.unroute( PLEAT_SCRIPTS );
	for ( const script of await page.locator( 'script[id^=pleat-]' ).all() ) {
		await page.addScriptTag( {
			url: ( await script.getAttribute( 'src' ) )!,
		} );
	}
}

// What WordPress itself logs on a site with no network.
const NOT_PLEAT =
	/net::ERR_|was added to the iframe incorrectly.*(global-styles|wp-)|(global-styles|wp-)[\w-]* was added to the iframe/;

export const test = base.extend<
	{ visit: Visit; editor: BlockEditor; phpErrors: void },
	{ site: Site; sharedEditor: { editor: BlockEditor; logged: string[] } }
>( {
	site: [
		async ( {}, use, { project, parallelIndex } ) => {
			const url = project.use.baseURL!;
			const admin = await RequestUtils.setup( {
				baseURL: url,
				storageStatePath: process.env.STORAGE_STATE_PATH,
			} );
			await use( siteApi( admin, parallelIndex, url ) );
		},
		{ scope: 'worker' },
	],

	phpErrors: [
		async ( { site }, use ) => {
			await use();
			expect( await site.takeErrors(), 'PHP errors' ).toEqual( [] );
		},
		{ auto: true },
	],

	async visit( { page, site }, use ) {
		const errors: string[] = [];
		page.on( 'pageerror', ( error ) =>
			errors.push( error.stack || error.message )
		);
		await site.watch( page.context() );

		await use( async ( content, { suffix = '', plugin, scripts } = {} ) => {
			const { link } = await site.publish( content );
			if ( plugin ) {
				await site.addPlugin( page.context(), plugin );
			}
			if ( scripts === 'held' ) {
				const gate = new Promise< void >( ( resolve ) =>
					gates.set( page, resolve )
				);
				await page.route( PLEAT_SCRIPTS, ( route ) =>
					gate.then( () => route.continue() )
				);
			} else if ( scripts ) {
				await page.route( PLEAT_SCRIPTS, ( route ) => route.abort() );
			}
			await page.goto( link + suffix, {
				waitUntil: scripts === 'held' ? 'commit' : 'load',
			} );
			if ( scripts === 'held' ) {
				await page.waitForFunction(
					() => document.readyState === 'interactive'
				);
			}
			return page;
		} );
		expect( errors, 'script errors' ).toEqual( [] );
	},

	sharedEditor: [
		async ( { browser, site }, use, { project } ) => {
			const context = await browser.newContext( {
				baseURL: site.url,
				viewport: EDITOR_VIEWPORT,
				storageState: process.env.STORAGE_STATE_PATH,
				permissions: [ 'clipboard-read', 'clipboard-write' ],
				reducedMotion: 'reduce',
			} );
			context.setDefaultTimeout( project.use.actionTimeout! );
			context.setDefaultNavigationTimeout( project.timeout );
			await site.watch( context );
			// Preferences and autosaves would leak between workers.
			await context.route(
				/users(\/|%2F)me(?!.*context)|autosaves/,
				( route ) =>
					route.request().method() === 'GET'
						? route.continue()
						: route.fulfill( { json: {} } )
			);

			const page = await context.newPage();
			const logged: string[] = [];
			page.on( 'dialog', ( dialog ) => dialog.accept() );
			page.on( 'pageerror', ( error ) =>
				logged.push( error.stack || error.message )
			);
			page.on( 'console', ( message ) => {
				if (
					[ 'error', 'warning' ].includes( message.type() ) &&
					! NOT_PLEAT.test( message.text() )
				) {
					logged.push(
						`${ message.text() } (${ message.location().url })`
					);
				}
			} );
			await use( { editor: new BlockEditor( page ), logged } );
			await context.close();
		},
		{ scope: 'worker' },
	],

	async editor( { sharedEditor: { editor, logged } }, use ) {
		await use( editor );
		await editor.page.setViewportSize( EDITOR_VIEWPORT );
		await editor.page
			.context()
			.clearCookies( { name: 'pleat_test_plugin' } );
		expect( logged.splice( 0 ), 'editor console' ).toEqual( [] );
	},
} );

export { expect };
