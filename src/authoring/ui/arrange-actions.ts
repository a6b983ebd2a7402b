/**
 * The actions that sort, split and join.
 */
import type { Block } from '@wordpress/blocks';
import { __, _n, sprintf } from '@wordpress/i18n';

import { ACCORDION, PANEL } from '../../editor/filtering';
import { pointAfter, shownPanelsAmong } from '../../editor/panels';
import { blockSelectors } from '../../editor/wordpress';
import {
	defaultShownCount,
	hasShowMore,
	joinAccordions,
	neighbourOf,
	showMoreFrom,
	sortPanels,
	splitAt,
} from '../arranging/arranging';
import type { Action, ActionContext } from './action';
import { showSnackbar } from './snackbar';

// includes/integrations/editor.php sets this. The admin page’s own language is
// the author’s, which may differ from the site’s.
const siteLocale = (): string | undefined =>
	( window as { pleatLocale?: string } ).pleatLocale;

const canReorder = ( blocks: Block[] ): boolean =>
	blocks.length > 1 &&
	blockSelectors().canMoveBlocks(
		blocks.map( ( { clientId } ) => clientId )
	);

export function sortAction( {
	accordion,
	panels,
	entries,
}: ActionContext ): Action {
	return {
		name: 'sort',
		label: __( 'Sort by title', 'pleat' ),
		command: __( 'Accordion: Sort panels by title', 'pleat' ),
		info:
			entries.length > panels.length
				? __(
						'Shared questions stay as they are. Sort them in their original.',
						'pleat'
					)
				: undefined,
		isPossible: canReorder( panels ),
		isAlwaysListed: true,
		run: () =>
			showSnackbar(
				sortPanels( accordion, siteLocale() )
					? __( 'Panels sorted by title.', 'pleat' )
					: __( 'The panels are already in order.', 'pleat' )
			),
	};
}

export function splitActions( {
	accordion,
	entries,
	position,
}: ActionContext ): Action[] {
	const store = blockSelectors();
	const cut = position > 0 ? position : defaultShownCount( entries.length );
	const shownCount = shownPanelsAmong(
		store,
		entries.slice( 0, cut )
	).length;

	return [
		{
			name: 'top-questions',
			label: __( 'Make “Top questions”', 'pleat' ),
			command: __(
				'Accordion: Make “Top questions”, with “Show more”',
				'pleat'
			),
			info: sprintf(
				/* translators: %d: A number of panels. */
				_n(
					'Shows %d, then “Show more”.',
					'Shows %d, then “Show more”.',
					shownCount,
					'pleat'
				),
				shownCount
			),
			isPossible:
				canReorder( entries ) &&
				! hasShowMore( store.getBlocks( accordion ) ) &&
				store.canInsertBlockType( 'pleat/read-more', accordion ),
			run: () => showMoreFrom( accordion, entries[ cut ].clientId ),
		},
		{
			name: 'split',
			label: __( 'Split before this panel', 'pleat' ),
			command: __( 'Accordion: Split before this panel', 'pleat' ),
			isPossible:
				canReorder( entries ) &&
				position > 0 &&
				entries
					.slice( position )
					.every( ( { clientId } ) =>
						store.canRemoveBlock( clientId )
					) &&
				store.canInsertBlockType(
					ACCORDION,
					pointAfter( store, accordion ).root
				),
			run: () => splitAt( accordion, entries[ position ].clientId ),
		},
	];
}

export function joinActions( { accordion }: ActionContext ): Action[] {
	const store = blockSelectors();
	const joins = (
		first?: string,
		second?: string
	): Pick< Action, 'isPossible' | 'run' > => ( {
		isPossible:
			!! first &&
			!! second &&
			store.canRemoveBlock( second ) &&
			store.canInsertBlockType( PANEL, first ),
		run: () => joinAccordions( first!, second! ),
	} );
	return [
		{
			name: 'join-previous',
			label: __( 'Join with previous accordion', 'pleat' ),
			command: __( 'Accordion: Join with previous', 'pleat' ),
			...joins( neighbourOf( accordion, -1 ), accordion ),
		},
		{
			name: 'join-next',
			label: __( 'Join with next accordion', 'pleat' ),
			command: __( 'Accordion: Join with next', 'pleat' ),
			...joins( accordion, neighbourOf( accordion, 1 ) ),
		},
	];
}
