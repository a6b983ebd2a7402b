import { RichText } from '@wordpress/block-editor';

import { PASTE_AS_PLAIN_TEXT } from '../patches/props';
import { htmlToText, storedText, textToHtml } from './text';

interface LabelFieldProps {
	/** The attribute that it edits. */
	identifier: string;
	/** Its name for a screen reader. */
	label: string;
	/** What visitors see while it is empty. */
	fallback: string;
	className: string;
	value?: string;
	onChange: ( text?: string ) => void;
	/** For a block that Enter splits and Backspace joins. */
	onMerge?: unknown;
	onReplace?: unknown;
	onRemove?: unknown;
}

// A label, edited in place and stored as plain text.
export function LabelField( {
	label,
	fallback,
	value,
	onChange,
	...props
}: LabelFieldProps ): JSX.Element {
	return (
		<RichText
			{ ...( props as Pick< LabelFieldProps, 'identifier' > ) }
			tagName="span"
			aria-label={ label }
			placeholder={ fallback }
			value={ textToHtml( value ) }
			// Pasted text may have several lines.
			onChange={ ( html: string ) =>
				onChange(
					storedText( htmlToText( html ).replace( /\n+/g, ' ' ) ) ||
						undefined
				)
			}
			allowedFormats={ [] }
			{ ...{
				withoutInteractiveFormatting: true,
				disableLineBreaks: true,
				...PASTE_AS_PLAIN_TEXT,
			} }
		/>
	);
}
