import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';

import { binOf, remove, root, temporaryDir } from './paths';
import { run } from './processes';
import type { Env } from './processes';

export interface Tally {
	passed: number;
	failed: number;
	skipped: number;
}

interface Report {
	stats: Record< 'expected' | 'unexpected' | 'flaky' | 'skipped', number >;
}

const ARTIFACTS = path.join( root, 'artifacts' );
const DAY = 24 * 60 * 60 * 1000;

function removeOldRuns(): void {
	for ( const name of existsSync( ARTIFACTS )
		? readdirSync( ARTIFACTS )
		: [] ) {
		const dir = path.join( ARTIFACTS, name );
		const changed = statSync( dir, { throwIfNoEntry: false } )?.mtimeMs;
		if (
			name.startsWith( 'run-' ) &&
			Date.now() - ( changed ?? 0 ) > DAY
		) {
			remove( dir );
		}
	}
}

/**
 * Runs Playwright with a login and an output folder of its own, so that runs
 * side by side do not clear each other's files.
 */
export async function runPlaywright(
	args: string[],
	env: Env
): Promise< Tally > {
	removeOldRuns();
	const scratch = temporaryDir();
	const reportFile = path.join( scratch, 'report.json' );
	const output = path.join(
		ARTIFACTS,
		path.basename( scratch ).replace( 'pleat', 'run' )
	);

	const code = await run(
		[
			process.execPath,
			binOf( '@playwright/test', 'playwright' ),
			'test',
			// Playwright keeps the last `--reporter`, and the tally needs JSON.
			`--reporter=list,json`,
			...args.map( ( arg, index ) =>
				arg.startsWith( '--reporter=' ) ||
				args[ index - 1 ] === '--reporter'
					? `${ arg },json`
					: arg
			),
		],
		{
			PLAYWRIGHT_JSON_OUTPUT_FILE: reportFile,
			STORAGE_STATE_PATH: path.join( scratch, 'admin.json' ),
			WP_ARTIFACTS_PATH: output,
			...env,
		}
	);

	const stats = existsSync( reportFile )
		? ( JSON.parse( readFileSync( reportFile, 'utf8' ) ) as Report ).stats
		: { expected: 0, unexpected: 0, flaky: 0, skipped: 0 };
	return {
		passed: stats.expected,
		// A run that breaks outside any test has failed too.
		failed: Math.max( stats.unexpected + stats.flaky, code === 0 ? 0 : 1 ),
		skipped: stats.skipped,
	};
}

export function describe( { passed, failed, skipped }: Tally ): string {
	const line = `${ passed } passed, ${ failed } failed`;
	return skipped > 0 ? `${ line }, ${ skipped } skipped` : line;
}
