/**
 * Lets the author review a paste by its columns, where it is one table and
 * nothing else.
 */
import { isBlank, textOf } from '../../editor/html';
import { Refusal } from '../../model/refusal';
import { isOnlyText, prepareHtml } from '../paste/html';
import type { Clipboard } from '../paste/html';
import { notesOnLosses } from '../paste/reading';
import type { TableDraft } from '../review';
import {
	isRunningText,
	layoutOfGrid,
	partsOfRows,
	problemInGrid,
	readGridAs,
	withoutBlankRowsAndColumns,
} from './grid';
import type { Grid } from './grid';
import { PREVIEW_ROWS } from './layout';
import type { Layout, TableOutcome } from './layout';
import { gridOfTabbedText, gridOfTable } from './pasted-tables';
import { notesOnColumns, refuseUnsettled } from './records';

function gridIn( clipboard: Clipboard ): { grid: Grid; hasHead?: boolean } {
	if ( isOnlyText( clipboard ) ) {
		return { grid: gridOfTabbedText( clipboard.plainText ) };
	}
	const root = prepareHtml( clipboard.HTML );
	const table = root.querySelector( 'table' );
	table?.remove();
	return table && ! table.caption && isBlank( root.innerHTML )
		? gridOfTable( table )
		: { grid: [] };
}

function read( grid: Grid, texts: Grid, layout: Layout ): TableOutcome {
	refuseUnsettled( layout );
	const problem = problemInGrid( grid, layout );
	if ( problem ) {
		throw new Refusal( problem );
	}
	const pairs = partsOfRows( grid, layout ).filter(
		( part ) => typeof part !== 'string'
	);
	return {
		count: pairs.length,
		firstRows: pairs
			.slice( 0, PREVIEW_ROWS )
			.map( ( { title, answer, cells } ) => ( {
				...cells,
				question: textOf( title ),
				answer: textOf( answer.join( ' ' ) ),
			} ) ),
		notes: notesOnColumns( texts, layout ),
		contents() {
			const reading = readGridAs( grid, layout );
			// The author has been told of the columns that are left out.
			const chosen = grid.flatMap( ( row ) =>
				row.filter( ( _, position ) => layout.columns[ position ] )
			);
			return {
				items: reading.items,
				notes: notesOnLosses( chosen.join( ' ' ), reading ),
			};
		},
	};
}

export function draftOfPastedTable(
	clipboard: Clipboard
): TableDraft | undefined {
	const found = gridIn( clipboard );
	const grid = withoutBlankRowsAndColumns( found.grid );
	const texts = grid.map( ( row ) => row.map( textOf ) );
	if ( ! grid.length || isRunningText( texts ) ) {
		return undefined;
	}
	return {
		table: {
			rows: grid,
			textOf,
			read: ( layout ) => read( grid, texts, layout ),
		},
		layout: layoutOfGrid( texts, !! found.hasHead ),
	};
}
