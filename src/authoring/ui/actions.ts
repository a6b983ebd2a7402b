/**
 * Lists the actions on a whole accordion, for the toolbar’s menu and the
 * command palette.
 */
import { downloadBlob } from '@wordpress/blob';
import type { Block } from '@wordpress/blocks';
import { dispatch } from '@wordpress/data';
import { __, _n, sprintf } from '@wordpress/i18n';

import { anchorOf } from '../../editor/anchors';
import { ACCORDION, PANEL, accordionOf } from '../../editor/filtering';
import { isFoldedPanel, setFolded } from '../../editor/folding';
import { panelsOf, pointAfter } from '../../editor/panels';
import { parentsNamed } from '../../editor/parents';
import { blockActions, blockSelectors } from '../../editor/wordpress';
import {
	hasShowMore,
	joinAccordions,
	neighbourOf,
	showMoreFrom,
	sortPanels,
	splitAt,
	defaultShownCount,
} from '../arranging/arranging';
import { canTakePanels, destinationAtEnd } from '../insert';
import { pasteToReview } from '../paste/offer';
import { canReviewPanel, panelToReview } from '../review-panel';
import { csvOf } from '../tables/files';
import type { Action } from './action';
import { fieldActions } from './field-actions';
import { openImport } from './import-dialog';
import { openReview } from './review';
import { showSnackbar } from './snackbar';

interface ActionContext {
	accordion: string;
	panels: Block[];
	/** The panel that is selected, or has the caret. */
	panel?: string;
}

// includes/integrations/editor.php sets this. The admin page’s own language is
// the author’s, which may differ from the site’s.
const siteLocale = (): string | undefined =>
	( window as { pleatLocale?: string } ).pleatLocale;

export function showSettings( accordion: string ): void {
	blockActions().selectBlock( accordion, null );
	const sidebars = dispatch( 'core/interface' ) as
		| { enableComplementaryArea: ( scope: string, area: string ) => void }
		| undefined;
	sidebars?.enableComplementaryArea( 'core', 'edit-post/block' );
}

function foldActions( { panels, panel }: ActionContext ): Action[] {
	const ids = panels.map( ( { clientId } ) => clientId );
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

const canRearrange = ( panels: Block[] ): boolean =>
	blockSelectors().canMoveBlocks(
		panels.map( ( { clientId } ) => clientId )
	);

function arrangeActions( {
	accordion,
	panels,
	panel,
}: ActionContext ): Action[] {
	const store = blockSelectors();
	const index = panels.findIndex( ( { clientId } ) => clientId === panel );
	const canReorder = canRearrange( panels ) && panels.length > 1;
	const shownCount = index > 0 ? index : defaultShownCount( panels.length );

	return [
		{
			name: 'sort',
			label: __( 'Sort by title', 'pleat' ),
			command: __( 'Accordion: Sort panels by title', 'pleat' ),
			isPossible: canReorder,
			isAlwaysListed: true,
			run: () =>
				showSnackbar(
					sortPanels( accordion, siteLocale() )
						? __( 'Panels sorted by title.', 'pleat' )
						: __( 'The panels are already in order.', 'pleat' )
				),
		},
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
				canReorder &&
				! hasShowMore( store.getBlocks( accordion ) ) &&
				store.canInsertBlockType( 'pleat/read-more', accordion ),
			run: () => showMoreFrom( accordion, panels[ shownCount ].clientId ),
		},
		{
			name: 'split',
			label: __( 'Split before this panel', 'pleat' ),
			command: __( 'Accordion: Split before this panel', 'pleat' ),
			isPossible:
				canReorder &&
				index > 0 &&
				panels
					.slice( index )
					.every( ( { clientId } ) =>
						store.canRemoveBlock( clientId )
					) &&
				store.canInsertBlockType(
					ACCORDION,
					pointAfter( store, accordion ).root
				),
			run: () => splitAt( accordion, panel! ),
		},
	];
}

function joinActions( { accordion }: ActionContext ): Action[] {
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

async function exportCsv( {
	accordion,
	panels,
}: ActionContext ): Promise< void > {
	try {
		const name = anchorOf( blockSelectors(), accordion ) || 'accordion';
		downloadBlob(
			`${ name }.csv`,
			await csvOf( panels ),
			'text/csv;charset=utf-8'
		);
		showSnackbar(
			sprintf(
				/* translators: %d: A number of panels. */
				_n(
					'Exported %d panel.',
					'Exported %d panels.',
					panels.length,
					'pleat'
				),
				panels.length
			)
		);
	} catch {
		showSnackbar(
			__(
				'The file could not be made. Check your connection, and try again.',
				'pleat'
			)
		);
	}
}

const importAction = ( accordion?: string ): Action => ( {
	name: 'import',
	label: __( 'Import…', 'pleat' ),
	command: __( 'Accordion: Import questions from a file', 'pleat' ),
	info: __( 'CSV, TSV or Markdown.', 'pleat' ),
	isPossible: accordion
		? canTakePanels( destinationAtEnd( accordion ) )
		: blockSelectors().canInsertBlockType( ACCORDION ) ||
			!! blockSelectors().getSelectedBlockClientId(),
	run: () => openImport( accordion ),
} );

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

function contextOf( clientId?: string ): ActionContext | undefined {
	const store = blockSelectors();
	const accordion =
		clientId &&
		( store.getBlockName( clientId ) === ACCORDION
			? clientId
			: accordionOf( store, clientId ) );
	if ( ! accordion ) {
		return undefined;
	}
	const panels = panelsOf( store, accordion );
	const around = [ ...parentsNamed( store, clientId, PANEL ), clientId ];
	return {
		accordion,
		panels,
		panel: panels.find( ( panel ) => around.includes( panel.clientId ) )
			?.clientId,
	};
}

/**
 * Returns groups of actions for the accordion around a block. Outside an
 * accordion the only action is importing.
 */
export function actionsFor( clientId?: string ): Action[][] {
	const context = contextOf( clientId );
	if ( ! context ) {
		return [ [ importAction() ] ];
	}
	const { accordion, panels } = context;
	return [
		foldActions( context ),
		fieldActions( accordion ),
		[ ...arrangeActions( context ), ...joinActions( context ) ],
		[
			reviewAction( context ),
			importAction( accordion ),
			{
				name: 'export',
				label: __( 'Export as CSV', 'pleat' ),
				command: __( 'Accordion: Export as CSV', 'pleat' ),
				isPossible: panels.length > 0,
				isAlwaysListed: true,
				run: () => exportCsv( context ),
			},
		],
		[
			{
				name: 'settings',
				label: __( 'Accordion settings', 'pleat' ),
				command: __( 'Accordion: Show its settings', 'pleat' ),
				isPossible:
					clientId !== accordion &&
					blockSelectors().getBlockEditingMode( accordion ) ===
						'default',
				run: () => showSettings( accordion ),
			},
		],
	];
}
