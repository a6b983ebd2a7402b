import { temporaryDir } from '../../tools/lib/paths';
import { freePort, waitForPort } from '../../tools/lib/ports';
import { background } from '../../tools/lib/processes';
import type { Driver } from './driver';

/** WebDriver names keys by code points from the private use area. */
const KEYS: Record< string, string > = {
	Tab: '\uE004',
	Enter: '\uE006',
	Space: '\uE00D',
	End: '\uE010',
	Home: '\uE011',
	ArrowUp: '\uE013',
	ArrowDown: '\uE015',
};

async function send< T >(
	method: string,
	url: string,
	body?: object
): Promise< T > {
	const response = await fetch( url, {
		method,
		body: JSON.stringify( body ),
	} );
	const { value } = await response.json();
	if ( ! response.ok ) {
		throw new Error( `WebKit: ${ value.error }: ${ value.message }` );
	}
	return value;
}

/** WebKitGTK has no headless mode, so it gets a virtual display. */
export async function launchWebKit(): Promise< Driver > {
	const port = await freePort();
	const server = background(
		[
			'xvfb-run',
			'--auto-servernum',
			'WebKitWebDriver',
			`--port=${ port }`,
		],
		{
			env: {
				// Stopped by a signal, xvfb-run leaves its files behind.
				TMPDIR: temporaryDir(),
				// As root in a container, WebKit's sandbox cannot start.
				...( process.getuid?.() === 0 && {
					WEBKIT_DISABLE_SANDBOX_THIS_IS_DANGEROUS: '1',
				} ),
			},
		}
	);
	await waitForPort( port, 'WebKitWebDriver' );

	const sessions = `http://localhost:${ port }/session`;
	const { sessionId } = await send< { sessionId: string } >(
		'POST',
		sessions,
		{
			capabilities: {},
		}
	);
	const session = `${ sessions }/${ sessionId }`;
	const act = ( type: string, actions: object[] ): Promise< unknown > =>
		send( 'POST', `${ session }/actions`, {
			actions: [ { type, id: type, actions } ],
		} );

	return {
		goto: ( url ) => send( 'POST', `${ session }/url`, { url } ),
		evaluate: ( expression ) =>
			send( 'POST', `${ session }/execute/sync`, {
				script: `return ${ expression }`,
				args: [],
			} ),
		click: ( x, y ) =>
			act( 'pointer', [
				{ type: 'pointerMove', x, y },
				{ type: 'pointerDown', button: 0 },
				{ type: 'pointerUp', button: 0 },
			] ),
		press: ( key ) =>
			act( 'key', [
				{ type: 'keyDown', value: KEYS[ key ] ?? key },
				{ type: 'keyUp', value: KEYS[ key ] ?? key },
			] ),
		close: () => send( 'DELETE', session ).finally( server.stop ),
	};
}
