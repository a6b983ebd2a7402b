import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

export async function freePort(): Promise< number > {
	const server = createServer().listen( 0, '127.0.0.1' );
	await once( server, 'listening' );
	const { port } = server.address() as AddressInfo;
	await once( server.close(), 'close' );
	return port;
}

export async function isListening( port: number ): Promise< boolean > {
	const socket = connect( port, 'localhost' );
	try {
		await once( socket, 'connect' );
		return true;
	} catch {
		return false;
	} finally {
		socket.destroy();
	}
}

export async function waitForPort(
	port: number,
	serverName: string
): Promise< void > {
	const deadline = Date.now() + 30_000;
	while ( ! ( await isListening( port ) ) ) {
		if ( Date.now() > deadline ) {
			throw new Error( `${ serverName } did not open port ${ port }.` );
		}
		await sleep( 50 );
	}
}
