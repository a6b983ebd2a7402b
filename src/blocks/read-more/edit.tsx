import { useBlockProps, useInnerBlocksProps } from '@wordpress/block-editor';
import { __ } from '@wordpress/i18n';

import { WIDE_LAYOUT } from '../../editor/alignments';
import { LabelField } from '../../editor/label-field';
import type { ReadMoreProps } from './attributes';
import { Inspector } from './inspector';

const INNER_BLOCKS = {
	template: [ [ 'core/paragraph' ] ],
	templateInsertUpdatesSelection: true,
	layout: WIDE_LAYOUT,
} as Parameters< typeof useInnerBlocksProps >[ 1 ];

export function Edit( props: ReadMoreProps ): JSX.Element {
	const { attributes, isSelected, setAttributes } = props;
	const { buttonPosition, previewHeight } = attributes;
	const bodyProps = useInnerBlocksProps(
		{ className: 'wp-block-pleat-read-more__body is-layout-flow' },
		INNER_BLOCKS
	);

	const control = (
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
