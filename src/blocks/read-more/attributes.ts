import type { BlockEditProps } from '@wordpress/blocks';

export type ReadMoreProps = BlockEditProps< {
	moreLabel?: string;
	lessLabel?: string;
	previewHeight: number;
	openByDefault: boolean;
	buttonPosition: 'before' | 'after';
	group?: string;
	focusOnOpen: boolean;
	openFromWidth: number;
} >;
