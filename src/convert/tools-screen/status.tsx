/**
 * A job's progress while it runs, and then its report.
 */
import { Notice, ProgressBar } from '@wordpress/components';
import { useEffect, useRef } from '@wordpress/element';
import { __ } from '@wordpress/i18n';

import { ItemLink } from './item-table';
import { ActionButton } from './section';
import { progressOf, summaryOfBatch, summaryOfScan } from './summaries';
import type { Job, Task, Tool } from './use-tool';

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
				<p>{ progressOf( job ) }</p>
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

function Report( { job, tool }: { job: Job; tool: Tool } ): JSX.Element {
	const summary =
		job.task === 'scan'
			? summaryOfScan( job, tool.scanned?.findings ?? [] )
			: summaryOfBatch( job );
	const left = job.outcomes.filter( ( { status } ) => status !== 'done' );
	return (
		<Notice
			status={ statusOf( job ) }
			isDismissible={ false }
			spokenMessage={ summary }
		>
			<p>
				{ summary }{ ' ' }
				{ job.task === 'convert' &&
					left.length < job.outcomes.length && (
						<a href={ `#${ COPIES_ANCHOR }` }>
							{ __( 'See what you can undo', 'pleat' ) }
						</a>
					) }
			</p>
			{ left.length > 0 && (
				<ul>
					{ left.map( ( { item, cause } ) => (
						<li key={ item.id }>
							<ItemLink item={ item } />: { cause }
						</li>
					) ) }
				</ul>
			) }
		</Notice>
	);
}

function JobStatus( { job, tool }: { job: Job; tool: Tool } ): JSX.Element {
	const ref = useRef< HTMLDivElement >( null );
	useEffect( () => {
		const { activeElement, body } = ref.current?.ownerDocument ?? {};
		// Stop has gone, or the row whose button was pressed.
		if ( activeElement === body ) {
			ref.current?.focus();
		}
		ref.current?.scrollIntoView( { block: 'nearest' } );
	}, [ job.isRunning ] );

	return (
		<div className="pleat-convert__status" ref={ ref } tabIndex={ -1 }>
			{ job.isRunning ? (
				<Progress job={ job } onStop={ tool.stop } />
			) : (
				<Report job={ job } tool={ tool } />
			) }
		</div>
	);
}

/** Shows the job in the section that started it. */
export function Status( {
	tool,
	tasks,
}: {
	tool: Tool;
	tasks: Task[];
} ): JSX.Element | null {
	const { job } = tool;
	return job && tasks.includes( job.task ) ? (
		<JobStatus job={ job } tool={ tool } />
	) : null;
}
