import { createRequire } from 'node:module';

import { defineConfig } from 'vitest/config';

const { resolve } = createRequire( import.meta.url );

export default defineConfig( ( { mode } ) => ( {
	cacheDir: 'artifacts/vite',
	resolve: {
		// Node cannot load the block library's ES modules, so every WordPress package comes as CommonJS.
		alias: [
			{
				find: /^(@wordpress\/.+)/,
				replacement: '$1',
				customResolver: ( name ) => resolve( name ),
			},
		],
	},
	test: {
		include: [
			`tests/${ mode === 'fuzz' ? 'fuzz' : 'unit' }/**/*.spec.ts`,
		],
		environment: 'jsdom',
		setupFiles: 'tests/unit/support/browser.ts',
		testTimeout: 90_000 * Number( process.env.PLEAT_TIMEOUT_FACTOR || 1 ),
		// The editor's packages take seconds to load, so the files of a worker share every module.
		isolate: false,
		maxWorkers: 2,
		silent: 'passed-only',
		experimental: {
			fsModuleCache: true,
			fsModuleCachePath: 'artifacts/vitest',
		},
	},
} ) );
