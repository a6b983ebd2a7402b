import path from 'node:path';

import { root } from '../lib/paths';
import { startPhpSite } from './php-site';
import type { Runtime } from './runtime';
import type { Site } from './types';
import { startWpEnvSite } from './wp-env-site';
import type { WpEnvSiteOptions } from './wp-env-site';

export const HELPER = 'pleat-test-helper';
export const helperDir = path.join( root, 'tests/e2e/support', HELPER );

/** A throwaway site. Where the helper is not linked, global set-up uploads it. */
export function startTestSite(
	runtime: Runtime,
	options: WpEnvSiteOptions = {}
): Promise< Site > {
	return runtime === 'php'
		? startPhpSite( {
				...options,
				plugins: { pleat: root, [ HELPER ]: helperDir },
			} )
		: startWpEnvSite( runtime, options );
}

/** What Playwright needs to know about the site. */
export function siteEnv( site: Site ): Record< string, string > {
	return {
		WP_BASE_URL: site.url,
		PLEAT_SITE_DIR: site.dir,
		// PHP in WebAssembly is many times slower.
		...( site.runtime === 'playground' && { PLEAT_TIMEOUT_FACTOR: '4' } ),
	};
}
