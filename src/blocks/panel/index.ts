import { addFilter } from '@wordpress/hooks';
import { __ } from '@wordpress/i18n';

import { icon } from '../../editor/icons';
import { registerLoopPosts } from '../../editor/loop-posts';
import { registerBlock } from '../../editor/register';
import { plainText } from '../../editor/text';
import { withAnswerPrompt } from './answer-prompt';
import type { PanelAttributes } from './attributes';
import metadata from './block.json';
import { deprecated } from './deprecated';
import { Edit } from './edit';
import { registerPostTitleSource } from './post-title';
import { save } from './save';

registerLoopPosts();
registerPostTitleSource();
addFilter( 'editor.BlockEdit', 'pleat/answer-prompt', withAnswerPrompt );

registerBlock( metadata, {
	icon: icon( 'M4 6.75h9M16 7.75l2-2 2 2M4.75 11.75h14.5v7.5H4.75z' ),
	edit: Edit,
	save,
	deprecated,
	example: {
		attributes: { title: __( 'Do you ship abroad?', 'pleat' ) },
		innerBlocks: [
			{
				name: 'core/paragraph',
				attributes: {
					content: __(
						'Yes, to more than forty countries.',
						'pleat'
					),
				},
			},
		],
	},
	__experimentalLabel: (
		attributes: PanelAttributes,
		{ context }: { context: string }
	) =>
		[ 'list-view', 'breadcrumb', 'accessibility' ].includes( context )
			? attributes.metadata?.name || plainText( attributes.title )
			: undefined,
} );
