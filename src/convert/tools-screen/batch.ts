/**
 * Sends a request for each of many items, one after another.
 */
import { errorMessage, isSkipError } from './api';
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
		const outcome = await act( item ).then(
			(): Outcome => ( { item, status: 'done' } ),
			( error: unknown ): Outcome => ( {
				item,
				status: isSkipError( error ) ? 'skipped' : 'failed',
				cause: errorMessage( error ),
			} )
		);
		yield outcome;

		failures = outcome.status === 'failed' ? failures + 1 : 0;
		if ( failures === MAX_FAILURES_IN_A_ROW ) {
			return;
		}
	}
}
