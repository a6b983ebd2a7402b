import { once } from 'node:events';
import path from 'node:path';

import { demoContent } from '../tests/examples';
import { BUILD, BUILD_ENV, main as build } from './build';
import { cacheDir, root } from './lib/paths';
import { isListening } from './lib/ports';
import { background } from './lib/processes';
import { startPhpSite } from './site/php-site';
import { logIn, publishPage } from './site/publish';
import { developmentRuntime } from './site/runtime';
import { md5, startWpEnvSite } from './site/wp-env-site';

const QUIET = '--stats=errors-warnings';

async function choosePort(): Promise< number > {
	const port = Number( process.env.WP_ENV_PORT || 8888 );
	if ( ! Number.isInteger( port ) || port < 1 || port > 65535 ) {
		throw new Error( 'WP_ENV_PORT must be a number from 1 to 65535.' );
	}
	if ( await isListening( port ) ) {
		throw new Error(
			`Port ${ port } is in use. Stop what is using it, or choose another:\n\n  WP_ENV_PORT=${ port + 1 } npm start\n`
		);
	}
	return port;
}

export async function main(): Promise< number > {
	const port = await choosePort();

	console.log( 'Building.' );
	if ( ( await build( [ QUIET ] ) ) !== 0 ) {
		throw new Error( 'The build failed.' );
	}

	const runtime = developmentRuntime();
	const name = `${ runtime }-${ md5( root ).slice( 0, 8 ) }`;
	const options = { port, keepIn: path.join( cacheDir, 'sites', name ) };
	const site = await ( runtime === 'php'
		? startPhpSite( options )
		: startWpEnvSite( runtime, options ) );
	const demo = await publishPage( await logIn( site.url ), {
		slug: 'pleat-demo',
		title: 'Pleat demo',
		content: demoContent,
	} );

	console.log( `
${ site.description }

  Demo    ${ demo.link }
  Editor  ${ site.url }/wp-admin/post.php?post=${ demo.id }&action=edit
  Login   admin / password

Watching for changes. Ctrl-C stops everything.
` );

	// Not `wp-scripts start`, which would leave a development build to commit.
	const watcher = background( [ ...BUILD, '--watch', QUIET ], {
		env: BUILD_ENV,
		output: 'inherit',
	} );
	await once( watcher.child, 'exit' );
	return 1;
}
