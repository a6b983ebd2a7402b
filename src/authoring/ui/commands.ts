/**
 * Adds the accordion’s actions to the command palette.
 */
import { useCommandLoader } from '@wordpress/commands';
import { useSelect } from '@wordpress/data';
import { useMemo } from '@wordpress/element';
import { tool } from '@wordpress/icons';

import { blockSelectors } from '../../editor/wordpress';
import { actionsFor } from './actions';

// WordPress calls this only while the palette is open.
function useAccordionCommands(): { commands: object[]; isLoading: boolean } {
	const selected = useSelect(
		( select ) => blockSelectors( select ).getSelectedBlockClientIds()[ 0 ],
		[]
	);
	const commands = useMemo(
		() =>
			actionsFor( selected )
				.flat()
				.filter( ( { isPossible } ) => isPossible )
				.map( ( { name, command, run } ) => ( {
					name: `pleat/${ name }`,
					label: command,
					keywords: [ 'pleat', 'faq' ],
					icon: tool,
					callback( { close }: { close: () => void } ) {
						close();
						// As it closes, the palette puts the focus, and so the selection, back where it was.
						window.setTimeout( run );
					},
				} ) ),
		[ selected ]
	);
	return { commands, isLoading: false };
}

export function Commands(): null {
	useCommandLoader( {
		name: 'pleat/authoring',
		hook: useAccordionCommands,
	} );
	return null;
}
