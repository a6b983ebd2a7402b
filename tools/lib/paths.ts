import { mkdtempSync, rmSync } from 'node:fs';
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
