import { BlockControls, useBlockEditingMode } from '@wordpress/block-editor';
import { ToolbarButton } from '@wordpress/components';
import { __ } from '@wordpress/i18n';

import { icon } from '../../editor/icons';
import { BlockSettings } from '../../editor/settings';
import type { Setting } from '../../editor/settings';
import type { PanelAttributes, PanelProps } from './attributes';
import metadata from './block.json';
import { CopyLink } from './copy-link';
import { foldLabel } from './heading';
import type { Folding } from './heading';
import { IconControl, useHasIcons } from './icon-control';
import { ImageControl } from './image-control';
import { KeywordsControl } from './keywords-control';
import { LinkSetting } from './link';
import { TopicsControl } from './topics-control';

export function Controls( props: PanelProps & Folding ): JSX.Element {
	const { attributes, setAttributes, isFolded, onFold } = props;
	const isEditable = useBlockEditingMode() === 'default';
	const iconSetting: Setting< PanelAttributes > = {
		name: 'iconName',
		label: __( 'Icon', 'pleat' ),
		control: <IconControl { ...props } />,
	};
	const hasIcons = useHasIcons();

	return (
		<>
			<BlockControls group="other">
				<ToolbarButton
					icon={ icon(
						isFolded
							? 'M8 8l4-4 4 4M5 12h14M8 16l4 4 4-4'
							: 'M8 4l4 4 4-4M5 12h14M8 20l4-4 4 4'
					) }
					label={ foldLabel( isFolded ) }
					onClick={ onFold }
				/>
				{ isEditable && <CopyLink { ...props } /> }
			</BlockControls>
			<BlockSettings
				{ ...{ metadata, attributes, setAttributes } }
				settings={ [
					{
						name: 'openByDefault',
						label: __( 'Open by default', 'pleat' ),
						common: true,
					},
					{
						name: 'topics',
						label: __( 'Topics', 'pleat' ),
						control: <TopicsControl { ...props } />,
						common: true,
					},
					{
						name: 'keywords',
						label: __( 'Search keywords', 'pleat' ),
						control: <KeywordsControl { ...props } />,
					},
					{
						name: 'subtitle',
						label: __( 'Subtitle', 'pleat' ),
						help: __(
							'Shows under the title, also while the panel is closed.',
							'pleat'
						),
					},
					{ name: 'badge', label: __( 'Badge', 'pleat' ) },
					...( hasIcons ? [ iconSetting ] : [] ),
					{
						name: 'imageId',
						label: __( 'Image', 'pleat' ),
						control: <ImageControl { ...props } />,
					},
					{
						name: 'linkUrl',
						pair: 'linkLabel',
						label: __( 'Link beside the title', 'pleat' ),
						control: <LinkSetting { ...props } />,
					},
					{
						name: 'disabled',
						label: __( 'Disabled', 'pleat' ),
						help: __(
							'Visitors cannot open or close it. The content is still in the page, and prints.',
							'pleat'
						),
					},
				] }
			/>
		</>
	);
}
