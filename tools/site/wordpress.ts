import {
	copyFileSync,
	existsSync,
	linkSync,
	mkdirSync,
	readdirSync,
	readFileSync,
} from 'node:fs';
import path from 'node:path';

import AdmZip from 'adm-zip';

import { cached, download } from '../lib/cache';
import { remove } from '../lib/paths';
import { downloadFromDebian } from './debian';

/** The newest release and the oldest one Pleat supports, at each source. */
const RELEASES = {
	latest: { zip: 'latest.zip', suite: 'sid' },
	'6.8': { zip: 'wordpress-6.8.zip', suite: 'trixie' },
};

export type Release = keyof typeof RELEASES;

async function unzip( url: string, into: string ): Promise< void > {
	new AdmZip( await download( url ) ).extractAllTo( into, true );
}

/** A mirror stands for downloads.wordpress.org, and has its folders. */
export function releaseUrl( release: Release, mirror?: string ): string {
	const { zip } = RELEASES[ release ];
	return mirror
		? `${ mirror }/release/${ zip }`
		: `https://wordpress.org/${ zip }`;
}

export function themeUrl( theme: string, mirror?: string ): string {
	return `${ mirror || 'https://downloads.wordpress.org' }/theme/${ theme }.zip`;
}

/** Puts the release, with a block and a classic theme, in a folder in `into`. */
async function downloadRelease(
	release: Release,
	into: string
): Promise< string > {
	const wordpress = path.join( into, 'wordpress' );
	const mirror = process.env.PLEAT_DOWNLOADS;

	if ( mirror !== 'debian' ) {
		try {
			await unzip( releaseUrl( release, mirror ), into );
			for ( const theme of [ 'twentytwentyfive', 'twentytwentyone' ] ) {
				const themes = path.join( wordpress, 'wp-content/themes' );
				if ( ! existsSync( path.join( themes, theme ) ) ) {
					await unzip( themeUrl( theme, mirror ), themes );
				}
			}
			return wordpress;
		} catch ( error ) {
			console.log( `That did not work (${ error }).` );
			remove( wordpress );
		}
	}
	const { suite } = RELEASES[ release ];
	console.log(
		`Downloading WordPress (${ release }) from Debian ${ suite }.`
	);
	downloadFromDebian( suite, wordpress );
	return wordpress;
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
	const source = await cached( `wordpress-${ release }`, ( staging ) =>
		downloadRelease( release, staging )
	);
	copyTree( source, dir, link );
}

export function versionOf( dir: string ): string {
	const file = path.join( dir, 'wp-includes/version.php' );
	return (
		/\$wp_version = '(.+)'/.exec( readFileSync( file, 'utf8' ) )?.[ 1 ] ??
		''
	);
}
