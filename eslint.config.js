const wordpress = require( '@wordpress/eslint-plugin' );

module.exports = [
	{ ignores: [ 'artifacts/', 'build/', 'vendor/' ] },
	...wordpress.configs.recommended,
	...wordpress.configs[ 'test-playwright' ].map( ( config ) => ( {
		...config,
		files: [ 'tests/**/*.spec.ts' ],
		ignores: [ 'tests/{unit,fuzz}/**' ],
	} ) ),
	{
		rules: {
			'@wordpress/i18n-text-domain': [
				'error',
				{ allowedTextDomain: 'pleat' },
			],
			// WordPress provides these at run time; nothing is installed with the plugin.
			'import/no-extraneous-dependencies': [
				'error',
				{ devDependencies: true },
			],
		},
	},
	{
		files: [ '**/*.{ts,tsx}' ],
		rules: {
			// The signature already says it.
			'jsdoc/require-param': 'off',
			'@typescript-eslint/no-explicit-any': 'error',
		},
	},
	{
		files: [ 'tests/**' ],
		// Playwright's `use()` is not React's.
		rules: { 'react-hooks/rules-of-hooks': 'off' },
	},
	{
		files: [ 'tests/**/*.spec.ts' ],
		ignores: [ 'tests/{unit,fuzz}/**' ],
		rules: {
			'playwright/expect-expect': [
				'error',
				{ assertFunctionPatterns: [ '^expect', 'Hear$' ] },
			],
		},
	},
	{
		files: [ 'src/view/**', 'src/blocks/*/view.ts', 'tests/**' ],
		// That rule is for the editor's iframe; a visitor's page has one document.
		rules: { '@wordpress/no-global-active-element': 'off' },
	},
	{
		files: [ 'tools/**', 'tests/bench/**', 'tests/matrix/**' ],
		rules: { 'no-console': 'off' },
	},
];
