/**
 * Takes WordPress from Debian's packages, for a machine that reaches its apt
 * mirror but not wordpress.org. It needs no root and leaves apt's state alone.
 */
import {
	cpSync,
	existsSync,
	mkdirSync,
	readdirSync,
	writeFileSync,
} from 'node:fs';
import path from 'node:path';

import { remove, temporaryDir } from '../lib/paths';
import { capture, which } from '../lib/processes';

/** Debian replaces WordPress's bundled libraries with links into these. */
const PACKAGES = [
	'wordpress',
	'wordpress-theme-twentytwentyfive',
	'libjs-cropper',
	'libjs-jquery-ui',
	'libjs-lodash',
	'libjs-underscore',
	'libphp-phpmailer',
	'node-lodash',
	'php-getid3',
];

const KEYRING = '/usr/share/keyrings/debian-archive-keyring.gpg';

/** Picks Debian's main archive from lines of `ADDRESS SUITE COMPONENT`. */
export function mirrorIn( targets: string ): string | undefined {
	return (
		/^(\S+debian\/) [a-z]+ main$/m.exec( targets )?.[ 1 ] ??
		/^(\S+) [a-z]+ main$/m.exec( targets )?.[ 1 ]
	);
}

/** The mirror that this machine already uses. */
function findMirror(): string | undefined {
	if ( ! which( 'apt-get' ) || ! existsSync( KEYRING ) ) {
		return undefined;
	}
	return mirrorIn(
		capture( [
			'apt-get',
			'indextargets',
			'--no-release-info',
			'--format',
			'$(REPO_URI) $(RELEASE) $(COMPONENT)',
		] )
	);
}

function unpack( suite: string, packages: string[], into: string ): void {
	const mirror = findMirror();
	if ( ! mirror ) {
		throw new Error(
			'This machine has no Debian mirror in its apt sources.'
		);
	}

	const work = temporaryDir();
	for ( const name of [ 'parts', 'lists/partial', 'cache', 'debs' ] ) {
		mkdirSync( path.join( work, name ), { recursive: true } );
	}
	writeFileSync(
		path.join( work, 'sources.list' ),
		`deb [signed-by=${ KEYRING }] ${ mirror } ${ suite } main\n`
	);
	const options = [
		`Dir::Etc::sourcelist=${ work }/sources.list`,
		`Dir::Etc::sourceparts=${ work }/parts`,
		`Dir::State::lists=${ work }/lists`,
		'Dir::State::status=/dev/null',
		`Dir::Cache=${ work }/cache`,
	].flatMap( ( option ) => [ '-o', option ] );

	const cwd = path.join( work, 'debs' );
	capture( [ 'apt-get', ...options, 'update' ] );
	capture( [ 'apt-get', ...options, 'download', ...packages ], { cwd } );
	for ( const deb of readdirSync( cwd ) ) {
		capture( [ 'dpkg-deb', '-x', deb, into ], { cwd } );
	}
	remove( work );
}

export function downloadFromDebian( suite: string, target: string ): void {
	const unpacked = temporaryDir();
	unpack( suite, PACKAGES, unpacked );
	// Later suites have dropped the last classic default theme.
	unpack( 'bookworm', [ 'wordpress-theme-twentytwentyone' ], unpacked );

	const wordpress = path.join( unpacked, 'usr/share/wordpress' );
	// These two belong to Debian's own set-up under /etc.
	const skipped = [ '.htaccess', 'wp-config.php' ];
	cpSync( wordpress, target, {
		recursive: true,
		dereference: true,
		filter: ( file ) =>
			existsSync( file ) &&
			! skipped.includes( path.relative( wordpress, file ) ),
	} );
	remove( unpacked );
}
