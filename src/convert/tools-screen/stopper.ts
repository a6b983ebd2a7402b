/**
 * Makes the Stop button work even while a request hangs.
 */
import { __ } from '@wordpress/i18n';

export class Stopper {
	isStopped = false;

	private giveUp = (): void => {};

	private givenUp = new Promise< void >( ( resolve ) => {
		this.giveUp = resolve;
	} );

	/** @param gracePeriod After Stop, the request in progress has this many milliseconds to be answered. */
	constructor( private gracePeriod: number ) {}

	stop(): void {
		this.isStopped = true;
		setTimeout( this.giveUp, this.gracePeriod );
	}

	/** Waits for the work, but rejects once the job is stopped and the grace period is over. */
	waitFor< T >( work: Promise< T > ): Promise< T > {
		return Promise.race( [
			work,
			this.givenUp.then( () => {
				throw new Error(
					__(
						'The server has not answered, and may still carry it out.',
						'pleat'
					)
				);
			} ),
		] );
	}
}
