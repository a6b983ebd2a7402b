import { existsSync } from 'node:fs';

import { capture } from '../lib/processes';

export function canInstall(): boolean {
	return process.getuid?.() === 0 && existsSync( '/etc/debian_version' );
}

/**
 * Installs Debian packages as root on Debian. Anywhere else it changes nothing
 * and throws the one line to run.
 */
export function install( what: string, packages: string[] ): void {
	const line = `apt-get install ${ packages.join( ' ' ) }`;
	if ( ! canInstall() ) {
		throw new Error(
			`${ what } is missing. On Debian or Ubuntu, run:\n\n  sudo ${ line }\n`
		);
	}
	console.log( `${ what } is missing. Installing it: ${ line }` );
	const env = { DEBIAN_FRONTEND: 'noninteractive' };
	capture( [ 'apt-get', 'update' ], { env } );
	capture(
		[ 'apt-get', 'install', '-y', '--no-install-recommends', ...packages ],
		{ env }
	);
}
