import { writeFileSync } from 'node:fs';
import path from 'node:path';

import { main as build } from './build';
import { zipPleat } from './lib/archive';
import { root } from './lib/paths';

export async function main(): Promise< number > {
	if ( ( await build( [ '--stats=errors-warnings' ] ) ) !== 0 ) {
		return 1;
	}
	const zip = zipPleat();
	writeFileSync( path.join( root, 'pleat.zip' ), zip );
	console.log( `Wrote pleat.zip (${ Math.ceil( zip.length / 1024 ) } KiB).` );
	return 0;
}
