/**
 * Each runner prints its own results, and gives its exit code.
 */
import path from 'node:path';

import { phpTool } from '../install/composer';
import { remove, root, temporaryDir } from './paths';
import { nodeTool, run } from './processes';
import type { Env } from './processes';

export const runVitest = ( args: string[] ): Promise< number > =>
	run( [ ...nodeTool( 'vitest' ), 'run', ...args ] );

export const runPhpUnit = async (
	args: string[],
	env: Env
): Promise< number > =>
	run( [ ...( await phpTool( 'phpunit' ) ), ...args ], env );

export async function runPlaywright(
	args: string[],
	env: Env
): Promise< number > {
	// Runs side by side must not share a login, or clear each other's output.
	const scratch = temporaryDir();
	const output = path.join( root, 'artifacts', path.basename( scratch ) );
	const code = await run(
		[ ...nodeTool( '@playwright/test', 'playwright' ), 'test', ...args ],
		{
			STORAGE_STATE_PATH: path.join( scratch, 'admin.json' ),
			WP_ARTIFACTS_PATH: output,
			...env,
		}
	);
	if ( code === 0 && ! args.some( ( arg ) => arg.startsWith( '--trace' ) ) ) {
		remove( output );
	}
	return code;
}
