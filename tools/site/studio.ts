import { chromium } from '@playwright/test';
import type { Browser, Page } from '@playwright/test';

import { siteApi } from '../../tests/e2e/support/site';
import type { Site } from '../../tests/e2e/support/site';
import { ensureChromium, findChromium } from '../install/browsers';
import { requirePhp } from '../install/php';
import { logIn, skipEditorWelcome } from './publish';
import { HELPER, startTestSite } from './test-site';

export interface Studio {
	site: Site;
	description: string;
	browser: Browser;
	/** A page with nothing cached. Closing it discards its cookies too. */
	newPage: (
		options?: Parameters< Browser[ 'newPage' ] >[ 0 ]
	) => Promise< Page >;
	/** The administrator's login, as options for `newPage()`. */
	loggedIn: Parameters< Browser[ 'newPage' ] >[ 0 ];
}

/** A throwaway site and a browser, for the benchmark and the screenshots. */
export async function startStudio(): Promise< Studio > {
	await ensureChromium( 'windowed' );
	requirePhp();

	const { url, description } = await startTestSite( 'php' );
	const admin = await logIn( url );
	await skipEditorWelcome( admin );
	await admin.rest( {
		method: 'PUT',
		path: `/wp/v2/plugins/${ HELPER }/${ HELPER }`,
		data: { status: 'active' },
	} );

	const browser = await chromium.launch( {
		executablePath: findChromium( 'windowed' ),
	} );
	return {
		site: siteApi( admin, 0, url ),
		description,
		browser,
		newPage: ( options ) =>
			browser.newPage( {
				baseURL: url,
				viewport: { width: 1280, height: 800 },
				...options,
			} ),
		loggedIn: { storageState: await admin.request.storageState() },
	};
}
