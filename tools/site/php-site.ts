import {
	copyFileSync,
	existsSync,
	renameSync,
	symlinkSync,
	writeFileSync,
} from 'node:fs';
import path from 'node:path';

import AdmZip from 'adm-zip';

import { remove, root, temporaryDir } from '../lib/paths';
import { freePort, waitForPort } from '../lib/ports';
import { background, capture } from '../lib/processes';
import { startMariaDb } from './mariadb';
import type { Site, SiteOptions } from './runtime';
import { copyWordPress, versionOf } from './wordpress';

export interface PhpSiteOptions extends SiteOptions {
	/** Folders to link into `wp-content/plugins`, by name. Pleat by default. */
	plugins?: Record< string, string >;
	multisite?: boolean;
	/** `mariadb`, or else SQLite. The default is `PLEAT_DATABASE`. */
	database?: string;
}

const script = ( name: string ): string => path.join( __dirname, 'php', name );

/** The SQLite drop-in comes with Playground, so it needs no download. */
function addSqlite( content: string ): void {
	const name = 'sqlite-database-integration';
	new AdmZip(
		path.join( root, 'node_modules/@wp-playground/cli', `${ name }.zip` )
	).extractAllTo( content );
	const plugin = path.join( content, 'plugins', name );
	renameSync( path.join( content, `plugin-${ name }` ), plugin );
	copyFileSync(
		path.join( plugin, 'db.copy' ),
		path.join( content, 'db.php' )
	);
}

function link( source: string, target: string ): void {
	remove( target );
	symlinkSync( source, target, 'junction' );
}

/** The constants of `.wp-env.json`, so that every runtime is set up alike. */
function writeConstants( dir: string, constants: object ): void {
	const { config } = require( '../../.wp-env.json' ) as { config: object };
	writeFileSync(
		path.join( dir, 'constants.json' ),
		JSON.stringify( { ...config, ...constants } )
	);
}

/** Starts WordPress on PHP's built-in server. */
export async function startPhpSite( {
	port: wantedPort,
	release = 'latest',
	keepIn,
	plugins = { pleat: root },
	multisite = false,
	database = process.env.PLEAT_DATABASE,
}: PhpSiteOptions = {} ): Promise< Site > {
	const mariaDb =
		database === 'mariadb' && ! keepIn ? await startMariaDb() : undefined;
	const dir = keepIn ?? temporaryDir();
	const content = path.join( dir, 'wp-content' );
	const config = path.join( dir, 'wp-config.php' );
	if ( ! existsSync( config ) ) {
		remove( content );
		await copyWordPress( release, dir, { link: ! keepIn } );
		if ( ! mariaDb ) {
			addSqlite( content );
		}
	}
	copyFileSync( script( 'wp-config.php' ), config );
	link(
		path.join( __dirname, 'mu-plugins' ),
		path.join( content, 'mu-plugins' )
	);
	for ( const [ name, source ] of Object.entries( plugins ) ) {
		link( source, path.join( content, 'plugins', name ) );
	}

	const port = wantedPort ?? ( await freePort() );
	const host = `localhost:${ port }`;
	const url = `http://${ host }`;
	const constants = {
		WP_HTTP_BLOCK_EXTERNAL: ! keepIn,
		DB_HOST: '',
		DB_USER: '',
		DB_PASSWORD: '',
		...mariaDb?.constants,
	};
	writeConstants( dir, { ...constants, WP_HOME: url, WP_SITEURL: url } );
	capture( [
		'php',
		script( 'install.php' ),
		dir,
		host,
		multisite ? 'network' : 'single',
	] );
	if ( multisite ) {
		writeConstants( dir, {
			...constants,
			MULTISITE: true,
			SUBDOMAIN_INSTALL: false,
			DOMAIN_CURRENT_SITE: host,
			PATH_CURRENT_SITE: '/',
			SITE_ID_CURRENT_SITE: 1,
			BLOG_ID_CURRENT_SITE: 1,
		} );
	}

	const settings = [
		'opcache.enable_cli=1',
		// An edit to a PHP file shows on the very next request.
		'opcache.revalidate_freq=0',
		'memory_limit=512M',
		'upload_max_filesize=64M',
		'post_max_size=64M',
	].flatMap( ( setting ) => [ '-d', setting ] );
	const server = background(
		[
			'php',
			...settings,
			'-S',
			`127.0.0.1:${ port }`,
			'-t',
			dir,
			script( 'router.php' ),
		],
		{ env: { PHP_CLI_SERVER_WORKERS: '4' } }
	);
	await waitForPort( port, "PHP's built-in server" );
	// The first request sets the site up; tests side by side would race for it.
	await fetch( `${ url }/wp-login.php` );

	return {
		url,
		runtime: 'php',
		dir,
		description: `WordPress ${ versionOf( dir ) } on PHP's built-in server, with ${ mariaDb ? 'MariaDB' : 'SQLite' }`,
		stop() {
			server.stop();
			mariaDb?.stop();
			if ( ! keepIn ) {
				remove( dir );
			}
		},
	};
}
