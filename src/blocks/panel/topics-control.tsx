import { FormTokenField } from '@wordpress/components';
import { useRegistry } from '@wordpress/data';
import { __ } from '@wordpress/i18n';

import { topicsIn } from '../../editor/filtering';
import { SIZING } from '../../editor/settings';
import { storedText, textList } from '../../editor/text';
import type { PanelProps } from './attributes';

export function TopicsControl( {
	attributes,
	setAttributes,
}: PanelProps ): JSX.Element {
	// No other panel changes while this one is selected, so there is nothing to subscribe to.
	const inUse = topicsIn( useRegistry().select );
	const own = textList( attributes.topics );

	// "shipping" beside "Shipping" would be a second topic.
	const spelledAsInUse = ( typed: string ): string =>
		inUse.find(
			( topic ) => topic.toLowerCase() === typed.toLowerCase()
		) ?? typed;

	return (
		<>
			<FormTokenField
				{ ...SIZING }
				label={ __( 'Topics', 'pleat' ) }
				value={ own }
				suggestions={ inUse.filter(
					( topic ) => ! own.includes( topic )
				) }
				saveTransform={ ( typed ) => typed.trim() }
				onChange={ ( tokens ) => {
					const topics = tokens
						.map( String )
						.map( ( topic ) =>
							own.includes( topic )
								? topic
								: spelledAsInUse( topic )
						);
					setAttributes( {
						topics: topics.length
							? [ ...new Set( topics ) ].map( storedText )
							: undefined,
					} );
				} }
				tokenizeOnBlur
				__experimentalExpandOnFocus={ inUse.length > own.length }
			/>
			<p className="pleat-editor-help">
				{ __(
					'Subjects such as “Shipping”, which visitors choose from in a topic filter.',
					'pleat'
				) }
			</p>
		</>
	);
}
