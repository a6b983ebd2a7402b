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

/** The tally needs JSON, and Playwright keeps only the last `--reporter`. */
export function withJsonReporter( args: string[] ): string[] {
	const namesReporter = ( arg: string, index: number ): boolean =>
		arg.startsWith( '--reporter=' ) || args[ index - 1 ] === '--reporter';
	return [
		'--reporter=list,json',
		...args.map( ( arg, index ) =>
			namesReporter( arg, index ) ? `${ arg },json` : arg
		),
	];
}

export function tallyOf( report: Report | undefined, exitCode: number ): Tally {
	const {
		expected = 0,
		unexpected = 0,
		flaky = 0,
		skipped = 0,
	} = report?.stats ?? {};
	return {
		passed: expected,
		// A run that breaks outside any test has failed too.
		failed: Math.max( unexpected + flaky, exitCode === 0 ? 0 : 1 ),
		skipped,
	};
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
			...withJsonReporter( args ),
		],
		{
			PLAYWRIGHT_JSON_OUTPUT_FILE: reportFile,
			STORAGE_STATE_PATH: path.join( scratch, 'admin.json' ),
			WP_ARTIFACTS_PATH: output,
			...env,
		}
	);

	const report: Report | undefined = existsSync( reportFile )
		? JSON.parse( readFileSync( reportFile, 'utf8' ) )
		: undefined;
	return tallyOf( report, code );
}

export function describe( { passed, failed, skipped }: Tally ): string {
	const line = `${ passed } passed, ${ failed } failed`;
	return skipped > 0 ? `${ line }, ${ skipped } skipped` : line;
}
