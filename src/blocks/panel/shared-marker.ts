import { createContext } from '@wordpress/element';

/** The label beside each title of the shared questions that are around a panel. */
export const SharedMarker = createContext< string | undefined >( undefined );
