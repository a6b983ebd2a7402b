import type { ReactNode } from 'react';

interface OptionPartsProps {
	isListbox: boolean;
	isChosen: boolean;
	children: ReactNode;
}

// What the stylesheets look for on an option's root.
export const optionState = (
	isChosen: boolean,
	isDisabled?: boolean
): Record< string, string | undefined > => ( {
	className: `wp-block-pleat-option${ isChosen ? ' is-checked' : '' }`,
	'data-state': isChosen ? 'checked' : 'unchecked',
	'data-disabled': isDisabled ? '' : undefined,
} );

export function OptionParts( {
	isListbox,
	isChosen,
	children,
}: OptionPartsProps ): JSX.Element {
	return (
		<>
			{ /* Disabled, so that the caret passes it by. */ }
			{ ! isListbox && (
				<input type="radio" checked={ isChosen } disabled aria-hidden />
			) }
			{ children }
		</>
	);
}
