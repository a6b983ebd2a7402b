import { useBlockProps, useInnerBlocksProps } from '@wordpress/block-editor';
import { useSelect } from '@wordpress/data';
import { __ } from '@wordpress/i18n';

import { WIDE_LAYOUT } from '../../editor/alignments';
import { LabelField } from '../../editor/label-field';
import { blockSelectors } from '../../editor/wordpress';
import type { ReadMoreProps } from './attributes';
import { Inspector } from './inspector';

const INNER_BLOCKS = {
	template: [ [ 'core/paragraph' ] ],
	templateInsertUpdatesSelection: true,
	layout: WIDE_LAYOUT,
} as Parameters< typeof useInnerBlocksProps >[ 1 ];

export function Edit( props: ReadMoreProps ): JSX.Element {
	const { attributes, clientId, isSelected, setAttributes } = props;
	const { buttonPosition, previewHeight } = attributes;
	const bodyProps = useInnerBlocksProps(
		{ className: 'wp-block-pleat-read-more__body is-layout-flow' },
		INNER_BLOCKS
	);

	// WordPress gives the caret to a new block's first text field, and adds its
	// paragraph a moment later. So the label waits for that paragraph.
	const hasContent = useSelect(
		( select ) => blockSelectors( select ).getBlockCount( clientId ) > 0,
		[ clientId ]
	);
	const control = hasContent && (
		<div className="wp-block-pleat-read-more__control">
			<span className="wp-block-pleat-read-more__trigger">
				<LabelField
					identifier="moreLabel"
					className="pleat-editor-label"
					label={ __( 'Label while closed', 'pleat' ) }
					fallback={ __( 'Read more', 'pleat' ) }
					value={ attributes.moreLabel }
					onChange={ ( moreLabel ) => setAttributes( { moreLabel } ) }
				/>
			</span>
			{ isSelected && (
				<span className="wp-block-pleat-read-more__trigger is-open">
					<LabelField
						identifier="lessLabel"
						className="pleat-editor-label"
						label={ __( 'Label while open', 'pleat' ) }
						fallback={ __( 'Read less', 'pleat' ) }
						value={ attributes.lessLabel }
						onChange={ ( lessLabel ) =>
							setAttributes( { lessLabel } )
						}
					/>
				</span>
			) }
			{ attributes.openByDefault && (
				<span className="pleat-editor-marker">
					{ __( 'Open by default', 'pleat' ) }
				</span>
			) }
		</div>
	);

	return (
		<div { ...useBlockProps() }>
			<Inspector { ...props } />
			{ buttonPosition === 'before' && control }
			<div className="wp-block-pleat-read-more__content">
				<div { ...bodyProps } />
				{ previewHeight > 0 && (
					<div
						className="pleat-editor-cut"
						style={ { top: previewHeight } }
						contentEditable={ false }
					>
						<span className="pleat-editor-marker">
							{ __( 'Preview ends here', 'pleat' ) }
						</span>
					</div>
				) }
			</div>
			{ buttonPosition === 'after' && control }
		</div>
	);
}
