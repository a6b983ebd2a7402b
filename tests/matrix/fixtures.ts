import { randomUUID } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import path from 'node:path';

import { test as base } from '@playwright/test';
import type { RequestUtils } from '@wordpress/e2e-test-utils-playwright';

import { logIn, publishPage } from '../../tools/site/publish';
import type { Driver } from './driver';
import { launchFirefox } from './firefox';
import { visitorOf } from './visitor';
import type { Visitor } from './visitor';
import { launchWebKit } from './webkit';

interface VisitOptions {
	hash?: string;
	script?: 'runs' | 'blocked' | 'off';
}

const { WP_BASE_URL = '', PLEAT_SITE_DIR = '' } = process.env;

/** Serves HTML from the site's own origin. */
function serve( html: string ): string {
	const name = `${ randomUUID() }.html`;
	writeFileSync( path.join( PLEAT_SITE_DIR, name ), html );
	return `${ WP_BASE_URL }/${ name }`;
}

/** WebDriver cannot intercept requests, so the page asks for missing files. */
async function withScriptBlocked( link: string ): Promise< string > {
	const html = await ( await fetch( link ) ).text();
	return serve(
		html.replace( /(\/plugins\/pleat\/[^"']+)\.js\b/g, '$1.blocked.js' )
	);
}

/**
 * The drivers need JavaScript themselves. A sandboxed frame has scripting
 * disabled just as the browser's setting has, and its parent can still look in.
 */
function withScriptingOff( link: string ): string {
	return serve(
		`<!doctype html><iframe id="no-scripts" sandbox="allow-same-origin" src="${ link }" width="900" height="700"></iframe>`
	);
}

export const test = base.extend<
	{
		visit: (
			content: string,
			options?: VisitOptions
		) => Promise< Visitor >;
	},
	{ engine: string; driver: Driver; admin: RequestUtils }
>( {
	engine: [ 'firefox', { scope: 'worker', option: true } ],
	driver: [
		async ( { engine }, provide ) => {
			const driver = await ( engine === 'webkit'
				? launchWebKit()
				: launchFirefox() );
			await provide( driver );
			await driver.close();
		},
		{ scope: 'worker' },
	],
	admin: [
		async ( {}, provide ) => provide( await logIn( WP_BASE_URL ) ),
		{ scope: 'worker' },
	],
	visit: ( { driver, admin }, provide ) =>
		provide( async ( content, { hash = '', script = 'runs' } = {} ) => {
			const { link } = await publishPage( admin, {
				slug: randomUUID(),
				title: 'Questions',
				content,
			} );
			const address = {
				runs: () => link,
				blocked: () => withScriptBlocked( link ),
				off: () => withScriptingOff( link ),
			};
			await driver.goto( ( await address[ script ]() ) + hash );
			return visitorOf( driver );
		} ),
} );

export { expect } from '@playwright/test';
