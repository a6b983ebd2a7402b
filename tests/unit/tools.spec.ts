import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';

import { expect, test, vi } from 'vitest';

import { mirrorIn } from '../../tools/site/debian';
import { temporaryDir } from '../../tools/lib/paths';
import { capture, which } from '../../tools/lib/processes';
import { sources } from '../../tools/lib/sources';
import { runSteps } from '../../tools/lib/steps';
import { releaseUrl, themeUrl } from '../../tools/site/wordpress';

const GREET =
	process.platform === 'win32'
		? [ 'greet.cmd', '@echo Hello %~1' ]
		: [ 'greet', '#!/bin/sh\necho "Hello $1"' ];

function withPath< Result >( dirs: string[], run: () => Result ): Result {
	const { PATH } = process.env;
	process.env.PATH = dirs.join( path.delimiter );
	try {
		return run();
	} finally {
		process.env.PATH = PATH;
	}
}

test( 'a script on the PATH is found, past a folder of its name, and runs', () => {
	const [ decoy, bin ] = [ temporaryDir(), temporaryDir() ];
	const [ file, script ] = GREET;
	mkdirSync( path.join( decoy, file ) );
	writeFileSync( path.join( bin, file ), script, { mode: 0o755 } );

	withPath( [ decoy, bin ], () => {
		expect( which( 'absent' ) ).toBeUndefined();
		expect( which( 'absent', 'greet' ) ).toBe( path.join( bin, file ) );
		expect( capture( [ 'greet', 'you two' ] ).trim() ).toBe(
			'Hello you two'
		);
	} );
} );

test( 'a command that fails says what it printed', () => {
	expect( () =>
		capture( [
			process.execPath,
			'-e',
			'console.error( String( 6 * 7 ) ); process.exit( 1 )',
		] )
	).toThrow( /failed:\n42/ );
} );

test( "the mirror is Debian's main archive, whatever else apt knows", () => {
	const others = [
		'https://vendor.example/node/ nodistro main',
		'http://mirror.example/debian-security/ trixie-security main',
	];
	expect(
		mirrorIn(
			[ ...others, 'http://mirror.example/debian/ trixie main' ].join(
				'\n'
			)
		)
	).toBe( 'http://mirror.example/debian/' );
	expect( mirrorIn( 'http://cache.example/apt/ bookworm main' ) ).toBe(
		'http://cache.example/apt/'
	);
	expect( mirrorIn( others[ 1 ] ) ).toBeUndefined();
} );

test( 'WordPress comes from wordpress.org, or from a mirror', () => {
	const mirror = 'https://mirror.example';
	expect( releaseUrl( 'latest' ) ).toBe( 'https://wordpress.org/latest.zip' );
	expect( releaseUrl( '6.8', '' ) ).toBe(
		'https://wordpress.org/wordpress-6.8.zip'
	);
	expect( releaseUrl( 'latest', mirror ) ).toBe(
		`${ mirror }/release/latest.zip`
	);
	expect( themeUrl( 'plain' ) ).toBe(
		'https://downloads.wordpress.org/theme/plain.zip'
	);
	expect( themeUrl( 'plain', mirror ) ).toBe( `${ mirror }/theme/plain.zip` );
} );

test( 'a run fails if any step fails or breaks, and the later steps still run', async () => {
	const log = vi.spyOn( console, 'log' ).mockImplementation( () => {} );
	vi.spyOn( console, 'error' ).mockImplementation( () => {} );
	const pass = async () => 0;

	expect( await runSteps( { pass } ) ).toBe( 0 );
	expect( await runSteps( { fail: async () => 2, pass } ) ).toBe( 1 );
	expect(
		await runSteps( { broken: () => Promise.reject( new Error() ), pass } )
	).toBe( 1 );
	expect( log.mock.lastCall[ 0 ] ).toMatch(
		/FAILED {2}broken.*\nPassed {2}pass/
	);
	vi.restoreAllMocks();
} );

test( 'the sources of a folder are listed, and built files are not', () => {
	expect( sources( 'includes/page' ) ).toContain( 'includes/page/page.php' );
	expect( sources( 'build' ) ).toEqual( [] );
} );
