import { codeSniffer } from './lib/code-sniffer';
import { binOf } from './lib/paths';
import { HOW_TO_GET_PHP, installPhpIfAllowed } from './lib/php';
import { capture, run } from './lib/processes';
import type { Command } from './lib/processes';
import { sources } from './lib/sources';
import { which } from './lib/which';

function node(
	packageName: string,
	...[ command, ...args ]: Command
): Command {
	return [ process.execPath, binOf( packageName, command ), ...args ];
}

async function checkPhpSyntax( files: string[] ): Promise< number > {
	let failures = 0;
	for ( const file of files ) {
		try {
			capture( [ 'php', '-l', file ] );
		} catch ( error ) {
			console.error( String( error ) );
			failures++;
		}
	}
	return failures;
}

/** Runs every check, even after one fails. `--fix` mends what it can first. */
export async function main( args: string[] ): Promise< number > {
	installPhpIfAllowed();
	if ( ! which( 'php' ) ) {
		throw new Error( `PHP is missing. ${ HOW_TO_GET_PHP }` );
	}
	const phpcs = await codeSniffer( 'phpcs' );

	const fix = args.includes( '--fix' ) ? [ '--fix' ] : [];
	const php = sources( '*.php' );
	if ( fix.length > 0 ) {
		// Its exit code says whether it changed anything, not whether it failed.
		await run( [ ...( await codeSniffer( 'phpcbf' ) ), '-q', ...php ] );
	}

	const checks: Record< string, () => Promise< number > > = {
		ESLint: () =>
			run( node( 'eslint', 'eslint', '--max-warnings=0', ...fix ) ),
		Stylelint: () =>
			run(
				node(
					'stylelint',
					'stylelint',
					...fix,
					...sources( '*.css', '*.scss' )
				)
			),
		TypeScript: () => run( node( 'typescript', 'tsc', '--noEmit' ) ),
		'php -l': () => checkPhpSyntax( php ),
		PHP_CodeSniffer: () => run( [ ...phpcs, ...php ] ),
	};
	const failed: string[] = [];
	for ( const [ name, check ] of Object.entries( checks ) ) {
		console.log( `Running ${ name }.` );
		if ( ( await check() ) !== 0 ) {
			failed.push( name );
		}
	}

	if ( failed.length > 0 ) {
		console.error(
			`\nFailed: ${ failed.join( ', ' ) }. \`npm run format\` mends layout.`
		);
	}
	return failed.length === 0 ? 0 : 1;
}
