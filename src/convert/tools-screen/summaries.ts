/**
 * Builds the sentences that describe a job, while it runs and afterwards.
 */
import { __, _n, sprintf } from '@wordpress/i18n';

import type { Outcome } from './batch';
import type { Finding } from './finding';
import type { Job } from './use-screen-state';

/** Puts the count into the sentence, which is left out if the count is zero. */
const countSentence = ( count: number, text: string ): string =>
	// eslint-disable-next-line @wordpress/valid-sprintf -- Each caller translates its own text.
	count ? sprintf( text as '%d', count ) : '';

const joinSentences = ( ...sentences: string[] ): string =>
	sentences.filter( Boolean ).join( ' ' );

export function describeProgress( {
	task,
	done,
	total,
	wasStopped,
}: Job ): string {
	if ( wasStopped ) {
		return __( 'Stopping…', 'pleat' );
	}
	const doing = {
		scan: __( 'Scanning…', 'pleat' ),
		convert: __( 'Converting…', 'pleat' ),
		undo: __( 'Undoing…', 'pleat' ),
		discard: __( 'Discarding…', 'pleat' ),
	}[ task ];
	return total
		? sprintf(
				/* translators: 1: an activity, such as "Scanning…". 2: how many items are done. 3: how many there are. */
				__( '%1$s %2$d of %3$d', 'pleat' ),
				doing,
				done,
				total
			)
		: doing;
}

function describeScanEnd(
	{ error, wasStopped }: Job,
	findings: Finding[]
): string {
	if ( error ) {
		/* translators: %s: a sentence giving the cause. */
		return sprintf( __( 'The scan did not finish. %s', 'pleat' ), error );
	}
	if ( wasStopped ) {
		return __( 'The scan was stopped, so there may be more.', 'pleat' );
	}
	return findings.length
		? __( 'Scan complete.', 'pleat' )
		: __( 'Scan complete. No accordions to convert were found.', 'pleat' );
}

export function summarizeScan( job: Job, findings: Finding[] ): string {
	const ready = findings.filter( ( { update } ) => update ).length;
	const inBuilders = findings.filter( ( { builder } ) => builder ).length;
	const refused = findings.length - ready - inBuilders;
	return joinSentences(
		describeScanEnd( job, findings ),
		countSentence(
			ready,
			/* translators: %d: a number of posts, templates or widgets. */
			_n(
				'%d item can be converted.',
				'%d items can be converted.',
				ready,
				'pleat'
			)
		),
		countSentence(
			refused,
			/* translators: %d: a number of posts, templates or widgets. */
			_n(
				'%d item cannot be converted.',
				'%d items cannot be converted.',
				refused,
				'pleat'
			)
		),
		countSentence(
			inBuilders,
			/* translators: %d: a number of posts. */
			_n(
				'%d page builder layout has accordions, which only its builder can change.',
				'%d page builder layouts have accordions, which only their builder can change.',
				inBuilders,
				'pleat'
			)
		)
	);
}

function doneText( { task }: Job, count: number ): string {
	if ( task === 'convert' ) {
		/* translators: %d: a number of posts, templates or widgets. */
		return _n(
			'Converted %d item.',
			'Converted %d items.',
			count,
			'pleat'
		);
	}
	return task === 'undo'
		? /* translators: %d: a number of posts, templates or widgets. */
			_n( 'Restored %d item.', 'Restored %d items.', count, 'pleat' )
		: /* translators: %d: a number of copies. */
			_n( 'Discarded %d copy.', 'Discarded %d copies.', count, 'pleat' );
}

export function summarizeBatch( job: Job ): string {
	const count = ( wanted: Outcome[ 'status' ] ): number =>
		job.outcomes.filter( ( { status } ) => status === wanted ).length;
	const [ done, skipped, failed ] = [
		count( 'done' ),
		count( 'skipped' ),
		count( 'failed' ),
	];
	const remaining = job.total - job.outcomes.length;

	return joinSentences(
		countSentence( done, doneText( job, done ) ),
		countSentence(
			skipped,
			/* translators: %d: a number of posts, templates or widgets. */
			_n(
				'%d item was skipped.',
				'%d items were skipped.',
				skipped,
				'pleat'
			)
		),
		countSentence(
			failed,
			/* translators: %d: a number of requests to the server. */
			_n( '%d request failed.', '%d requests failed.', failed, 'pleat' )
		),
		countSentence(
			remaining,
			/* translators: %d: a number of posts, templates or widgets. */
			_n(
				'Stopped with %d item to go.',
				'Stopped with %d items to go.',
				remaining,
				'pleat'
			)
		),
		failed || remaining
			? __( 'Nothing is lost: run it again to carry on.', 'pleat' )
			: ''
	);
}
