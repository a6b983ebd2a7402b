import { existsSync, mkdirSync, renameSync } from 'node:fs';
import path from 'node:path';

import { cacheDir, remove, temporaryDir } from './paths';

/**
 * A folder in the cache, which `fill` makes the first time it is asked for.
 *
 * @param name The folder's name.
 * @param fill Is given an empty folder, and returns the one in it to keep.
 */
export async function cached(
	name: string,
	fill: ( staging: string ) => Promise< string > | string
): Promise< string > {
	const dir = path.join( cacheDir, name );
	if ( ! existsSync( dir ) ) {
		mkdirSync( cacheDir, { recursive: true } );
		// Moved into place when whole, so an interrupted run caches nothing.
		const staging = temporaryDir( cacheDir );
		const filled = await fill( staging );
		// Another run may have got there first.
		if ( ! existsSync( dir ) ) {
			renameSync( filled, dir );
		}
		remove( staging );
	}
	return dir;
}

export async function download( url: string ): Promise< Buffer > {
	console.log( `Downloading ${ url }.` );
	const response = await fetch( url, {
		signal: AbortSignal.timeout( 300_000 ),
	} );
	if ( ! response.ok ) {
		throw new Error( `${ url } answered ${ response.status }` );
	}
	return Buffer.from( await response.arrayBuffer() );
}
