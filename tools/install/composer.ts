import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';

import { cached, download } from '../lib/cache';
import { root } from '../lib/paths';
import { capture, which } from '../lib/processes';
import type { Command } from '../lib/processes';
import { canInstall, install } from './apt';

const PHAR = 'https://getcomposer.org/download/latest-stable/composer.phar';

async function composer(): Promise< Command > {
	if ( ! which( 'composer' ) && canInstall() ) {
		install( 'Composer', [ 'composer' ] );
	}
	if ( which( 'composer' ) ) {
		return [ 'composer' ];
	}
	const dir = await cached( 'composer', async ( staging ) => {
		writeFileSync(
			path.join( staging, 'composer.phar' ),
			await download( PHAR )
		);
		return staging;
	} );
	return [ 'php', path.join( dir, 'composer.phar' ) ];
}

function isUpToDate(): boolean {
	const file = path.join( root, 'vendor/composer/installed.json' );
	const installed: { name: string; version: string }[] = existsSync( file )
		? JSON.parse( readFileSync( file, 'utf8' ) ).packages
		: [];
	const wanted: object = require( '../../composer.json' )[ 'require-dev' ];
	return Object.entries( wanted ).every( ( [ name, version ] ) =>
		installed.some(
			( found ) =>
				found.name === name &&
				found.version.replace( /^v/, '' ) === version
		)
	);
}

/** How to run one of the tools in composer.json, which are installed if they are missing. */
export async function phpTool( name: string ): Promise< Command > {
	if ( ! isUpToDate() ) {
		console.log( 'Installing the PHP tools with Composer.' );
		capture( [ ...( await composer() ), 'update', '--no-interaction' ] );
	}
	return [ 'php', path.join( root, 'vendor/bin', name ) ];
}
