import path from 'node:path';

import { BLUEPRINT, main as writeBlueprint } from './blueprint';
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
	await writeBlueprint();

	const changes = capture( [
		'git',
		'status',
		'--porcelain',
		'--untracked-files=all',
		'--ignored',
		'--',
		'build',
		POT,
		BLUEPRINT,
	] );
	if ( changes ) {
		throw new Error(
			`${ changes }\nThese were out of date, and have been written again. Commit them.`
		);
	}
	console.log(
		`The committed build/, ${ POT } and ${ BLUEPRINT } are up to date.`
	);
	return 0;
}
