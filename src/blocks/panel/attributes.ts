import type { BlockEditProps } from '@wordpress/blocks';

import type { Styled } from '../../editor/css';
import type { Title } from '../../editor/text';

export type PanelAttributes = {
	anchor?: string;
	title?: Title;
	openByDefault: boolean;
	disabled: boolean;
	subtitle?: string;
	badge?: string;
	imageId?: number;
	iconName?: string;
	linkLabel?: string;
	linkUrl?: string;
	topics?: string[];
	keywords?: string[];
	style?: Styled[ 'style' ];
	metadata?: {
		name?: string;
		bindings?: { title?: { source?: string } };
	};
};

export type PanelProps = BlockEditProps< PanelAttributes >;
