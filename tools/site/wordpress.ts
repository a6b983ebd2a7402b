import {
	copyFileSync,
	existsSync,
	linkSync,
	mkdirSync,
	readdirSync,
	readFileSync,
	renameSync,
} from 'node:fs';
import path from 'node:path';

import AdmZip from 'adm-zip';

import { cacheDir, remove, temporaryDir } from '../lib/paths';
import { downloadFromDebian } from './debian';

/** The newest release and the oldest one Pleat supports, at each source. */
const RELEASES = {
	latest: { zip: 'latest.zip', suite: 'sid' },
	'6.8': { zip: 'wordpress-6.8.zip', suite: 'trixie' },
};

export type Release = keyof typeof RELEASES;

async function unzip( url: string, into: string ): Promise< void > {
	const response = await fetch( url, {
		signal: AbortSignal.timeout( 300_000 ),
	} );
	if ( ! response.ok ) {
		throw new Error( `${ url } answered ${ response.status }` );
	}
	const archive = Buffer.from( await response.arrayBuffer() );
	new AdmZip( archive ).extractAllTo( into, true );
}

/** Leaves the release, with a block and a classic theme, in `into/wordpress`. */
async function download( release: Release, into: string ): Promise< void > {
	const { zip, suite } = RELEASES[ release ];
	const wordpress = path.join( into, 'wordpress' );
	const source =
		process.env.PLEAT_DOWNLOADS || 'https://downloads.wordpress.org';

	if ( source !== 'debian' ) {
		try {
			console.log(
				`Downloading WordPress (${ release }) from ${ source }.`
			);
			await unzip( `${ source }/release/${ zip }`, into );
			for ( const theme of [ 'twentytwentyfive', 'twentytwentyone' ] ) {
				const themes = path.join( wordpress, 'wp-content/themes' );
				if ( ! existsSync( path.join( themes, theme ) ) ) {
					await unzip( `${ source }/theme/${ theme }.zip`, themes );
				}
			}
			return;
		} catch ( error ) {
			console.log( `That did not work (${ error }).` );
			remove( wordpress );
		}
	}
	console.log(
		`Downloading WordPress (${ release }) from Debian ${ suite }.`
	);
	downloadFromDebian( suite, wordpress );
}

async function cachedWordPress( release: Release ): Promise< string > {
	const cached = path.join( cacheDir, `wordpress-${ release }` );
	if ( ! existsSync( cached ) ) {
		mkdirSync( cacheDir, { recursive: true } );
		// Moved into place when whole, so an interrupted run caches nothing.
		const staging = temporaryDir( cacheDir );
		await download( release, staging );
		// Another run may have got there first.
		if ( ! existsSync( cached ) ) {
			renameSync( path.join( staging, 'wordpress' ), cached );
		}
		remove( staging );
	}
	return cached;
}

function copyTree( from: string, to: string, link: boolean ): void {
	mkdirSync( to, { recursive: true } );
	for ( const entry of readdirSync( from, { withFileTypes: true } ) ) {
		const source = path.join( from, entry.name );
		const target = path.join( to, entry.name );
		if ( entry.isDirectory() ) {
			copyTree( source, target, link );
			continue;
		}
		try {
			( link ? linkSync : copyFileSync )( source, target );
		} catch {
			// Hard links do not cross file systems.
			copyFileSync( source, target );
		}
	}
}

/**
 * Puts WordPress's files in `dir`. Hard links take a fraction of the time, but
 * suit only a site where nobody will edit or update those files.
 */
export async function copyWordPress(
	release: Release,
	dir: string,
	{ link }: { link: boolean }
): Promise< void > {
	copyTree( await cachedWordPress( release ), dir, link );
}

export function versionOf( dir: string ): string {
	const file = path.join( dir, 'wp-includes/version.php' );
	return (
		/\$wp_version = '(.+)'/.exec( readFileSync( file, 'utf8' ) )?.[ 1 ] ??
		''
	);
}
