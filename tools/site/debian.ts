import { cpSync, existsSync } from 'node:fs';
import path from 'node:path';

import { unpack } from '../lib/debian-archive';
import { remove, temporaryDir } from '../lib/paths';

/** Debian replaces WordPress's bundled libraries with links into these. */
const PACKAGES = [
	'wordpress',
	'wordpress-theme-twentytwentyfive',
	'libjs-cropper',
	'libjs-jquery-ui',
	'libjs-lodash',
	'libjs-underscore',
	'libphp-phpmailer',
	'node-lodash',
	'php-getid3',
];

export function downloadFromDebian( suite: string, target: string ): void {
	const unpacked = temporaryDir();
	unpack( suite, PACKAGES, unpacked );
	// Later suites have dropped the last classic default theme.
	unpack( 'bookworm', [ 'wordpress-theme-twentytwentyone' ], unpacked );

	const wordpress = path.join( unpacked, 'usr/share/wordpress' );
	// These two belong to Debian's own set-up under /etc.
	const skipped = [ '.htaccess', 'wp-config.php' ];
	cpSync( wordpress, target, {
		recursive: true,
		dereference: true,
		filter: ( file ) =>
			existsSync( file ) &&
			! skipped.includes( path.relative( wordpress, file ) ),
	} );
	remove( unpacked );
}
