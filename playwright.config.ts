import path from 'node:path';

import { defineConfig } from '@playwright/test';

import { findChromium } from './tools/install/browsers';
import { hasPhp } from './tools/install/php';

const artifacts =
	process.env.WP_ARTIFACTS_PATH ?? path.join( __dirname, 'artifacts/direct' );
process.env.STORAGE_STATE_PATH ??= path.join(
	__dirname,
	'artifacts/admin.json'
);

const patience = Number( process.env.PLEAT_TIMEOUT_FACTOR || 1 );

export default defineConfig( {
	globalSetup: './tests/e2e/support/global-setup.ts',
	testMatch: '**/*.spec.ts',
	outputDir: artifacts,
	forbidOnly: Boolean( process.env.CI ),
	fullyParallel: false,
	workers: 2,
	retries: 0,
	reporter: 'list',
	reportSlowTests: null,
	timeout: 90_000 * patience,
	expect: { timeout: 10_000 * patience },
	use: {
		// The slash keeps a site in a sub-folder when paths are resolved.
		baseURL: process.env.WP_BASE_URL?.replace( /\/?$/, '/' ),
		locale: 'en-US',
		viewport: { width: 1280, height: 800 },
		actionTimeout: 20_000 * patience,
		screenshot: 'only-on-failure',
		launchOptions: { executablePath: findChromium( 'headless' ) },
	},
	projects: [
		{ name: 'e2e', testDir: 'tests/e2e' },
		// Each of these starts a site of its own, on PHP's built-in server.
		...( hasPhp()
			? [
					{
						name: 'release',
						testDir: 'tests/release',
						timeout: 240_000,
					},
				]
			: [] ),
	],
} );
