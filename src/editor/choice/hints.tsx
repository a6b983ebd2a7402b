import { __, sprintf } from '@wordpress/i18n';

import { Hint } from '../hint';
import { labelOf, valueOf } from './attributes';
import type { Choice } from './use-choice';

function optionHints( { options, filters }: Choice ): string[] {
	const values = options.map( valueOf );
	const repeated = new Set(
		values.filter(
			( value, index ) => value && values.indexOf( value ) !== index
		)
	);
	// In a filter, one empty value is the way to show every topic.
	const empty = options
		.filter( ( option ) => ! valueOf( option ) )
		.slice( filters ? 1 : 0 );

	return [
		...[ ...repeated ].map( ( value ) =>
			sprintf(
				/* translators: %s: An option's value. */
				__(
					'More than one option has the value “%s”, so they cannot be told apart.',
					'pleat'
				),
				value
			)
		),
		...empty.map( ( option ) =>
			sprintf(
				/* translators: %s: An option's label. */
				__(
					'“%s” has an empty value, so choosing it sends nothing.',
					'pleat'
				),
				labelOf( option )
			)
		),
	];
}

function topicHints(
	{ topics, options, isAutomatic, hasRelated }: Choice,
	isActive: boolean
): string[] {
	if ( hasRelated ) {
		return isAutomatic
			? [
					__(
						'Visitors also get the topics of the related questions.',
						'pleat'
					),
				]
			: [];
	}
	if ( isAutomatic ) {
		if ( topics?.length === 0 ) {
			return [
				__(
					'Give panels topics in their settings, and they are listed here. Panels from a Query Loop bring their posts’ terms: choose which in the accordion’s settings.',
					'pleat'
				),
			];
		}
		return isActive
			? [
					__(
						'This lists the accordion’s topics until you add options of your own.',
						'pleat'
					),
				]
			: [];
	}

	return options
		.filter(
			( option ) =>
				isActive &&
				topics &&
				valueOf( option ) &&
				! topics.includes( valueOf( option ) )
		)
		.map( ( option ) =>
			sprintf(
				/* translators: %s: An option's value. */
				__(
					'No panel here has the topic “%s”. To show every topic, turn on the option’s “Empty value”.',
					'pleat'
				),
				valueOf( option )
			)
		);
}

export function ChoiceHints( {
	choice,
	isActive,
}: {
	choice: Choice;
	isActive: boolean;
} ): JSX.Element {
	const hints = new Set( [
		...optionHints( choice ),
		...topicHints( choice, isActive ),
	] );
	if ( ! choice.options.length && ! isActive ) {
		hints.add(
			__(
				'Visitors will not see this until an option has a label.',
				'pleat'
			)
		);
	}
	return (
		<>
			{ [ ...hints ].map( ( hint ) => (
				<Hint key={ hint }>{ hint }</Hint>
			) ) }
		</>
	);
}
