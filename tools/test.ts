import { ensureChromium } from './lib/chromium';
import { installPhpIfAllowed } from './lib/php';
import { describe, runPlaywright } from './lib/playwright';
import { chooseRuntime } from './site/runtime';
import { startTestSite } from './site/test-site';

async function siteUnderTest(): Promise< Record< string, string > > {
	if ( process.env.WP_BASE_URL ) {
		console.log( `Testing ${ process.env.WP_BASE_URL }` );
		return {};
	}
	// PHP's own server starts in a second, so here it comes before Docker.
	const site = await startTestSite( chooseRuntime( 'php', 'docker' ) );
	console.log( `Testing ${ site.description } at ${ site.url }` );
	return { WP_BASE_URL: site.url, PLEAT_SITE_DIR: site.dir };
}

export async function main( args: string[] ): Promise< number > {
	await ensureChromium();
	installPhpIfAllowed();

	const tally = await runPlaywright( args, await siteUnderTest() );
	console.log( `\n${ describe( tally ) }` );
	return tally.failed === 0 ? 0 : 1;
}
