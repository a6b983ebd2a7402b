import { RichText, useBlockProps } from '@wordpress/block-editor';
import { __, _x } from '@wordpress/i18n';

import { FieldLabel } from '../../editor/field-label';
import { LabelField } from '../../editor/label-field';
import type { SearchProps } from './attributes';
import { Inspector } from './inspector';
import { ReachHint } from './reach-hint';

const FORMATS = [ 'core/bold', 'core/italic', 'core/code', 'core/link' ];

function EmptyText( { attributes, setAttributes }: SearchProps ): JSX.Element {
	const label = __( 'When nothing is found', 'pleat' );
	return (
		<div className="pleat-editor-empty-text">
			<span className="pleat-editor-marker" contentEditable={ false }>
				{ label }
			</span>
			<RichText
				identifier="emptyText"
				tagName="div"
				aria-label={ label }
				placeholder={ __(
					'No answers match. Try other words, or widen your search.',
					'pleat'
				) }
				value={ attributes.emptyText ?? '' }
				onChange={ ( html: string ) =>
					setAttributes( { emptyText: html || undefined } )
				}
				allowedFormats={ FORMATS }
			/>
		</div>
	);
}

export function Edit( props: SearchProps ): JSX.Element {
	const { attributes, setAttributes, isSelected } = props;

	return (
		<div { ...useBlockProps( { className: 'pleat-field' } ) }>
			<Inspector { ...props } />
			<FieldLabel
				{ ...props }
				fallback={ _x( 'Search', 'field label', 'pleat' ) }
			/>
			<div className="wp-block-pleat-search__control">
				<div className="wp-block-pleat-search__input">
					<LabelField
						identifier="placeholder"
						className="pleat-editor-placeholder"
						label={ __( 'Placeholder', 'pleat' ) }
						fallback={
							isSelected
								? __( 'Optional placeholder…', 'pleat' )
								: ''
						}
						value={ attributes.placeholder }
						onChange={ ( placeholder ) =>
							setAttributes( { placeholder } )
						}
					/>
				</div>
			</div>
			{ ( isSelected || attributes.emptyText ) && (
				<EmptyText { ...props } />
			) }
			<ReachHint { ...props } />
		</div>
	);
}
