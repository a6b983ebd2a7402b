/**
 * Tells the author what a conversion did.
 */
import type { Block } from '@wordpress/blocks';
import { dispatch, useSelect } from '@wordpress/data';
import { useEffect } from '@wordpress/element';
import { store as noticesStore } from '@wordpress/notices';

import { blockSelectors } from '../../editor/wordpress';
import type { Conversion } from '../model/types';
import { isSealed } from '../model/stored';
import { outOfReachIn, problemWith } from './problems';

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

// The switcher can only leave Accordion out of its list, so the cause is given on selection.
function explain( clientId: string | null ): void {
	const block = clientId && blockSelectors().getBlock( clientId );
	const problems = block
		? [
				...problemWith( block ),
				...( isSealed( block ) ? outOfReachIn( block ) : [] ),
			]
		: [];
	if ( problems.length ) {
		dispatch( noticesStore ).createInfoNotice( sentences( problems ), {
			id: 'pleat/unreadable',
			type: 'snackbar',
		} );
	}
}

export function useReports(): void {
	const { inserted, selected } = useSelect( ( select ) => {
		const store = blockSelectors( select );
		return {
			selected: store.getSelectedBlockClientId(),
			inserted:
				waiting && store.getBlockName( waiting.blocks[ 0 ].clientId )
					? waiting
					: undefined,
		};
	}, [] );

	useEffect( () => explain( selected ), [ selected ] );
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
