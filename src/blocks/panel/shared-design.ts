import { createContext } from '@wordpress/element';
import type { CSSProperties } from 'react';

export interface PanelDesign {
	isFaq?: boolean;
	numbered?: boolean;
	titleStyle?: CSSProperties;
	/** The states that have an image for an icon: `closed`, `open` or both. */
	ownIcons?: string;
}

export const NO_ACCORDION: PanelDesign = {};

// What an accordion works out once for all its panels. Block context carries only attributes.
export const SharedDesign = createContext< PanelDesign >( NO_ACCORDION );
