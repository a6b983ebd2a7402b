/**
 * A draft is a document or a table, with the roles that Pleat guessed or the
 * author chose. Its outcome is what those roles would bring in.
 */
import { __, sprintf } from '@wordpress/i18n';

import { MAX_PANELS } from '../editor/limits';
import { Refusal } from '../model/refusal';
import { applyRoles } from './paste/document';
import type { FaqDocument, Role } from './paste/document';
import type { CheckedItems } from './paste/reading';
import type { Layout, Table, TableOutcome } from './tables/layout';

export interface DocumentDraft {
	document: FaqDocument;
	roles: Role[];
}

export interface TableDraft {
	table: Table;
	layout: Layout;
}

export type Draft = DocumentDraft | TableDraft;

export interface Outcome extends TableOutcome {
	/** This says why nothing can come in until a choice is changed. */
	problem?: string;
}

const refused = ( problem: string, count = 0 ): Outcome => ( {
	count,
	problem,
	firstRows: [],
	notes: [],
	contents: (): CheckedItems => ( { items: [], notes: [] } ),
} );

function read( draft: Draft ): Outcome {
	if ( 'table' in draft ) {
		return draft.table.read( draft.layout );
	}
	const { document, roles } = draft;
	return {
		count: roles.filter( ( role ) => role === 'question' ).length,
		firstRows: [],
		notes: document.notes,
		contents: () => applyRoles( document, roles ),
	};
}

export function outcomeOf( draft: Draft ): Outcome {
	let outcome;
	try {
		outcome = read( draft );
	} catch ( error ) {
		if ( error instanceof Refusal ) {
			return refused( error.message );
		}
		throw error;
	}
	if ( outcome.count > MAX_PANELS ) {
		return refused(
			sprintf(
				/* translators: %d: A number of questions. */
				__( 'An accordion holds at most %d questions.', 'pleat' ),
				MAX_PANELS
			),
			outcome.count
		);
	}
	if ( outcome.count ) {
		return outcome;
	}
	return refused(
		'table' in draft
			? __( 'No row holds a question.', 'pleat' )
			: __(
					'No questions were found. Mark one, then choose “All lines like this”.',
					'pleat'
				)
	);
}

/** Gives a role to one line, or to every line of its form that can take it. */
export function withRole(
	{ document, roles }: DocumentDraft,
	index: number,
	role: Role,
	isForAllAlike = false
): DocumentDraft {
	const { form } = document.lines[ index ];
	return {
		document,
		roles: document.lines.map( ( line, other ) =>
			( other === index || ( isForAllAlike && line.form === form ) ) &&
			( line.canBeQuestion || role === 'answer' )
				? role
				: roles[ other ]
		),
	};
}
