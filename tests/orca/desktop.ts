/**
 * A desktop with no screen or sound card, and Orca running on it.
 */
import {
	closeSync,
	existsSync,
	mkdirSync,
	openSync,
	readFileSync,
	writeFileSync,
} from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

import { ACCESSIBILITY_BUS } from '../../tools/install/orca';
import { temporaryDir } from '../../tools/lib/paths';
import { background, capture } from '../../tools/lib/processes';
import type { Command, Env } from '../../tools/lib/processes';

export interface Desktop {
	/** What a program needs to join it. */
	env: Env;
	/** Orca's debugging log, which has a line for all that it says. */
	log: string;
	stop: () => void;
}

const START_TIMEOUT = 90_000;

const SETTINGS = {
	sayAllOnLoad: false,
	pageSummaryOnLoad: false,
	enableKeyEcho: false,
	enableBraille: false,
	enableSound: false,
};

const HOME_FILES = {
	'.libao': 'default_driver=null\n',
	'.config/speech-dispatcher/speechd.conf': [
		'AudioOutputMethod "libao"',
		'AddModule "espeak-ng" "sd_espeak-ng" "espeak-ng.conf"',
		'DefaultModule espeak-ng\n',
	].join( '\n' ),
	'.local/share/orca/user-settings.conf': JSON.stringify( {
		general: SETTINGS,
		profiles: { default: { profile: [ 'Default', 'default' ] } },
		pronunciations: {},
		keybindings: {},
	} ),
	// Orca writes its log in blocks, so the last words would never arrive.
	'.local/share/orca/orca-customizations.py':
		'import orca.debug\norca.debug.debugFile.reconfigure(line_buffering=True)\n',
};

function makeHome(): string {
	const home = temporaryDir();
	for ( const [ name, content ] of Object.entries( HOME_FILES ) ) {
		const file = path.join( home, name );
		mkdirSync( path.dirname( file ), { recursive: true } );
		writeFileSync( file, content );
	}
	return home;
}

function read( file: string ): string {
	return existsSync( file ) ? readFileSync( file, 'utf8' ) : '';
}

function succeeds( command: Command, env: Env ): boolean {
	try {
		capture( command, { env } );
		return true;
	} catch {
		return false;
	}
}

export async function startDesktop(): Promise< Desktop > {
	const home = makeHome();
	const log = path.join( home, 'orca.log' );
	const bus = path.join( home, 'bus' );
	const env: Env = {
		HOME: home,
		XDG_RUNTIME_DIR: home,
		XDG_CONFIG_HOME: path.join( home, '.config' ),
		XDG_DATA_HOME: path.join( home, '.local/share' ),
		XDG_CACHE_HOME: path.join( home, '.cache' ),
		XDG_SESSION_TYPE: 'x11',
		DBUS_SESSION_BUS_ADDRESS: `unix:path=${ bus }`,
		GSETTINGS_BACKEND: 'memory',
		ACCESSIBILITY_ENABLED: '1',
		LC_ALL: 'C.UTF-8',
		// These would lead to the desktop of whoever runs the tests.
		LANGUAGE: undefined,
		WAYLAND_DISPLAY: undefined,
		AT_SPI_BUS_ADDRESS: undefined,
		NO_AT_BRIDGE: undefined,
	};

	const stops: ( () => void )[] = [];
	const stop = () => [ ...stops ].reverse().forEach( ( end ) => end() );

	/** Starts a program, waits until it is ready, and gives what it has printed. */
	async function start(
		command: Command,
		isReady: ( printed: string ) => boolean
	): Promise< string > {
		const file = path.join( home, `${ stops.length }.out` );
		const output = openSync( file, 'w' );
		const { child, stop: end } = background( command, { env, output } );
		closeSync( output );
		stops.push( end );

		const deadline = Date.now() + START_TIMEOUT;
		while ( ! isReady( read( file ) ) ) {
			if ( child.exitCode !== null || Date.now() > deadline ) {
				const printed = read( file );
				stop();
				throw new Error(
					`${ command[ 0 ] } did not start.\n${ printed }`
				);
			}
			await sleep( 100 );
		}
		return read( file );
	}

	// Xvfb takes a free display and prints its number.
	const displayNumber = /^\d+(?=\n)/m;
	const printed = await start(
		[
			'Xvfb',
			...'-displayfd 1 -screen 0 1280x1000x24 -nolisten tcp -noreset'.split(
				' '
			),
		],
		( text ) => displayNumber.test( text )
	);
	env.DISPLAY = `:${ displayNumber.exec( printed )?.[ 0 ] }`;

	await start(
		[ 'dbus-daemon', '--session', `--address=unix:path=${ bus }` ],
		() => existsSync( bus )
	);
	// Without a window manager no window is active, and Orca reads none.
	await start( [ 'openbox' ], () =>
		succeeds( [ 'xdotool', 'get_num_desktops' ], env )
	);
	await start(
		[
			ACCESSIBILITY_BUS,
			'--launch-immediately',
			'--a11y=1',
			'--screen-reader=1',
		],
		() =>
			succeeds(
				[ 'gdbus', 'wait', '--session', '--timeout=1', 'org.a11y.Bus' ],
				env
			)
	);
	await start( [ 'speech-dispatcher', '--run-single', '--timeout=0' ], () =>
		existsSync( path.join( home, 'speech-dispatcher/speechd.sock' ) )
	);
	// If this user has another Orca running, this one says so and ends.
	await start( [ 'orca', '--debug-file', log ], () =>
		read( log ).includes( 'Screen reader on' )
	);
	return { env, log, stop };
}
