/**
 * The view in which an author corrects Pleat's guess, and the dialog that shows
 * it for a paste. Import has the same view in its own dialog.
 */
import { speak } from '@wordpress/a11y';
import { Button, Modal, Notice } from '@wordpress/components';
import { useEffect, useMemo, useState } from '@wordpress/element';
import { __, _n, sprintf } from '@wordpress/i18n';

import { sentences } from '../../editor/report';
import { blockActions, blockSelectors } from '../../editor/wordpress';
import type { CheckedItems } from '../paste/reading';
import { outcomeOf } from '../review';
import type { Draft, Outcome } from '../review';
import { openDialog } from './dialog';
import { ReviewLines } from './review-lines';
import { ReviewTable } from './review-table';

// A Notice announces a bare string as HTML. Inside an element, text stays text.
export function Message( {
	status,
	text,
}: {
	status: 'error' | 'warning' | 'info';
	text?: string;
} ): JSX.Element | null {
	return text ? (
		<Notice status={ status } isDismissible={ false }>
			<span>{ text }</span>
		</Notice>
	) : null;
}

export function Review( {
	draft,
	outcome,
	notes = [],
	onChange,
}: {
	draft: Draft;
	outcome: Outcome;
	notes?: string[];
	onChange: ( draft: Draft ) => void;
} ): JSX.Element {
	return (
		<>
			<Message
				status="info"
				text={ sentences( [ ...notes, ...outcome.notes ] ) }
			/>
			{ 'table' in draft ? (
				<ReviewTable
					draft={ draft }
					firstRows={ outcome.firstRows }
					onChange={ onChange }
				/>
			) : (
				<ReviewLines draft={ draft } onChange={ onChange } />
			) }
		</>
	);
}

export function Footer( {
	outcome,
	label,
	onCancel,
	onConfirm,
}: {
	outcome?: Outcome;
	label: string;
	onCancel: () => void;
	onConfirm: ( contents: CheckedItems ) => void;
} ): JSX.Element {
	const isReady = !! outcome && ! outcome.problem;
	const count = outcome?.count ?? 0;
	const counted = sprintf(
		/* translators: %d: A number of questions. */
		_n( '%d question', '%d questions', count, 'pleat' ),
		count
	);
	// While there is a problem, its own message is announced.
	useEffect( () => {
		if ( isReady ) {
			speak( counted );
		}
	}, [ counted, isReady ] );

	return (
		<div className="pleat-review__footer">
			<Message status="warning" text={ outcome?.problem } />
			<strong>{ count > 0 && counted }</strong>
			<Button
				__next40pxDefaultSize
				variant="tertiary"
				onClick={ onCancel }
			>
				{ __( 'Cancel', 'pleat' ) }
			</Button>
			<Button
				__next40pxDefaultSize
				variant="primary"
				disabled={ ! isReady }
				accessibleWhenDisabled
				onClick={ () => onConfirm( outcome!.contents() ) }
			>
				{ label }
			</Button>
		</div>
	);
}

/** This is some text in the post that can be read anew. */
export interface Reviewable {
	draft: () => Draft;
	apply: ( contents: CheckedItems, draft: Draft ) => void;
}

function ReviewDialog( {
	subject,
	onClose,
}: {
	subject: Reviewable;
	onClose: () => void;
} ): JSX.Element {
	const [ draft, setDraft ] = useState( subject.draft );
	const outcome = useMemo( () => outcomeOf( draft ), [ draft ] );
	return (
		<Modal
			className="pleat-review"
			title={ __( 'Review questions', 'pleat' ) }
			size="large"
			focusOnMount="firstContentElement"
			shouldCloseOnClickOutside={ false }
			onRequestClose={ onClose }
		>
			<Review draft={ draft } outcome={ outcome } onChange={ setDraft } />
			<Footer
				outcome={ outcome }
				label={ __( 'Apply', 'pleat' ) }
				onCancel={ onClose }
				onConfirm={ ( contents ) => {
					onClose();
					subject.apply( contents, draft );
				} }
			/>
		</Modal>
	);
}

// The snackbar that opened the dialog is gone, and cannot take the focus back.
// The selected block takes it when it is selected anew.
function recoverFocus(): void {
	const { activeElement, body } = window.document;
	const selected = blockSelectors().getSelectedBlockClientId();
	if ( selected && activeElement === body ) {
		blockActions().clearSelectedBlock();
		window.setTimeout( () => blockActions().selectBlock( selected, -1 ) );
	}
}

export function openReview( subject: Reviewable ): void {
	openDialog( ( close ) => (
		<ReviewDialog
			subject={ subject }
			onClose={ () => {
				close();
				window.setTimeout( recoverFocus );
			} }
		/>
	) );
}
