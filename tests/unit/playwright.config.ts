import { defineConfig } from '@playwright/test';

// For `npm run test:unit`. The root's configuration runs the same tests, after it has logged in to a site.
export default defineConfig( {
	testMatch: '**/*.spec.ts',
	outputDir: process.env.WP_ARTIFACTS_PATH ?? '../../artifacts/direct',
	forbidOnly: Boolean( process.env.CI ),
	reportSlowTests: null,
	timeout: 90_000 * Number( process.env.PLEAT_TIMEOUT_FACTOR || 1 ),
} );
