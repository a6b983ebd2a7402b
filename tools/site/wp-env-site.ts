import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';

import { onExit } from '../lib/exit';
import { remove, root, temporaryDir } from '../lib/paths';
import { freePort } from '../lib/ports';
import { nodeTool, run } from '../lib/processes';
import type { Site, SiteOptions } from './runtime';
import { copyWordPress, versionOf } from './wordpress';

export interface WpEnvSiteOptions extends SiteOptions {
	phpVersion?: string;
}

export function md5( text: string ): string {
	return createHash( 'md5' ).update( text ).digest( 'hex' );
}

/** Offline, wp-env will not start until its cache names the latest release. */
function seedVersionCache( home: string, version: string ): void {
	const work = path.join( home, md5( path.join( root, '.wp-env.json' ) ) );
	const file = path.join( work, 'wp-env-cache.json' );
	if ( ! existsSync( file ) ) {
		mkdirSync( work, { recursive: true } );
		writeFileSync(
			file,
			JSON.stringify( { latestWordPressVersion: version } )
		);
	}
}

/** Starts the site that `.wp-env.json` describes, on our copy of WordPress. */
export async function startWpEnvSite(
	runtime: 'docker' | 'playground',
	{
		port: wantedPort,
		release = 'latest',
		keepIn,
		phpVersion,
	}: WpEnvSiteOptions
): Promise< Site > {
	const home = keepIn ?? temporaryDir();
	const dir = path.join( home, 'wordpress' );
	if ( ! existsSync( dir ) ) {
		await copyWordPress( release, dir, { link: false } );
	}
	seedVersionCache( home, versionOf( dir ) );

	const port = wantedPort ?? ( await freePort() );
	const [ node, wpEnv ] = nodeTool( '@wordpress/env', 'wp-env' );
	const env = {
		WP_ENV_HOME: home,
		WP_ENV_CORE: dir,
		WP_ENV_PORT: String( port ),
		WP_ENV_PHP_VERSION: phpVersion ?? process.env.WP_ENV_PHP_VERSION,
		// Otherwise all sites of one clone would share containers and a database.
		COMPOSE_PROJECT_NAME: `pleat-${ md5( home ).slice( 0, 8 ) }`,
	};

	const stop = onExit( () => {
		const args =
			runtime === 'docker' && ! keepIn
				? [ 'cleanup', '--force' ]
				: [ 'stop' ];
		spawnSync( node, [ wpEnv, ...args ], {
			cwd: root,
			env: { ...process.env, ...env },
		} );
		if ( ! keepIn ) {
			remove( home );
		}
	} );
	const code = await run(
		[ node, wpEnv, 'start', `--runtime=${ runtime }` ],
		env
	);
	if ( code !== 0 ) {
		throw new Error( `wp-env could not start its ${ runtime } runtime.` );
	}

	return {
		url: `http://localhost:${ port }`,
		runtime,
		dir,
		description: `WordPress ${ versionOf( dir ) } on wp-env (${ runtime })`,
		stop,
	};
}
