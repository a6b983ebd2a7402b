// @ts-check
/**
 * Runs `tools/NAME.ts`. Plain JavaScript with no dependencies, so that it works
 * in a fresh clone and can install what the other tools need.
 */
const { spawnSync } = require( 'node:child_process' );
const { existsSync } = require( 'node:fs' );
const path = require( 'node:path' );

const [ name, ...args ] = process.argv.slice( 2 );
process.chdir( path.dirname( __dirname ) );

const installed = Object.keys(
	require( '../package.json' ).devDependencies
).every( ( dependency ) => existsSync( `node_modules/${ dependency }` ) );

if ( ! installed ) {
	console.log( 'Installing dependencies with npm ci.' );
	const { status } = spawnSync(
		'npm ci --include=dev --no-audit --no-fund --loglevel=error',
		{ shell: true, stdio: 'inherit' }
	);
	if ( status !== 0 ) {
		process.exit( status ?? 1 );
	}
}

require( 'tsx/cjs/api' ).register();
require( './lib/processes' ).exitOnSignals();

/** @type {{ main: ( args: string[] ) => Promise< number > }} */
const tool = require( `./${ name }.ts` );

tool.main( args ).then( process.exit, ( /** @type {unknown} */ error ) => {
	console.error( error instanceof Error ? `\n${ error.message }` : error );
	process.exit( 1 );
} );
