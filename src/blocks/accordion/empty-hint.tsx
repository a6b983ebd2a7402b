import { Button } from '@wordpress/components';
import { useSelect } from '@wordpress/data';
import { doAction } from '@wordpress/hooks';
import { __ } from '@wordpress/i18n';

import { PANEL } from '../../editor/filtering';
import { Hint } from '../../editor/hint';
import { PATTERN, RELATED } from '../../editor/panels-among';
import { blockSelectors } from '../../editor/wordpress';
import { isEmpty } from '../panel/typing';

/** The dialogs listen for these, since a block cannot import from src/authoring. */
export const OPEN_IMPORT = 'pleat.openImport';
export const OPEN_SHARED_QUESTIONS = 'pleat.openSharedQuestions';

// Tells the author of an empty accordion that it need not be typed.
export function EmptyHint( {
	clientId,
}: {
	clientId: string;
} ): JSX.Element | null {
	const isBlank = useSelect(
		( select ) =>
			blockSelectors( select )
				.getBlocks( clientId )
				.every( ( block ) =>
					block.name === PANEL
						? isEmpty( block )
						: ! block.innerBlocks.length &&
							! [ PATTERN, RELATED ].includes( block.name )
				),
		[ clientId ]
	);
	const canAddShared = useSelect(
		( select ) =>
			isBlank &&
			blockSelectors( select ).canInsertBlockType( PATTERN, clientId ),
		[ clientId, isBlank ]
	);
	return isBlank ? (
		<Hint isNeutral>
			{ __(
				'Already have an FAQ? Paste all of it into the empty title.',
				'pleat'
			) }
			<Button
				variant="link"
				onClick={ () => doAction( OPEN_IMPORT, clientId ) }
			>
				{ __( 'Import a file…', 'pleat' ) }
			</Button>
			{ canAddShared && (
				<Button
					variant="link"
					onClick={ () =>
						doAction( OPEN_SHARED_QUESTIONS, clientId )
					}
				>
					{ __( 'Add shared questions', 'pleat' ) }
				</Button>
			) }
		</Hint>
	) : null;
}
