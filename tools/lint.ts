import { readFileSync } from 'node:fs';
import path from 'node:path';

import { phpTool } from './install/composer';
import { requirePhp } from './install/php';
import { root } from './lib/paths';
import { capture, nodeTool, run } from './lib/processes';
import type { Command } from './lib/processes';
import { sources } from './lib/sources';
import { runSteps } from './lib/steps';

const LEGACY_RULES = 'phpcs-legacy.xml.dist';

function legacyFiles(): string[] {
	const rules = readFileSync( path.join( root, LEGACY_RULES ), 'utf8' );
	return rules.match( /(?<=<file>).+(?=<\/file>)/g ) ?? [];
}

/** Runs a tool on some files. With none, there is nothing to find fault with. */
const check = async ( command: Command, files: string[] ): Promise< number > =>
	files.length > 0 ? run( [ ...command, ...files ] ) : 0;

// Before PHP 8.3, `php -l` takes one file at a time.
function checkPhpSyntax( files: string[] ): number {
	return files.filter( ( file ) => {
		try {
			capture( [ 'php', '-l', file ] );
			return false;
		} catch ( error ) {
			console.error( String( error ) );
			return true;
		}
	} ).length;
}

/**
 * Runs every check, even after one fails. `--fix` mends what it can first.
 * Given files or folders, it checks only those, and leaves out TypeScript,
 * which needs the whole project. `--types` runs that.
 */
export async function main( args: string[] ): Promise< number > {
	const fix = args.filter( ( arg ) => arg === '--fix' );
	const named = args.filter( ( arg ) => ! arg.startsWith( '--' ) );
	const wantsTypes = args.includes( '--types' );
	const files = wantsTypes && ! named.length ? [] : sources( ...named );
	const unknown = named.filter( ( name ) => sources( name ).length === 0 );
	if ( unknown.length > 0 ) {
		throw new Error( `No source file matches ${ unknown.join( ', ' ) }.` );
	}
	const matching = ( pattern: RegExp ): string[] =>
		files.filter( ( file ) => pattern.test( file ) );

	const legacy = legacyFiles();
	const php = matching( /\.php$/ );
	const oldPhp = php.filter( ( file ) => legacy.includes( file ) );
	const newPhp = php.filter( ( file ) => ! legacy.includes( file ) );
	if ( php.length > 0 ) {
		requirePhp();
	}

	const sniff = async ( rules: string, list: string[] ) => {
		const options = [ '-q', `--standard=${ rules }` ];
		if ( fix.length > 0 ) {
			// Its exit code says whether it changed anything, not whether it failed.
			await check(
				[ ...( await phpTool( 'phpcbf' ) ), ...options ],
				list
			);
		}
		return check( [ ...( await phpTool( 'phpcs' ) ), ...options ], list );
	};

	return runSteps( {
		ESLint: () =>
			check(
				[ ...nodeTool( 'eslint' ), '--max-warnings=0', ...fix ],
				// A command line on Windows is too short for every file's name.
				named.length || wantsTypes
					? matching( /\.(m?[jt]s|tsx)$/ )
					: [ '.' ]
			),
		Stylelint: () =>
			check(
				[ ...nodeTool( 'stylelint' ), ...fix ],
				matching( /\.s?css$/ )
			),
		TypeScript: async () =>
			wantsTypes || ! named.length
				? run( [ ...nodeTool( 'typescript', 'tsc' ), '--noEmit' ] )
				: 0,
		'PHP syntax': async () => checkPhpSyntax( php ),
		'WordPress Coding Standards': () => sniff( 'phpcs.xml.dist', newPhp ),
		'Sniffs for older PHP files': () => sniff( LEGACY_RULES, oldPhp ),
		PHPStan: async () =>
			check(
				[
					...( await phpTool( 'phpstan' ) ),
					'analyse',
					'--no-progress',
					'--memory-limit=2G',
				],
				newPhp.filter( ( file ) => ! file.startsWith( 'tests/' ) )
			),
	} );
}
