import { SelectControl } from '@wordpress/components';
import { __ } from '@wordpress/i18n';

import { encodingNames } from '../tables/encodings';
import type { Format } from '../tables/files';

/** Lets the author choose a file's encoding and separator. */
export function FileFormat( {
	format,
	onChange,
}: {
	format: Format;
	onChange: ( chosen: Partial< Format > ) => void;
} ): JSX.Element {
	return (
		<div className="pleat-review__choices">
			<SelectControl
				__next40pxDefaultSize
				__nextHasNoMarginBottom
				label={ __( 'Encoding', 'pleat' ) }
				value={ format.encoding }
				options={ Object.entries( encodingNames() ).map(
					( [ value, label ] ) => ( { value, label } )
				) }
				onChange={ ( encoding ) => onChange( { encoding } ) }
			/>
			<SelectControl< string >
				__next40pxDefaultSize
				__nextHasNoMarginBottom
				label={ __( 'Separator', 'pleat' ) }
				value={ format.delimiter }
				options={ [
					{ value: ',', label: __( 'Comma', 'pleat' ) },
					{ value: ';', label: __( 'Semicolon', 'pleat' ) },
					{ value: '\t', label: __( 'Tab', 'pleat' ) },
					{ value: '|', label: __( 'Vertical bar', 'pleat' ) },
					{ value: '', label: __( 'None: not a table', 'pleat' ) },
				] }
				onChange={ ( delimiter ) => onChange( { delimiter } ) }
			/>
		</div>
	);
}
