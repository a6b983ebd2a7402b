import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';

import { expect, test } from 'vitest';

import { mirrorIn } from '../../tools/lib/debian-archive';
import { temporaryDir } from '../../tools/lib/paths';
import {
	describe,
	tallyOf,
	withJsonReporter,
} from '../../tools/lib/playwright';
import { capture } from '../../tools/lib/processes';
import { placesFor, which } from '../../tools/lib/which';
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

test( 'on Windows a program may be a .bat or .cmd, and the first folder wins', () => {
	expect(
		placesFor( 'phpcs', {
			platform: 'win32',
			PATH: 'C:\\php;;"C:\\My Tools\\bin"',
		} )
	).toEqual( [
		'C:\\php\\phpcs.com',
		'C:\\php\\phpcs.exe',
		'C:\\php\\phpcs.bat',
		'C:\\php\\phpcs.cmd',
		'C:\\My Tools\\bin\\phpcs.com',
		'C:\\My Tools\\bin\\phpcs.exe',
		'C:\\My Tools\\bin\\phpcs.bat',
		'C:\\My Tools\\bin\\phpcs.cmd',
	] );
} );

test( 'elsewhere a program has its bare name, and no PATH means no program', () => {
	expect(
		placesFor( 'phpcs', { platform: 'linux', PATH: '/bin::/opt/bin' } )
	).toEqual( [ '/bin/phpcs', '/opt/bin/phpcs' ] );
	expect( placesFor( 'phpcs', { platform: 'darwin' } ) ).toEqual( [] );
} );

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

test( 'the last reporter always writes JSON too', () => {
	expect( withJsonReporter( [ '--headed' ] ) ).toEqual( [
		'--reporter=list,json',
		'--headed',
	] );
	expect( withJsonReporter( [ '--reporter=dot' ] ).at( -1 ) ).toBe(
		'--reporter=dot,json'
	);
	expect( withJsonReporter( [ '--reporter', 'line' ] ).at( -1 ) ).toBe(
		'line,json'
	);
} );

test( 'a flaky test has failed, and so has a run that broke outside any test', () => {
	const stats = { expected: 5, unexpected: 0, flaky: 0, skipped: 0 };
	expect( describe( tallyOf( { stats }, 0 ) ) ).toBe( '5 passed, 0 failed' );
	expect( describe( tallyOf( { stats }, 1 ) ) ).toBe( '5 passed, 1 failed' );
	expect( describe( tallyOf( undefined, 1 ) ) ).toBe( '0 passed, 1 failed' );
	expect(
		describe( tallyOf( { stats: { ...stats, flaky: 2, skipped: 1 } }, 0 ) )
	).toBe( '5 passed, 2 failed, 1 skipped' );
} );
