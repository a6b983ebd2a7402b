/**
 * What the screen says of a job, while it runs and afterwards.
 */
import { __, _n, sprintf } from '@wordpress/i18n';

import type { Outcome } from './batch';
import type { Finding } from './scan';
import type { Job } from './use-tool';

/** Nothing, where there is nothing to count. */
const counted = ( count: number, text: string ): string =>
	// eslint-disable-next-line @wordpress/valid-sprintf -- Each caller translates its own text.
	count ? sprintf( text as '%d', count ) : '';

const inOneLine = ( ...sentences: string[] ): string =>
	sentences.filter( Boolean ).join( ' ' );

export function progressOf( { task, done, total }: Job ): string {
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

function endOfScan( { error, wasStopped }: Job, findings: Finding[] ): string {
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

export function summaryOfScan( job: Job, findings: Finding[] ): string {
	const ready = findings.filter( ( { update } ) => update ).length;
	const built = findings.filter( ( { builder } ) => builder ).length;
	const refused = findings.length - ready - built;
	return inOneLine(
		endOfScan( job, findings ),
		counted(
			ready,
			/* translators: %d: a number of posts, templates or widgets. */
			_n(
				'%d item can be converted.',
				'%d items can be converted.',
				ready,
				'pleat'
			)
		),
		counted(
			refused,
			/* translators: %d: a number of posts, templates or widgets. */
			_n(
				'%d item cannot be converted.',
				'%d items cannot be converted.',
				refused,
				'pleat'
			)
		),
		counted(
			built,
			/* translators: %d: a number of posts. */
			_n(
				'%d page builder layout has accordions, which only its builder can change.',
				'%d page builder layouts have accordions, which only their builder can change.',
				built,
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

export function summaryOfBatch( job: Job ): string {
	const count = ( wanted: Outcome[ 'status' ] ): number =>
		job.outcomes.filter( ( { status } ) => status === wanted ).length;
	const [ done, skipped, failed ] = [
		count( 'done' ),
		count( 'skipped' ),
		count( 'failed' ),
	];
	const left = job.total - job.outcomes.length;

	return inOneLine(
		counted( done, doneText( job, done ) ),
		counted(
			skipped,
			/* translators: %d: a number of posts, templates or widgets. */
			_n(
				'%d item was skipped.',
				'%d items were skipped.',
				skipped,
				'pleat'
			)
		),
		counted(
			failed,
			/* translators: %d: a number of requests to the server. */
			_n( '%d request failed.', '%d requests failed.', failed, 'pleat' )
		),
		counted(
			left,
			/* translators: %d: a number of posts, templates or widgets. */
			_n(
				'Stopped with %d item to go.',
				'Stopped with %d items to go.',
				left,
				'pleat'
			)
		),
		failed || left
			? __( 'Nothing is lost: run it again to carry on.', 'pleat' )
			: ''
	);
}
