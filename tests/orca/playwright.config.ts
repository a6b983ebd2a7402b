import { defineConfig } from '@playwright/test';

import base from '../../playwright.config';
import { findChromium } from '../../tools/install/browsers';

export default defineConfig( {
	...base,
	globalSetup: '../e2e/support/global-setup.ts',
	// Orca runs once per user.
	workers: 1,
	// Only a failure waits this long.
	timeout: 300_000,
	use: {
		...base.use,
		headless: false,
		viewport: null,
		launchOptions: { executablePath: findChromium( 'windowed' ) },
	},
	projects: [ { name: 'orca' } ],
} );
