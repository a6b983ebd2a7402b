import { ensureChromium } from './lib/chromium';
import { HOW_TO_GET_PHP, hasPhp, installPhpIfAllowed } from './lib/php';
import { describe, runPlaywright } from './lib/playwright';
import { testRuntime } from './site/runtime';
import { siteEnv, startTestSite } from './site/test-site';

async function siteUnderTest(): Promise< Record< string, string > > {
	if ( process.env.WP_BASE_URL ) {
		console.log( `Testing ${ process.env.WP_BASE_URL }` );
		return {};
	}
	const site = await startTestSite( testRuntime() );
	console.log( `Testing ${ site.description } at ${ site.url }` );
	return siteEnv( site );
}

export async function main( args: string[] ): Promise< number > {
	await ensureChromium();
	installPhpIfAllowed();
	if ( ! hasPhp() ) {
		console.log(
			`Leaving out tests/release, which needs PHP with SQLite. ${ HOW_TO_GET_PHP }`
		);
	}

	const tally = await runPlaywright( args, await siteUnderTest() );
	console.log( `\n${ describe( tally ) }` );
	return tally.failed === 0 ? 0 : 1;
}
