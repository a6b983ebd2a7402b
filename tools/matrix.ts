import { ensureChromium } from './lib/chromium';
import { ensureOrca } from './lib/orca';
import { ensureFirefox, ensureWebKit } from './lib/other-browsers';
import { installPhpIfAllowed } from './lib/php';
import { describe, runPlaywright } from './lib/playwright';
import type { Tally } from './lib/playwright';
import { testRuntime } from './site/runtime';
import { siteEnv, startTestSite } from './site/test-site';
import type { Site } from './site/types';

interface Leg {
	ensureBrowser: () => unknown;
	startSite: () => Promise< Site >;
	args: string[];
}

const CORE = [ '--project=e2e', '--grep=@core' ];
const VISITOR = '--config=tests/matrix/playwright.config.ts';

const LEGS: Record< string, Leg > = {
	'wordpress-6.8': {
		ensureBrowser: ensureChromium,
		startSite: () => startTestSite( testRuntime(), { release: '6.8' } ),
		args: CORE,
	},
	'php-7.4': {
		ensureBrowser: ensureChromium,
		startSite: () => startTestSite( 'playground', { phpVersion: '7.4' } ),
		args: CORE,
	},
	firefox: {
		ensureBrowser: ensureFirefox,
		startSite: () => startTestSite( testRuntime() ),
		args: [ VISITOR, '--project=firefox' ],
	},
	webkit: {
		ensureBrowser: ensureWebKit,
		startSite: () => startTestSite( testRuntime() ),
		args: [ VISITOR, '--project=webkit' ],
	},
	orca: {
		ensureBrowser: ensureOrca,
		startSite: () => startTestSite( testRuntime() ),
		args: [ '--config=tests/orca/playwright.config.ts' ],
	},
};

async function runLeg( leg: Leg, extraArgs: string[] ): Promise< Tally > {
	let site: Site | undefined;
	try {
		await leg.ensureBrowser();
		site = await leg.startSite();
		console.log( `Testing ${ site.description } at ${ site.url }` );
		return await runPlaywright(
			[ ...leg.args, ...extraArgs ],
			siteEnv( site )
		);
	} catch ( error ) {
		console.error( String( error ) );
		return { passed: 0, failed: 1, skipped: 0 };
	} finally {
		site?.stop();
	}
}

/** Runs the legs named in `args`, or all. Other arguments go to Playwright. */
export async function main( args: string[] ): Promise< number > {
	installPhpIfAllowed();
	const named = args.filter( ( arg ) => arg in LEGS );
	const extraArgs = args.filter( ( arg ) => ! ( arg in LEGS ) );

	const total: Tally = { passed: 0, failed: 0, skipped: 0 };
	const lines: string[] = [];
	for ( const [ name, leg ] of Object.entries( LEGS ) ) {
		if ( named.length === 0 || named.includes( name ) ) {
			console.log( `\n== ${ name } ==` );
			const tally = await runLeg( leg, extraArgs );
			total.passed += tally.passed;
			total.failed += tally.failed;
			total.skipped += tally.skipped;
			lines.push( `  ${ name.padEnd( 16 ) }${ describe( tally ) }` );
		}
	}

	console.log( `\n${ lines.join( '\n' ) }\n\n${ describe( total ) }` );
	return total.failed === 0 ? 0 : 1;
}
