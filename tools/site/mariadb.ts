import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { userInfo } from 'node:os';
import path from 'node:path';

import { install } from '../install/apt';
import { temporaryDir } from '../lib/paths';
import { hasExtension } from '../install/php';
import { freePort, waitForPort } from '../lib/ports';
import { background, capture, which } from '../lib/processes';

// Debian puts it in /usr/sbin, which only root has on the PATH.
const findServer = (): string | undefined =>
	which( 'mariadbd' ) ??
	[ '/usr/sbin/mariadbd' ].find( ( file ) => existsSync( file ) );

export interface MariaDb {
	/** The constants that wp-config.php needs to reach it. */
	constants: Record< string, string >;
	stop: () => void;
}

/** Starts a throwaway MariaDB on loopback, with an empty database. */
export async function startMariaDb(): Promise< MariaDb > {
	if (
		! findServer() ||
		! which( 'mariadb' ) ||
		! hasExtension( 'mysqli' )
	) {
		// These packages have the programs alone, and start no service.
		install( 'MariaDB', [
			'mariadb-server-core',
			'mariadb-client-core',
			'php-mysql',
		] );
	}

	const dir = temporaryDir();
	const port = await freePort();
	const socket = `--socket=${ path.join( dir, 'socket' ) }`;
	const options = [
		'--no-defaults',
		`--datadir=${ path.join( dir, 'data' ) }`,
		`--user=${ userInfo().username }`,
		'--innodb-log-file-size=16M',
		// The data is thrown away, so no write needs to wait for the disk.
		'--innodb-flush-log-at-trx-commit=0',
	];
	capture( [ 'mariadb-install-db', ...options, '--skip-test-db' ] );
	const { stop } = background(
		[
			findServer() ?? 'mariadbd',
			...options,
			socket,
			'--bind-address=127.0.0.1',
			`--port=${ port }`,
			'--skip-name-resolve',
		],
		// Shutting down in good order, it would write to its folder while that is deleted.
		{ signal: 'SIGKILL' }
	);
	await waitForPort( port, 'MariaDB' );

	const password = randomUUID();
	capture( [
		'mariadb',
		'--no-defaults',
		socket,
		`--execute=CREATE DATABASE wordpress CHARACTER SET utf8mb4; GRANT ALL ON wordpress.* TO 'wordpress'@'127.0.0.1' IDENTIFIED BY '${ password }'`,
	] );
	return {
		constants: {
			DB_HOST: `127.0.0.1:${ port }`,
			DB_USER: 'wordpress',
			DB_PASSWORD: password,
		},
		stop,
	};
}
