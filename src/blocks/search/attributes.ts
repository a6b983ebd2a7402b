import type { BlockEditProps } from '@wordpress/blocks';

export type SearchAttributes = {
	label?: string;
	hideLabel: boolean;
	placeholder?: string;
	target?: string;
	match: 'best' | 'all';
	scope: 'page' | 'site';
	emptyText?: string;
};

export type SearchProps = BlockEditProps< SearchAttributes >;
