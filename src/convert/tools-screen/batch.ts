/**
 * Sends a request for each of many items, one after another.
 */
import { errorMessage, isLoginError, isSkipError } from './api';
import type { Item } from './api';

// This many failures mean that the server or the connection is down, so the rest would fail too.
const MAX_FAILURES_IN_A_ROW = 3;

export interface Outcome {
	item: Item;
	status: 'done' | 'skipped' | 'failed';
	cause?: string;
}

export async function* runOneByOne< T extends Item >(
	items: T[],
	act: ( item: T ) => Promise< unknown >
): AsyncGenerator< Outcome > {
	let failures = 0;
	for ( const item of items ) {
		try {
			await act( item );
			failures = 0;
			yield { item, status: 'done' };
		} catch ( error ) {
			const status = isSkipError( error ) ? 'skipped' : 'failed';
			failures = status === 'failed' ? failures + 1 : 0;
			yield { item, status, cause: errorMessage( error ) };
			if ( failures === MAX_FAILURES_IN_A_ROW || isLoginError( error ) ) {
				return;
			}
		}
	}
}
