/**
 * Tells the author what a conversion did.
 */
import type { Block } from '@wordpress/blocks';
import { dispatch, useSelect } from '@wordpress/data';
import { useEffect } from '@wordpress/element';
import { store as noticesStore } from '@wordpress/notices';

import { blockSelectors } from './wordpress';

interface Conversion {
	blocks: Block[];
	notes: string[];
}

const REPORT = 'pleat/converted';

export const sentences = ( messages: string[] ): string =>
	[ ...new Set( messages ) ].join( ' ' );

export function report(
	status: 'success' | 'warning' | 'info',
	messages: string[]
): void {
	dispatch( noticesStore ).createNotice( status, sentences( messages ), {
		id: REPORT,
	} );
}

export function removeReport(): void {
	dispatch( noticesStore ).removeNotice( REPORT );
}

let waiting: Conversion | undefined;

/** A transform also runs for the switcher's preview, so its notes wait until its blocks are in the post. */
export function reportOnceInserted( conversion: Conversion ): Block[] {
	if ( conversion.notes.length ) {
		waiting = conversion;
	}
	return conversion.blocks;
}

export function useReportOfInserted(): void {
	const inserted = useSelect( ( select ) => {
		// useSelect subscribes only to the stores that are selected from.
		const store = blockSelectors( select );
		return waiting && store.getBlockName( waiting.blocks[ 0 ].clientId )
			? waiting
			: undefined;
	}, [] );

	useEffect( () => {
		if ( ! inserted ) {
			return;
		}
		report( 'info', inserted.notes );
		// After Undo, the report is no longer true.
		return () => {
			if ( waiting === inserted ) {
				removeReport();
			}
		};
	}, [ inserted ] );
}
