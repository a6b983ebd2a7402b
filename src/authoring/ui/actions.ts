/**
 * Lists the actions on a whole accordion, for the toolbar’s menu and the
 * command palette.
 */
import type { Block } from '@wordpress/blocks';
import { dispatch } from '@wordpress/data';
import { __ } from '@wordpress/i18n';

import { ACCORDION, accordionOf } from '../../editor/filtering';
import { isFoldedPanel, setFolded } from '../../editor/folding';
import { entriesOf, panelsOf, shownPanelsOf } from '../../editor/panels';
import { TOP_LEVEL } from '../../editor/top-level';
import { blockActions, blockSelectors } from '../../editor/wordpress';
import { pasteToReview } from '../paste/offer';
import { canReviewPanel, panelToReview } from '../review-panel';
import { sharingActions } from '../sharing/actions';
import type { Action, ActionContext } from './action';
import { joinActions, sortAction, splitActions } from './arrange-actions';
import { fieldActions } from './field-actions';
import { exportAction, importAction } from './file-actions';
import { openReview } from './review';

export function showSettings( accordion: string ): void {
	blockActions().selectBlock( accordion, null );
	const sidebars = dispatch( 'core/interface' ) as
		| { enableComplementaryArea: ( scope: string, area: string ) => void }
		| undefined;
	sidebars?.enableComplementaryArea( 'core', 'edit-post/block' );
}

function foldActions( { accordion, panel }: ActionContext ): Action[] {
	const ids = shownPanelsOf( blockSelectors(), accordion ).map(
		( { clientId } ) => clientId
	);
	return [
		{
			name: 'fold',
			label: __( 'Fold all', 'pleat' ),
			command: __( 'Accordion: Fold all panels', 'pleat' ),
			info: __( 'Only while you edit.', 'pleat' ),
			isPossible: ! ids.every( isFoldedPanel ),
			isAlwaysListed: true,
			run() {
				// The caret would keep its panel open.
				if (
					panel &&
					blockSelectors().hasSelectedInnerBlock( panel, true )
				) {
					blockActions().selectionChange( panel, 'title', 0, 0 );
				}
				setFolded( ids, true );
			},
		},
		{
			name: 'unfold',
			label: __( 'Unfold all', 'pleat' ),
			command: __( 'Accordion: Unfold all panels', 'pleat' ),
			isPossible: ids.some( isFoldedPanel ),
			isAlwaysListed: true,
			run: () => setFolded( ids, false ),
		},
	];
}

// It reviews the last paste while that is unedited, and else the selected panel or the last.
function reviewAction( { accordion, panels, panel }: ActionContext ): Action {
	const block = blockSelectors().getBlock(
		panel ?? panels.at( -1 )?.clientId ?? ''
	);
	const subject =
		pasteToReview( panel ?? accordion ) ??
		( block && canReviewPanel( block )
			? panelToReview( block )
			: undefined );
	return {
		name: 'review',
		label: __( 'Review text…', 'pleat' ),
		command: __( 'Accordion: Review which lines are questions', 'pleat' ),
		info: __( 'Choose which lines are questions.', 'pleat' ),
		isPossible: !! subject,
		isAlwaysListed: true,
		run: () => openReview( subject! ),
	};
}

const settingsAction = ( accordion: string, selected: string ): Action => ( {
	name: 'settings',
	label: __( 'Accordion settings', 'pleat' ),
	command: __( 'Accordion: Show its settings', 'pleat' ),
	isPossible:
		selected !== accordion &&
		blockSelectors().getBlockEditingMode( accordion ) === 'default',
	run: () => showSettings( accordion ),
} );

function contextOf( clientId: string ): ActionContext | undefined {
	const store = blockSelectors();
	const accordion =
		store.getBlockName( clientId ) === ACCORDION
			? clientId
			: accordionOf( store, clientId );
	if ( accordion === undefined ) {
		return undefined;
	}
	const around = [ ...store.getBlockParents( clientId ), clientId ];
	const isAround = ( block: Block ): boolean =>
		around.includes( block.clientId );
	const [ panels, entries ] = [
		panelsOf( store, accordion ),
		entriesOf( store, accordion ),
	];
	return {
		accordion,
		panels,
		panel: panels.find( isAround )?.clientId,
		entries,
		position: entries.findIndex( isAround ),
	};
}

/**
 * Returns groups of actions for the accordion around a block. Outside an
 * accordion the only action is importing.
 */
export function actionsFor( selected?: string | null ): Action[][] {
	const clientId = selected ?? TOP_LEVEL;
	const context = contextOf( clientId );
	if ( ! context ) {
		return [ [ importAction() ] ];
	}
	const { accordion } = context;
	const inAndOut = [
		reviewAction( context ),
		importAction( accordion ),
		exportAction( context ),
	];
	if ( accordion === TOP_LEVEL ) {
		return [ foldActions( context ), [ sortAction( context ) ], inAndOut ];
	}
	return [
		foldActions( context ),
		fieldActions( accordion ),
		[
			sortAction( context ),
			...splitActions( context ),
			...joinActions( context ),
		],
		sharingActions( context ),
		inAndOut,
		[ settingsAction( accordion, clientId ) ],
	];
}
