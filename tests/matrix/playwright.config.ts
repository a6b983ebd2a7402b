import { defineConfig } from '@playwright/test';

/** Playwright only runs and reports these tests; the drivers hold the browsers. */
export default defineConfig< object, { engine: string } >( {
	outputDir: process.env.WP_ARTIFACTS_PATH ?? '../../artifacts/direct',
	forbidOnly: Boolean( process.env.CI ),
	workers: 1,
	reporter: 'list',
	timeout: 90_000,
	expect: { timeout: 10_000 },
	projects: [
		{ name: 'firefox', use: { engine: 'firefox' } },
		{ name: 'webkit', use: { engine: 'webkit' } },
	],
} );
