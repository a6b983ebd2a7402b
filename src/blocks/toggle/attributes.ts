import type { BlockEditProps } from '@wordpress/blocks';
import { __ } from '@wordpress/i18n';

export type ToggleAttributes = {
	label?: string;
	openLabel?: string;
	action: 'toggle' | 'open' | 'close';
	targets?: string[];
};

export type ToggleProps = BlockEditProps< ToggleAttributes >;

export const expandAll = (): Partial< ToggleAttributes > => ( {
	label: __( 'Expand all', 'pleat' ),
	openLabel: __( 'Collapse all', 'pleat' ),
} );
