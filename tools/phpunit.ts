import { requirePhp } from './install/php';
import { root } from './lib/paths';
import { runPhpUnit } from './lib/test-runners';
import { withTestSite } from './site/test-site';
import type { TestSiteOptions } from './site/test-site';

/** Runs `tests/php` inside a throwaway WordPress. Arguments go to PHPUnit. */
export async function main(
	args: string[],
	options: TestSiteOptions = {}
): Promise< number > {
	requirePhp();
	// The helper plugin is for the browser's tests.
	return withTestSite(
		{ ...options, runtime: 'php', plugins: { pleat: root } },
		( env ) => runPhpUnit( args, env )
	);
}
