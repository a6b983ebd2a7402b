import { statSync } from 'node:fs';
import path from 'node:path';

export interface Machine {
	platform: NodeJS.Platform;
	PATH?: string;
}

/** What Windows can start. Composer and npm install their commands as the last two. */
const WINDOWS_EXTENSIONS = [ '.com', '.exe', '.bat', '.cmd' ];

/** Each file that a program's name could mean, in the order a shell tries them. */
export function placesFor(
	name: string,
	{ platform, PATH = '' }: Machine
): string[] {
	const isWindows = platform === 'win32';
	const { delimiter, join } = isWindows ? path.win32 : path.posix;
	const files = isWindows
		? WINDOWS_EXTENSIONS.map( ( extension ) => name + extension )
		: [ name ];

	return PATH.split( delimiter )
		.map( ( dir ) => ( isWindows ? dir.replaceAll( '"', '' ) : dir ) )
		.filter( ( dir ) => dir !== '' )
		.flatMap( ( dir ) => files.map( ( file ) => join( dir, file ) ) );
}

function isFile( file: string ): boolean {
	try {
		return statSync( file ).isFile();
	} catch {
		// It is not there, or its folder may not be read.
		return false;
	}
}

/** The full path of the first of these programs that is on the PATH. */
export function which( ...names: string[] ): string | undefined {
	const machine = { platform: process.platform, PATH: process.env.PATH };
	return names
		.flatMap( ( name ) => placesFor( name, machine ) )
		.find( isFile );
}
