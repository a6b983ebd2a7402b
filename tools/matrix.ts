import {
	ensureChromium,
	ensureFirefox,
	ensureWebKit,
} from './install/browsers';
import { ensureOrca } from './install/orca';
import { installPhpIfAllowed } from './install/php';
import { runSteps } from './lib/steps';
import { runPlaywright } from './lib/test-runners';
import { main as testPhp } from './phpunit';
import { withTestSite } from './site/test-site';
import type { TestSiteOptions } from './site/test-site';

interface Row {
	ensureBrowser?: () => unknown;
	site?: TestSiteOptions;
	/** PHPUnit's arguments, if the row runs it. */
	phpTests?: string[];
	/** Playwright's arguments, which choose the browser's tests. */
	tests: string[];
}

const OTHER_BROWSERS = '--config=tests/matrix/playwright.config.ts';

const ROWS: Record< string, Row > = {
	'wordpress-6.8': {
		site: { release: '6.8' },
		phpTests: [],
		tests: [ '--project=e2e', '--grep=@core' ],
	},
	mariadb: {
		site: { runtime: 'php', database: 'mariadb' },
		phpTests: [],
		tests: [ 'tests/e2e/tools-screen' ],
	},
	'php-7.4': {
		site: { runtime: 'playground', phpVersion: '7.4' },
		tests: [ 'tests/e2e/smoke.spec.ts' ],
	},
	firefox: {
		ensureBrowser: ensureFirefox,
		tests: [ OTHER_BROWSERS, '--project=firefox' ],
	},
	webkit: {
		ensureBrowser: ensureWebKit,
		tests: [ OTHER_BROWSERS, '--project=webkit' ],
	},
	orca: {
		ensureBrowser: ensureOrca,
		tests: [ '--config=tests/orca/playwright.config.ts' ],
	},
};

async function runRow( row: Row, extraArgs: string[] ): Promise< number > {
	const { ensureBrowser, site = {}, phpTests, tests } = row;
	const phpCode =
		phpTests && extraArgs.length === 0
			? await testPhp( phpTests, site )
			: 0;
	await ( ensureBrowser ? ensureBrowser() : ensureChromium( 'headless' ) );
	const browserCode = await withTestSite( site, ( env ) =>
		runPlaywright( [ ...tests, ...extraArgs ], env )
	);
	return phpCode || browserCode;
}

/** Runs the rows named in `args`, or all. Other arguments go to Playwright, and leave PHPUnit out. */
export function main( args: string[] ): Promise< number > {
	installPhpIfAllowed();
	const named = args.filter( ( arg ) => arg in ROWS );
	const extraArgs = args.filter( ( arg ) => ! ( arg in ROWS ) );
	return runSteps(
		Object.fromEntries(
			( named.length > 0 ? named : Object.keys( ROWS ) ).map(
				( name ) => [ name, () => runRow( ROWS[ name ], extraArgs ) ]
			)
		)
	);
}
