/**
 * Shows a job's progress while it runs, and then its report.
 */
import { Notice, ProgressBar } from '@wordpress/components';
import { useEffect, useRef } from '@wordpress/element';
import { __ } from '@wordpress/i18n';

import { ItemLink } from './item-table';
import { ActionButton } from './section';
import { describeProgress, summarizeBatch, summarizeScan } from './summaries';
import type { Job, Task, ScreenState } from './use-screen-state';

export const COPIES_ANCHOR = 'pleat-copies';

function Progress( {
	job,
	onStop,
}: {
	job: Job;
	onStop: () => void;
} ): JSX.Element {
	return (
		<div className="pleat-convert__progress">
			<div>
				<p>{ describeProgress( job ) }</p>
				<ProgressBar
					className="pleat-convert__bar"
					value={
						job.total
							? Math.min( ( 100 * job.done ) / job.total, 100 )
							: undefined
					}
					aria-label={ __( 'Progress', 'pleat' ) }
				/>
			</div>
			<ActionButton variant="secondary" onClick={ onStop }>
				{ __( 'Stop', 'pleat' ) }
			</ActionButton>
		</div>
	);
}

function statusOf( job: Job ): 'error' | 'warning' | 'success' | 'info' {
	const { task, error, wasStopped, outcomes, total } = job;
	if ( error || outcomes.some( ( { status } ) => status === 'failed' ) ) {
		return 'error';
	}
	if ( task === 'scan' ) {
		return wasStopped ? 'warning' : 'info';
	}
	const done = outcomes.filter( ( { status } ) => status === 'done' );
	return done.length === total ? 'success' : 'warning';
}

function Report( {
	job,
	state,
}: {
	job: Job;
	state: ScreenState;
} ): JSX.Element {
	const summary =
		job.task === 'scan'
			? summarizeScan( job, state.scanned?.findings ?? [] )
			: summarizeBatch( job );
	const unfinished = job.outcomes.filter(
		( { status } ) => status !== 'done'
	);
	return (
		<Notice
			status={ statusOf( job ) }
			isDismissible={ false }
			spokenMessage={ summary }
		>
			<p>
				{ summary }{ ' ' }
				{ job.task === 'convert' &&
					unfinished.length < job.outcomes.length && (
						<a href={ `#${ COPIES_ANCHOR }` }>
							{ __( 'See what you can undo', 'pleat' ) }
						</a>
					) }
			</p>
			{ unfinished.length > 0 && (
				<ul>
					{ unfinished.map( ( { item, cause } ) => (
						<li key={ item.id }>
							<ItemLink item={ item } />: { cause }
						</li>
					) ) }
				</ul>
			) }
		</Notice>
	);
}

function JobStatus( {
	job,
	state,
}: {
	job: Job;
	state: ScreenState;
} ): JSX.Element {
	const ref = useRef< HTMLDivElement >( null );
	useEffect( () => {
		const { activeElement, body } = ref.current?.ownerDocument ?? {};
		// The focus is lost when the pressed button is removed, as Stop and a row's Undo are.
		if ( activeElement === body ) {
			ref.current?.focus();
		}
		ref.current?.scrollIntoView( { block: 'nearest' } );
	}, [ job.isRunning ] );

	return (
		<div className="pleat-convert__status" ref={ ref } tabIndex={ -1 }>
			{ job.isRunning ? (
				<Progress job={ job } onStop={ state.stop } />
			) : (
				<Report job={ job } state={ state } />
			) }
		</div>
	);
}

/** Shows the job in the section that started it. */
export function Status( {
	state,
	tasks,
}: {
	state: ScreenState;
	tasks: Task[];
} ): JSX.Element | null {
	const { job } = state;
	return job && tasks.includes( job.task ) ? (
		<JobStatus job={ job } state={ state } />
	) : null;
}
