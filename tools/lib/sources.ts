import { existsSync } from 'node:fs';
import path from 'node:path';

import { root } from './paths';
import { capture } from './processes';

/** Asking git is quicker than letting each tool walk through node_modules. */
export function sources( ...patterns: string[] ): string[] {
	return capture( [
		'git',
		'ls-files',
		'-z',
		'--cached',
		'--others',
		'--exclude-standard',
		'--',
		...patterns,
	] )
		.split( '\0' )
		.filter( ( file ) => file && ! file.startsWith( 'build/' ) )
		.filter( ( file ) => existsSync( path.join( root, file ) ) );
}
