/**
 * Which panels the author has folded. That is their view, and is never stored.
 */
import { useSyncExternalStore } from '@wordpress/element';

const folded = new Set< string >();
const listeners = new Set< () => void >();

function subscribe( listener: () => void ): () => void {
	listeners.add( listener );
	return () => listeners.delete( listener );
}

export const isFoldedPanel = ( panel: string ): boolean => folded.has( panel );

export function setFolded( panels: string[], isFolded: boolean ): void {
	for ( const panel of panels ) {
		if ( isFolded ) {
			folded.add( panel );
		} else {
			folded.delete( panel );
		}
	}
	listeners.forEach( ( listener ) => listener() );
}

export const useIsFolded = ( panel: string ): boolean =>
	useSyncExternalStore( subscribe, () => isFoldedPanel( panel ) );
