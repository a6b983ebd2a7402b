import { Button, ToolbarDropdownMenu } from '@wordpress/components';
import { useSelect } from '@wordpress/data';
import { __, sprintf } from '@wordpress/i18n';
import {
	headingLevel2,
	headingLevel3,
	headingLevel4,
	headingLevel5,
	headingLevel6,
	paragraph,
} from '@wordpress/icons';

import { Hint } from '../../editor/hint';
import { blockSelectors } from '../../editor/wordpress';
import type { AccordionProps } from './attributes';
import { levelBefore } from './outline';

const ICONS = new Map( [
	[ 2, headingLevel2 ],
	[ 3, headingLevel3 ],
	[ 4, headingLevel4 ],
	[ 5, headingLevel5 ],
	[ 6, headingLevel6 ],
	[ 0, paragraph ],
] );

// Core's own menu calls level 0 a paragraph, which a title is not.
export function HeadingLevel( {
	value,
	onChange,
}: {
	value: number;
	onChange: ( level: number ) => void;
} ): JSX.Element {
	return (
		<ToolbarDropdownMenu
			label={ __( 'Change heading level', 'pleat' ) }
			icon={ ICONS.get( value ) ?? headingLevel3 }
			controls={ [ ...ICONS ].map( ( [ level, icon ] ) => ( {
				icon,
				title: level
					? /* translators: %d: A heading level, from 2 to 6. */
						sprintf( __( 'Heading %d', 'pleat' ), level )
					: __( 'No heading', 'pleat' ),
				role: 'menuitemradio',
				isActive: level === value,
				onClick: () => onChange( level ),
			} ) ) }
		/>
	);
}

export function SkippedLevelHint( {
	attributes: { headingLevel },
	clientId,
	setAttributes,
}: AccordionProps ): JSX.Element | null {
	const before = useSelect(
		( select ) => levelBefore( blockSelectors( select ), clientId ),
		[ clientId ]
	);
	if ( headingLevel <= before + 1 ) {
		return null;
	}

	return (
		<Hint>
			{ sprintf(
				/* translators: 1: The titles' heading level. 2: The level of the heading before them. */
				__(
					'These H%1$d titles follow an H%2$d, which skips a level.',
					'pleat'
				),
				headingLevel,
				before
			) }
			<Button
				variant="link"
				onClick={ () => setAttributes( { headingLevel: before + 1 } ) }
			>
				{
					/* translators: %d: A heading level, from 2 to 6. */
					sprintf( __( 'Use H%d', 'pleat' ), before + 1 )
				}
			</Button>
		</Hint>
	);
}
