import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import path from 'node:path';

import { onExit } from './exit';

export const root = path.resolve( __dirname, '../..' );

export const cacheDir = path.resolve(
	process.env.PLEAT_CACHE_DIR ||
		path.join(
			process.env.XDG_CACHE_HOME || path.join( homedir(), '.cache' ),
			'pleat'
		)
);

export function remove( target: string ): void {
	rmSync( target, { recursive: true, force: true, maxRetries: 5 } );
}

/** An empty folder that lasts no longer than this process. */
export function temporaryDir( parent = tmpdir() ): string {
	const dir = mkdtempSync( path.join( parent, 'pleat-' ) );
	onExit( () => remove( dir ) );
	return dir;
}

/**
 * The script behind a package's command. Running it with Node needs no shell
 * and picks the right copy when two packages offer the same command.
 */
export function binOf( packageName: string, command: string ): string {
	const dir = path.join( root, 'node_modules', packageName );
	const { bin }: { bin: Record< string, string > } = JSON.parse(
		readFileSync( path.join( dir, 'package.json' ), 'utf8' )
	);
	return path.join( dir, bin[ command ] ?? command );
}
