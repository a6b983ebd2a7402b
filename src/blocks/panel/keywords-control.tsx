import { FormTokenField } from '@wordpress/components';
import { __ } from '@wordpress/i18n';

import { SIZING } from '../../editor/settings';
import { storedText, textList } from '../../editor/text';
import type { PanelProps } from './attributes';

export function KeywordsControl( {
	attributes,
	setAttributes,
}: PanelProps ): JSX.Element {
	return (
		<>
			<FormTokenField
				{ ...SIZING }
				label={ __( 'Search keywords', 'pleat' ) }
				value={ textList( attributes.keywords ) }
				saveTransform={ ( typed ) => typed.trim() }
				onChange={ ( tokens ) => {
					const keywords = [ ...new Set( tokens.map( String ) ) ].map(
						storedText
					);
					setAttributes( {
						keywords: keywords.length ? keywords : undefined,
					} );
				} }
				tokenizeOnBlur
			/>
			<p className="pleat-editor-help">
				{ __(
					'Other words that find this panel, such as “money back” for a refund. They are never shown.',
					'pleat'
				) }
			</p>
		</>
	);
}
