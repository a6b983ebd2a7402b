/**
 * Does one thing to many items, a request at a time.
 */
import { causeOf, isSkip } from './api';
import type { Item } from './api';

// By then the server or the connection is down, and the rest would only fail too.
const MAX_FAILURES_IN_A_ROW = 3;

export interface Outcome {
	item: Item;
	status: 'done' | 'skipped' | 'failed';
	cause?: string;
}

export async function* inTurn< T extends Item >(
	items: T[],
	act: ( item: T ) => Promise< unknown >
): AsyncGenerator< Outcome > {
	let failures = 0;
	for ( const item of items ) {
		const outcome = await act( item ).then(
			(): Outcome => ( { item, status: 'done' } ),
			( error: unknown ): Outcome => ( {
				item,
				status: isSkip( error ) ? 'skipped' : 'failed',
				cause: causeOf( error ),
			} )
		);
		yield outcome;

		failures = outcome.status === 'failed' ? failures + 1 : 0;
		if ( failures === MAX_FAILURES_IN_A_ROW ) {
			return;
		}
	}
}
