import type childProcess from 'node:child_process';
import type { ChildProcess, SpawnOptions } from 'node:child_process';
import { once } from 'node:events';

import { onExit } from './exit';
import { root } from './paths';

// Node's own refuse to start a .bat or .cmd file, which is what Composer installs on Windows.
const spawn: typeof childProcess.spawn = require( 'cross-spawn' ).spawn;
const spawnSync: typeof childProcess.spawnSync = require( 'cross-spawn' ).sync;

export type Command = [ program: string, ...args: string[] ];
export type Env = Record< string, string | undefined >;

const isWindows = process.platform === 'win32';
const foreground = new Set< ChildProcess >();

/** Runs a command quietly for its output, which the error holds if it fails. */
export function capture(
	[ program, ...args ]: Command,
	{ cwd = root, env = {} }: { cwd?: string; env?: Env } = {}
): string {
	const { status, stdout, stderr, error } = spawnSync( program, args, {
		cwd,
		env: { ...process.env, ...env },
		encoding: 'utf8',
		maxBuffer: Infinity,
	} );
	if ( status !== 0 ) {
		throw new Error(
			`${ [ program, ...args ].join( ' ' ) } failed:\n${
				error?.message ?? stdout + stderr
			}`
		);
	}
	return stdout;
}

/** Runs a command in this terminal and gives its exit code. */
export async function run(
	[ program, ...args ]: Command,
	env: Env = {}
): Promise< number > {
	const child = spawn( program, args, {
		cwd: root,
		env: { ...process.env, ...env },
		stdio: 'inherit',
	} );
	foreground.add( child );
	const [ code ] = await once( child, 'close' );
	foreground.delete( child );
	return code ?? 1;
}

/** Lets whatever `run` started close its browsers before the site goes. */
export function interruptForeground(): Promise< unknown > {
	return Promise.all(
		[ ...foreground ].map( ( child ) => {
			child.kill( 'SIGINT' );
			return once( child, 'exit' );
		} )
	);
}

// PHP's workers outlive their parent, so the whole process group has to go.
// The `read` returns when our end of the pipe closes, even after a `kill -9`.
const DIE_WITH_PARENT = 'exec 3<&0; ( read -r _ <&3; kill 0 ) & exec "$@"';

/** Starts a server or a watcher that never outlives this process. */
export function background(
	command: Command,
	{
		env = {},
		output = 'ignore',
		signal = 'SIGTERM',
	}: {
		env?: Env;
		output?: 'ignore' | 'inherit' | number;
		/** The signal that stops it. */
		signal?: NodeJS.Signals;
	} = {}
): { child: ChildProcess; stop: () => void } {
	const options: SpawnOptions = {
		cwd: root,
		env: { ...process.env, ...env },
		stdio: [ 'pipe', output, output ],
		detached: ! isWindows,
	};
	const child = isWindows
		? spawn( command[ 0 ], command.slice( 1 ), options )
		: spawn( 'sh', [ '-c', DIE_WITH_PARENT, 'sh', ...command ], options );

	const stop = onExit( () => {
		if ( isWindows ) {
			spawnSync( 'taskkill', [ '/pid', `${ child.pid }`, '/t', '/f' ] );
			return;
		}
		try {
			process.kill( -Number( child.pid ), signal );
		} catch {
			// It has ended by itself.
		}
	} );
	return { child, stop };
}
