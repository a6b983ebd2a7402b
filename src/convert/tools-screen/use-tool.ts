/**
 * The screen's state, and the four things that it can do.
 */
import { useEffect, useRef, useState } from '@wordpress/element';

import { allCopies, causeOf, change, discard, undo } from './api';
import type { Answer, Copy, Item, Update } from './api';
import { inTurn } from './batch';
import type { Outcome } from './batch';
import { scan } from './scan';
import type { Finding, Plan, ScanProgress } from './scan';

export type Task = 'scan' | 'convert' | 'undo' | 'discard';

export interface Job {
	task: Task;
	done: number;
	total: number;
	isRunning: boolean;
	outcomes: Outcome[];
	/** Why a scan ended early. */
	error?: string;
	wasStopped?: boolean;
}

export interface Tool {
	/** The one that is running, or else the last. */
	job?: Job;
	scanned?: ScanProgress;
	/** What became of each finding that was tried. */
	results: Record< string, Outcome | undefined >;
	copies: Copy[];
	copiesError?: string;
	scan: ( plan: Plan ) => void;
	forgetScan: () => void;
	convert: ( findings: Finding[] ) => void;
	undo: ( items: Item[] ) => void;
	discard: ( items: Item[] ) => void;
	stop: () => void;
}

function useWarningBeforeLeaving( isWanted: boolean ): void {
	useEffect( () => {
		const warn = ( event: Event ): void => event.preventDefault();
		if ( isWanted ) {
			window.addEventListener( 'beforeunload', warn );
		}
		return () => window.removeEventListener( 'beforeunload', warn );
	}, [ isWanted ] );
}

export function useTool(): Tool {
	const [ job, setJob ] = useState< Job >();
	const [ scanned, setScanned ] = useState< ScanProgress >();
	const [ results, setResults ] = useState< Tool[ 'results' ] >( {} );
	const [ copies, setCopies ] = useState< Copy[] >( [] );
	const [ copiesError, setCopiesError ] = useState< string >();
	const isStoppingRef = useRef( false );

	async function loadCopies(): Promise< void > {
		try {
			setCopies( await allCopies() );
			setCopiesError( undefined );
		} catch ( error ) {
			setCopiesError( causeOf( error ) );
		}
	}
	useEffect( () => {
		loadCopies();
	}, [] );
	useWarningBeforeLeaving( !! job?.isRunning && job.task !== 'scan' );

	function start(
		task: Task,
		total: number
	): ( changes: Partial< Job > ) => void {
		isStoppingRef.current = false;
		setJob( { task, total, done: 0, isRunning: true, outcomes: [] } );
		return ( changes ) =>
			setJob( ( current ) => current && { ...current, ...changes } );
	}

	function forgetScan(): void {
		setJob( undefined );
		setScanned( undefined );
		setResults( {} );
	}

	async function runScan( plan: Plan ): Promise< void > {
		forgetScan();
		const updateJob = start( 'scan', 0 );
		try {
			for await ( const progress of scan( plan ) ) {
				setScanned( progress );
				updateJob( { done: progress.checked, total: progress.total } );
				if ( isStoppingRef.current ) {
					break;
				}
			}
		} catch ( error ) {
			updateJob( { error: causeOf( error ) } );
		}
		updateJob( { isRunning: false, wasStopped: isStoppingRef.current } );
	}

	async function runBatch< T extends Item >(
		task: Task,
		items: T[],
		act: ( item: T ) => Answer
	): Promise< void > {
		const updateJob = start( task, items.length );
		const outcomes: Outcome[] = [];

		for await ( const outcome of inTurn( items, act ) ) {
			const { id } = outcome.item;
			outcomes.push( outcome );
			updateJob( { done: outcomes.length } );
			if ( task === 'convert' ) {
				setResults( ( all ) => ( { ...all, [ id ]: outcome } ) );
			} else if ( task === 'undo' && outcome.status === 'done' ) {
				setResults( ( all ) => ( { ...all, [ id ]: undefined } ) );
			}
			if ( isStoppingRef.current ) {
				break;
			}
		}
		// Asked for afresh, since a request that seemed to fail may have been carried out.
		await loadCopies();
		updateJob( { isRunning: false, outcomes } );
	}

	return {
		job,
		scanned,
		results,
		copies,
		copiesError,
		scan: runScan,
		forgetScan,
		convert: ( findings ) =>
			runBatch( 'convert', findings, ( { id, update } ) =>
				change( id, update as Update )
			),
		undo: ( items ) => runBatch( 'undo', items, ( { id } ) => undo( id ) ),
		discard: ( items ) =>
			runBatch( 'discard', items, ( { id } ) => discard( id ) ),
		stop() {
			isStoppingRef.current = true;
		},
	};
}
