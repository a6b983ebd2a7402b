import path from 'node:path';

import { cached } from './cache';
import { unpack } from './debian-archive';
import type { Command } from './processes';
import { which } from './which';

const HOW_TO_GET_IT = `Put phpcs and phpcbf on the PATH, with one of these:

  composer global require squizlabs/php_codesniffer
  brew install php-code-sniffer
`;

/** Debian 13 has no package for it. Debian 12's is plain PHP, and runs on both. */
async function fromDebian(): Promise< string > {
	try {
		return await cached( 'php-codesniffer', ( staging ) => {
			console.log(
				'PHP_CodeSniffer is missing. Looking for it in Debian bookworm.'
			);
			unpack( 'bookworm', [ 'php-codesniffer' ], staging );
			return path.join( staging, 'usr' );
		} );
	} catch ( cause ) {
		throw new Error(
			`PHP_CodeSniffer is missing, and could not be fetched (${ cause }).\n${ HOW_TO_GET_IT }`
		);
	}
}

/** How to run PHP_CodeSniffer: the machine's own, or else a copy in the cache. */
export async function codeSniffer(
	program: 'phpcs' | 'phpcbf'
): Promise< Command > {
	if ( which( program ) ) {
		return [ program ];
	}
	const usr = await fromDebian();
	return [
		'php',
		'-d',
		`include_path="${ path.join( usr, 'share/php' ) }"`,
		path.join( usr, 'bin', program ),
	];
}
