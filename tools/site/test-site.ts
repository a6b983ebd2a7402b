import path from 'node:path';

import { root } from '../lib/paths';
import type { Env } from '../lib/processes';
import { startPhpSite } from './php-site';
import type { PhpSiteOptions } from './php-site';
import { testRuntime } from './runtime';
import type { Runtime, Site } from './runtime';
import { startWpEnvSite } from './wp-env-site';
import type { WpEnvSiteOptions } from './wp-env-site';

export const HELPER = 'pleat-test-helper';
export const helperDir = path.join( root, 'tests/e2e/support', HELPER );

export type TestSiteOptions = PhpSiteOptions &
	WpEnvSiteOptions & { runtime?: Runtime };

/** A throwaway site. Where the helper is not linked, global set-up uploads it. */
export function startTestSite(
	runtime: Runtime,
	options: TestSiteOptions = {}
): Promise< Site > {
	return runtime === 'php'
		? startPhpSite( {
				plugins: { pleat: root, [ HELPER ]: helperDir },
				...options,
			} )
		: startWpEnvSite( runtime, options );
}

/** Keeps a throwaway site up while `test` runs, and tells it where the site is. */
export async function withTestSite(
	{ runtime = testRuntime(), ...options }: TestSiteOptions,
	test: ( env: Env ) => Promise< number >
): Promise< number > {
	const site = await startTestSite( runtime, options );
	console.log( `Testing ${ site.description } at ${ site.url }` );
	try {
		return await test( {
			WP_BASE_URL: site.url,
			PLEAT_SITE_DIR: site.dir,
			// PHP in WebAssembly is many times slower.
			...( runtime === 'playground' && { PLEAT_TIMEOUT_FACTOR: '4' } ),
		} );
	} finally {
		site.stop();
	}
}
