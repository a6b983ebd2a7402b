import { existsSync, statSync } from 'node:fs';
import path from 'node:path';

import AdmZip from 'adm-zip';

import { root } from './paths';

const SHIPPED = [
	'plugin.php',
	'uninstall.php',
	'block.json',
	'includes',
	'build',
	// The plugin directory asks for the readable source of what is built.
	'src',
	'types',
	'readme.txt',
	'LICENSE',
];
const SHIPPED_IF_PRESENT = [ 'languages', 'patterns', 'wpml-config.xml' ];

function isVisible( file: string ): boolean {
	return ! /(^|[\\/])\./.test( file );
}

/** A plugin's folder as the zip that wp-admin accepts. */
export function zipFolder( dir: string ): Buffer {
	const zip = new AdmZip();
	zip.addLocalFolder( dir, path.basename( dir ), isVisible );
	return zip.toBuffer();
}

/** Pleat as a site owner installs it. */
export function zipPleat(): Buffer {
	const zip = new AdmZip();
	const present = SHIPPED_IF_PRESENT.filter( ( name ) =>
		existsSync( path.join( root, name ) )
	);
	for ( const name of [ ...SHIPPED, ...present ] ) {
		const source = path.join( root, name );
		if ( statSync( source ).isDirectory() ) {
			zip.addLocalFolder( source, `pleat/${ name }`, isVisible );
		} else {
			zip.addLocalFile( source, 'pleat' );
		}
	}
	return zip.toBuffer();
}
