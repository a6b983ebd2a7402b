import { describe, runPlaywright } from './lib/playwright';

/** Runs `tests/unit` alone, with no site, browser or PHP. */
export async function main( args: string[] ): Promise< number > {
	const tally = await runPlaywright(
		[ '--config=tests/unit/playwright.config.ts', ...args ],
		{}
	);
	console.log( `\n${ describe( tally ) }` );
	return tally.failed === 0 ? 0 : 1;
}
