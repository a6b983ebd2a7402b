import type childProcess from 'node:child_process';
import type { ChildProcess, SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import path from 'node:path';

import { sync as findOnPath } from 'which';

import { onExit } from './exit';
import { root } from './paths';

// Node's own refuse to start a .bat or .cmd file, which is what Composer installs on Windows.
const spawn: typeof childProcess.spawn = require( 'cross-spawn' ).spawn;
const spawnSync: typeof childProcess.spawnSync = require( 'cross-spawn' ).sync;

export type Command = [ program: string, ...args: string[] ];
export type Env = Record< string, string | undefined >;

const isWindows = process.platform === 'win32';
const foreground = new Set< ChildProcess >();

/** The full path of the first of these programs that is on the PATH. */
export const which = ( ...names: string[] ): string | undefined =>
	names
		.map( ( name ) => findOnPath( name, { nothrow: true } ) ?? undefined )
		.find( Boolean );

/**
 * An npm package's command. Running its script with Node needs no shell, and
 * picks the right copy when two packages offer the same command.
 */
export function nodeTool( packageName: string, name = packageName ): Command {
	const dir = path.join( root, 'node_modules', packageName );
	const { bin }: { bin: Record< string, string > } = JSON.parse(
		readFileSync( path.join( dir, 'package.json' ), 'utf8' )
	);
	return [ process.execPath, path.join( dir, bin[ name ] ?? name ) ];
}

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

/** Makes Ctrl-C clean up. Node skips `exit` listeners when a signal ends it. */
export function exitOnSignals(): void {
	for ( const signal of [ 'SIGINT', 'SIGTERM', 'SIGHUP' ] ) {
		process.on( signal, async () => {
			// A test runner has to close its browsers before the site goes.
			await Promise.all(
				[ ...foreground ].map( ( child ) => {
					child.kill( 'SIGINT' );
					return once( child, 'exit' );
				} )
			);
			process.exit( 130 );
		} );
	}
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
