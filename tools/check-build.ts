import path from 'node:path';

import { main as build } from './build';
import { remove, root } from './lib/paths';
import { capture } from './lib/processes';
import { POT, main as writePot } from './pot';

/** A clone is an installable plugin only if its `build/` matches its source. */
export async function main(): Promise< number > {
	// From nothing, so that a file the build no longer writes shows as deleted.
	remove( path.join( root, 'build' ) );
	if ( ( await build( [ '--stats=errors-warnings' ] ) ) !== 0 ) {
		return 1;
	}
	await writePot();

	const changes = capture( [
		'git',
		'status',
		'--porcelain',
		'--untracked-files=all',
		'--ignored',
		'--',
		'build',
		POT,
	] );
	if ( changes ) {
		throw new Error(
			`${ changes }\nThese are out of date. Run \`npm run build\` and \`npm run pot\`, and commit the result.`
		);
	}
	console.log( `The committed build/ and ${ POT } are up to date.` );
	return 0;
}
