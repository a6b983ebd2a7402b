import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';

import { test as base, expect } from '@playwright/test';
import type { Page } from '@playwright/test';
import type { RequestUtils } from '@wordpress/e2e-test-utils-playwright';

import { startPhpSite } from '../../tools/site/php-site';
import type { PhpSiteOptions } from '../../tools/site/php-site';
import { logIn, skipEditorWelcome } from '../../tools/site/publish';
import type { Site } from '../../tools/site/runtime';

export interface CleanSite extends Site {
	admin: RequestUtils;
	pluginsDir: string;
}

/** Debian's patch to multisite sign-up causes this, with or without Pleat. */
const DEBIAN_DEPRECATION =
	/^.*Optional parameter \$meta .*wp-includes.ms-functions\.php.*\n/gm;

function phpLog( { dir }: Site ): string {
	const file = path.join( dir, 'wp-content/debug.log' );
	return existsSync( file )
		? readFileSync( file, 'utf8' ).replace( DEBIAN_DEPRECATION, '' )
		: '';
}

/**
 * `startSite` gives a new WordPress with no Pleat on it, and logs `page` in.
 * The test fails if PHP logged anything. `visitor` is never logged in.
 */
export const test = base.extend< {
	startSite: ( options?: PhpSiteOptions ) => Promise< CleanSite >;
	visitor: Page;
} >( {
	async startSite( { context }, provide ) {
		const sites: Site[] = [];
		await provide( async ( options ) => {
			const site = await startPhpSite( { plugins: {}, ...options } );
			sites.push( site );
			const admin = await logIn( site.url );
			await skipEditorWelcome( admin );
			await context.addCookies(
				( await admin.request.storageState() ).cookies
			);
			return {
				...site,
				admin,
				pluginsDir: path.join( site.dir, 'wp-content/plugins' ),
			};
		} );

		const log = sites.map( phpLog ).join( '' );
		// Closed first, so that no request writes to a folder as it is deleted.
		await context.close();
		sites.forEach( ( site ) => site.stop() );
		expect( log, 'what PHP logged' ).toBe( '' );
	},
	async visitor( { browser }, provide ) {
		const page = await browser.newPage();
		await provide( page );
		await page.close();
	},
} );

export { expect };
