import { binOf } from './lib/paths';
import { run } from './lib/processes';

/** Runs `tests/unit` alone, with no site, browser or PHP. */
export function main( args: string[] ): Promise< number > {
	return run( [
		process.execPath,
		binOf( 'vitest', 'vitest' ),
		'run',
		...args,
	] );
}
