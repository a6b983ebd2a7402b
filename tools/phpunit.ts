import { phpTool } from './lib/composer';
import { requirePhp } from './lib/php';
import { run } from './lib/processes';
import { startPhpSite } from './site/php-site';
import { siteEnv } from './site/test-site';

/** Runs `tests/php` inside a throwaway WordPress. Arguments go to PHPUnit. */
export async function main( args: string[] ): Promise< number > {
	requirePhp();
	const phpunit = await phpTool( 'phpunit' );
	const site = await startPhpSite();
	console.log( `Testing ${ site.description }.` );
	return run( [ ...phpunit, ...args ], siteEnv( site ) );
}
