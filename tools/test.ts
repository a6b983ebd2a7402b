import { ensureChromium, findChromium } from './install/browsers';
import { HOW_TO_GET_PHP, hasPhp, installPhpIfAllowed } from './install/php';
import { runSteps } from './lib/steps';
import { runPlaywright, runVitest } from './lib/test-runners';
import { main as testPhp } from './phpunit';
import { withTestSite } from './site/test-site';

async function testInBrowser( args: string[] ): Promise< number > {
	const kind = args.some( ( arg ) => /^--(headed|debug|ui)$/.test( arg ) )
		? 'windowed'
		: 'headless';
	await ensureChromium( kind );
	const test = ( env = {} ) =>
		runPlaywright( args, { ...env, PLEAT_CHROMIUM: findChromium( kind ) } );
	return process.env.WP_BASE_URL ? test() : withTestSite( {}, test );
}

/** Runs all the tests, the quickest first. With arguments, which go to Playwright, only the browser's. */
export async function main( args: string[] ): Promise< number > {
	installPhpIfAllowed();
	if ( ! hasPhp() ) {
		console.log(
			`Leaving out tests/php and tests/release, which need PHP with SQLite. ${ HOW_TO_GET_PHP }`
		);
	}
	if ( args.length > 0 ) {
		return testInBrowser( args );
	}
	return runSteps( {
		'Unit tests': () => runVitest( [] ),
		...( hasPhp() && { 'PHP tests': () => testPhp( [] ) } ),
		'Browser tests': () => testInBrowser( [] ),
	} );
}
