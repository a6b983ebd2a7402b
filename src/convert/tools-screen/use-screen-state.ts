/**
 * Holds the screen's state, and runs its jobs: scanning, converting, undoing and discarding.
 */
import { useEffect, useRef, useState } from '@wordpress/element';

import { allCopies, errorMessage, discard, isLoginError, undo } from './api';
import type { Copy, Item } from './api';
import { runOneByOne } from './batch';
import type { Outcome } from './batch';
import { findingIdOfSet } from './faq-scan';
import { createSaver } from './save';
import { scan } from './scan';
import type { Finding } from './finding';
import type { ScanOptions, ScanProgress } from './scan';
import { Stopper } from './stopper';

// A write is given time to be answered after Stop, so that the report can say what became of it.
const WRITE_GRACE_PERIOD = 3000;

export type Task = 'scan' | 'convert' | 'undo' | 'discard';

export interface Job {
	task: Task;
	done: number;
	total: number;
	isRunning: boolean;
	outcomes: Outcome[];
	/** This says why a scan ended early. */
	error?: string;
	wasStopped?: boolean;
}

export interface ScreenState {
	/** This is the running job, or else the last one. */
	job?: Job;
	scanned?: ScanProgress;
	/** Each finding that was sent to the server has its outcome here, by id. */
	results: Record< string, Outcome | undefined >;
	copies: Copy[];
	copiesError?: string;
	scan: ( options: ScanOptions ) => void;
	clearScan: () => void;
	convert: ( findings: Finding[] ) => void;
	undo: ( copies: Copy[] ) => void;
	discard: ( items: Item[] ) => void;
	stop: () => void;
}

// A pattern is deleted only once nothing shows it, and one that holds another is the newer.
const inUndoOrder = ( copies: Copy[] ): Copy[] => [
	...copies.filter( ( { setKey } ) => ! setKey ),
	...copies.filter( ( { setKey } ) => setKey ).reverse(),
];

function useUnloadWarning( isEnabled: boolean ): void {
	useEffect( () => {
		const warn = ( event: Event ): void => event.preventDefault();
		if ( isEnabled ) {
			window.addEventListener( 'beforeunload', warn );
		}
		return () => window.removeEventListener( 'beforeunload', warn );
	}, [ isEnabled ] );
}

export function useScreenState(): ScreenState {
	const [ job, setJob ] = useState< Job >();
	const [ scanned, setScanned ] = useState< ScanProgress >();
	const [ results, setResults ] = useState< ScreenState[ 'results' ] >( {} );
	const [ copies, setCopies ] = useState< Copy[] >( [] );
	const [ copiesError, setCopiesError ] = useState< string >();
	const stopperRef = useRef< Stopper >();

	async function loadCopies(): Promise< void > {
		try {
			setCopies( await allCopies() );
			setCopiesError( undefined );
		} catch ( error ) {
			// The job's report and WordPress's dialog already say that the login has ended.
			if ( ! isLoginError( error ) ) {
				setCopiesError( errorMessage( error ) );
			}
		}
	}
	useEffect( () => {
		loadCopies();
	}, [] );
	useUnloadWarning( !! job?.isRunning && job.task !== 'scan' );

	const updateJob = ( changes: Partial< Job > ): void =>
		setJob( ( current ) => current && { ...current, ...changes } );

	function start( task: Task, total: number ): Stopper {
		setJob( { task, total, done: 0, isRunning: true, outcomes: [] } );
		stopperRef.current = new Stopper(
			task === 'scan' ? 0 : WRITE_GRACE_PERIOD
		);
		return stopperRef.current;
	}

	function clearScan(): void {
		setJob( undefined );
		setScanned( undefined );
		setResults( {} );
	}

	async function runScan( options: ScanOptions ): Promise< void > {
		clearScan();
		const stopper = start( 'scan', 0 );
		const readPages = async (): Promise< void > => {
			for await ( const progress of scan( options ) ) {
				if ( stopper.isStopped ) {
					return;
				}
				setScanned( progress );
				updateJob( { done: progress.checked, total: progress.total } );
			}
		};
		try {
			await stopper.waitFor( readPages() );
		} catch ( error ) {
			if ( ! stopper.isStopped ) {
				updateJob( { error: errorMessage( error ) } );
			}
		}
		updateJob( { isRunning: false } );
	}

	async function runBatch< T extends Item >(
		task: Task,
		items: T[],
		act: ( item: T ) => Promise< unknown >
	): Promise< void > {
		const stopper = start( task, items.length );
		const outcomes: Outcome[] = [];

		for await ( const outcome of runOneByOne( items, ( item ) =>
			stopper.waitFor( act( item ) )
		) ) {
			const { id } = outcome.item;
			outcomes.push( outcome );
			updateJob( { done: outcomes.length } );
			if ( task === 'convert' ) {
				setResults( ( all ) => ( { ...all, [ id ]: outcome } ) );
			}
			if ( stopper.isStopped ) {
				break;
			}
		}
		// The list is loaded again because a request that seemed to fail may have been carried out.
		await Promise.allSettled( [ stopper.waitFor( loadCopies() ) ] );
		updateJob( { isRunning: false, outcomes } );
	}

	async function undoCopy( copy: Copy ): Promise< void > {
		await undo( copy );
		const id = copy.setKey ? findingIdOfSet( copy.setKey ) : copy.id;
		setResults( ( all ) => ( { ...all, [ id ]: undefined } ) );
	}

	return {
		job,
		scanned,
		results,
		copies,
		copiesError,
		scan: runScan,
		clearScan,
		convert: ( findings ) => runBatch( 'convert', findings, createSaver() ),
		undo: ( items ) => runBatch( 'undo', inUndoOrder( items ), undoCopy ),
		discard: ( items ) =>
			runBatch( 'discard', items, ( { id } ) => discard( id ) ),
		stop() {
			stopperRef.current?.stop();
			updateJob( { wasStopped: true } );
		},
	};
}
