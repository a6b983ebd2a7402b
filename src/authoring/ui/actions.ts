/**
 * What can be done to an accordion as a whole. The toolbar's menu and the
 * command palette both show this list.
 */
import { downloadBlob } from '@wordpress/blob';
import type { Block } from '@wordpress/blocks';
import { dispatch } from '@wordpress/data';
import { __, _n, sprintf } from '@wordpress/i18n';

import { anchorOf } from '../../editor/anchors';
import { ACCORDION, PANEL, accordionOf } from '../../editor/filtering';
import { isFoldedPanel, setFolded } from '../../editor/folding';
import { panelsOf, placeAfter } from '../../editor/panels';
import { blockActions, blockSelectors } from '../../editor/wordpress';
import {
	hasShowMore,
	join,
	neighbourOf,
	showMoreFrom,
	sortPanels,
	splitAt,
	topCount,
} from '../arranging/arranging';
import { canTakePanels, spotAtEnd } from '../paste/placing';
import { csvOf } from '../tables/files';
import { openImport } from './import-dialog';
import { say } from './say';

export interface Action {
	name: string;
	label: string;
	/** In the palette, where the label stands among all of WordPress's. */
	command: string;
	info?: string;
	isPossible: boolean;
	/** The menu shows it even while it is not possible, so that authors learn of it. */
	isAlwaysListed?: boolean;
	run: () => void;
}

interface Subject {
	accordion: string;
	panels: Block[];
	/** The panel that is selected, or has the caret. */
	panel?: string;
}

// Set by includes/integrations/editor.php. The page's own language is the author's.
const siteLocale = (): string | undefined =>
	( window as { pleatLocale?: string } ).pleatLocale;

export function showSettings( accordion: string ): void {
	blockActions().selectBlock( accordion, null );
	const sidebars = dispatch( 'core/interface' ) as
		| { enableComplementaryArea: ( scope: string, area: string ) => void }
		| undefined;
	sidebars?.enableComplementaryArea( 'core', 'edit-post/block' );
}

function folding( { panels, panel }: Subject ): Action[] {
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

function arranging( { accordion, panels, panel }: Subject ): Action[] {
	const store = blockSelectors();
	const index = panels.findIndex( ( { clientId } ) => clientId === panel );
	const isFree = canRearrange( panels ) && panels.length > 1;
	const kept = index > 0 ? index : topCount( panels.length );

	return [
		{
			name: 'sort',
			label: __( 'Sort by title', 'pleat' ),
			command: __( 'Accordion: Sort panels by title', 'pleat' ),
			isPossible: isFree,
			isAlwaysListed: true,
			run: () =>
				say(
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
					kept,
					'pleat'
				),
				kept
			),
			isPossible:
				isFree &&
				! hasShowMore( store.getBlocks( accordion ) ) &&
				store.canInsertBlockType( 'pleat/read-more', accordion ),
			run: () => showMoreFrom( accordion, panels[ kept ].clientId ),
		},
		{
			name: 'split',
			label: __( 'Split before this panel', 'pleat' ),
			command: __( 'Accordion: Split before this panel', 'pleat' ),
			isPossible:
				isFree &&
				index > 0 &&
				panels
					.slice( index )
					.every( ( { clientId } ) =>
						store.canRemoveBlock( clientId )
					) &&
				store.canInsertBlockType(
					ACCORDION,
					placeAfter( store, accordion ).root
				),
			run: () => splitAt( accordion, panel! ),
		},
	];
}

function joining( { accordion }: Subject ): Action[] {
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
		run: () => join( first!, second! ),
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

async function exportCsv( { accordion, panels }: Subject ): Promise< void > {
	try {
		const name = anchorOf( blockSelectors(), accordion ) || 'accordion';
		downloadBlob(
			`${ name }.csv`,
			await csvOf( panels ),
			'text/csv;charset=utf-8'
		);
		say(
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
		say(
			__(
				'The file could not be made. Check your connection, and try again.',
				'pleat'
			)
		);
	}
}

const importing = ( accordion?: string ): Action => ( {
	name: 'import',
	label: __( 'Import…', 'pleat' ),
	command: __( 'Accordion: Import questions from a file', 'pleat' ),
	info: __( 'CSV, TSV or Markdown.', 'pleat' ),
	isPossible: accordion
		? canTakePanels( spotAtEnd( accordion ) )
		: blockSelectors().canInsertBlockType( ACCORDION ) ||
			!! blockSelectors().getSelectedBlockClientId(),
	run: () => openImport( accordion ),
} );

function subjectOf( clientId?: string ): Subject | undefined {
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
	const around = [
		...store.getBlockParentsByBlockName( clientId, PANEL ),
		clientId,
	];
	return {
		accordion,
		panels,
		panel: panels.find( ( panel ) => around.includes( panel.clientId ) )
			?.clientId,
	};
}

/** In groups, for the accordion that this block is or is in. Outside one there is only importing. */
export function actionsFor( clientId?: string ): Action[][] {
	const subject = subjectOf( clientId );
	if ( ! subject ) {
		return [ [ importing() ] ];
	}
	const { accordion, panels } = subject;
	return [
		folding( subject ),
		[ ...arranging( subject ), ...joining( subject ) ],
		[
			importing( accordion ),
			{
				name: 'export',
				label: __( 'Export as CSV', 'pleat' ),
				command: __( 'Accordion: Export as CSV', 'pleat' ),
				isPossible: panels.length > 0,
				isAlwaysListed: true,
				run: () => exportCsv( subject ),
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
