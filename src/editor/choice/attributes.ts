import type { BlockEditProps } from '@wordpress/blocks';

import { typedText } from '../text';

export const OPTION = 'pleat/option';
export const LISTBOX = 'pleat/listbox';
export const RADIO_GROUP = 'pleat/radio-group';

/** Those of Radio Group and Listbox, which are the same. */
export type ChoiceAttributes = {
	label?: string;
	hideLabel: boolean;
	description?: string;
	name?: string;
	value?: string;
	required: boolean;
	disabled: boolean;
	orientation: 'vertical' | 'horizontal';
	target?: string;
	className?: string;
};

export type OptionAttributes = {
	label?: string;
	value?: string;
	description?: string;
	disabled?: boolean;
};

export type ChoiceProps = BlockEditProps< ChoiceAttributes > & { name: string };

/** The attributes of the Topic Filter variation. */
export const TOPIC_FILTER = {
	orientation: 'horizontal',
	className: 'is-style-pills',
};

/** Pills are there to filter, unless they have a name to send with a form. */
export const isTopicFilter = ( {
	className,
	name,
}: Partial< ChoiceAttributes > ): boolean =>
	! name && !! className?.split( ' ' ).includes( TOPIC_FILTER.className );

// As the server reads them: includes/blocks/option.php.
export const valueOf = ( option: OptionAttributes ): string =>
	typedText( option.value ?? option.label );

export const labelOf = ( option: OptionAttributes ): string =>
	typedText( option.label ) || valueOf( option );

export const chosenOf = < Option extends OptionAttributes >(
	options: Option[],
	value?: string
): Option | undefined =>
	options.find( ( option ) => valueOf( option ) === typedText( value ) ) ??
	options.find( ( option ) => ! valueOf( option ) );
