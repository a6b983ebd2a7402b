import path from 'node:path';

import { main as build } from './build';
import { remove, root } from './lib/paths';
import { capture } from './lib/processes';

/** A clone is an installable plugin only if its `build/` matches its source. */
export async function main(): Promise< number > {
	// From nothing, so that a file the build no longer writes shows as deleted.
	remove( path.join( root, 'build' ) );
	if ( ( await build( [ '--stats=errors-warnings' ] ) ) !== 0 ) {
		return 1;
	}

	const changes = capture( [
		'git',
		'status',
		'--porcelain',
		'--untracked-files=all',
		'--ignored',
		'--',
		'build',
	] );
	if ( changes ) {
		throw new Error(
			`${ changes }\nThe committed build/ is out of date. Run \`npm run build\` and commit it.`
		);
	}
	console.log( 'The committed build/ equals a fresh build.' );
	return 0;
}
