/**
 * The actions that import and export.
 */
import { downloadBlob } from '@wordpress/blob';
import type { Block } from '@wordpress/blocks';
import { __, _n, sprintf } from '@wordpress/i18n';

import { anchorOf } from '../../editor/anchors';
import { ACCORDION } from '../../editor/filtering';
import { shownPanelsOf } from '../../editor/panels';
import { PATTERN, RELATED, findAmong } from '../../editor/panels-among';
import { blockSelectors } from '../../editor/wordpress';
import { canTakePanels, destinationAtEnd } from '../insert';
import { csvOf } from '../tables/files';
import type { Action, ActionContext } from './action';
import { openImport } from './import-dialog';
import { showSnackbar } from './snackbar';

// Names the panels that visitors may get and the editor does not have.
function notesOnMissing( accordion: string ): string[] {
	const store = blockSelectors();
	const has = ( matches: ( block: Block ) => boolean ): boolean =>
		findAmong( store.getBlocks( accordion ), matches ).length > 0;
	return [
		has( ( { name } ) => name === RELATED ) &&
			__(
				'Related questions are not in the file: export them from their patterns.',
				'pleat'
			),
		has(
			( { name, clientId } ) =>
				name === PATTERN && ! store.getBlockCount( clientId )
		) && __( 'A pattern that has not loaded is not in the file.', 'pleat' ),
	].filter( ( note ) => note !== false );
}

async function exportCsv(
	accordion: string,
	panels: Block[]
): Promise< void > {
	try {
		const name = anchorOf( blockSelectors(), accordion ) || 'accordion';
		downloadBlob(
			`${ name }.csv`,
			await csvOf( panels ),
			'text/csv;charset=utf-8'
		);
		const done = sprintf(
			/* translators: %d: A number of panels. */
			_n(
				'Exported %d panel.',
				'Exported %d panels.',
				panels.length,
				'pleat'
			),
			panels.length
		);
		showSnackbar( [ done, ...notesOnMissing( accordion ) ].join( ' ' ) );
	} catch {
		showSnackbar(
			__(
				'The file could not be made. Check your connection, and try again.',
				'pleat'
			)
		);
	}
}

export function exportAction( { accordion }: ActionContext ): Action {
	const panels = shownPanelsOf( blockSelectors(), accordion );
	return {
		name: 'export',
		label: __( 'Export as CSV', 'pleat' ),
		command: __( 'Accordion: Export as CSV', 'pleat' ),
		isPossible: panels.length > 0,
		isAlwaysListed: true,
		run: () => exportCsv( accordion, panels ),
	};
}

export const importAction = ( accordion?: string ): Action => ( {
	name: 'import',
	label: __( 'Import…', 'pleat' ),
	command: __( 'Accordion: Import questions from a file', 'pleat' ),
	info: __( 'CSV, TSV or Markdown.', 'pleat' ),
	isPossible:
		accordion !== undefined
			? canTakePanels( destinationAtEnd( accordion ) )
			: blockSelectors().canInsertBlockType( ACCORDION ) ||
				!! blockSelectors().getSelectedBlockClientId(),
	run: () => openImport( accordion ),
} );
