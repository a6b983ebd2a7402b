/**
 * Lists the items that have an Undo copy, with buttons to undo them or discard the copies.
 */
import { Button, Modal, Notice, VisuallyHidden } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __, _n, sprintf } from '@wordpress/i18n';

import type { Copy } from './api';
import { ItemTable, titleColumn } from './item-table';
import type { Column } from './item-table';
import { ActionButton, Section } from './section';
import { COPIES_ANCHOR, Status } from './status';
import type { Task, ScreenState } from './use-screen-state';

const TASKS: Task[] = [ 'undo', 'discard' ];

function Change( { copy }: { copy: Copy } ): JSX.Element {
	return (
		<>
			{ copy.action === 'leave'
				? __( 'Left Pleat', 'pleat' )
				: __( 'Moved to Pleat', 'pleat' ) }
			<span className="pleat-convert__muted">{ copy.date }</span>
		</>
	);
}

function UndoButton( {
	copy,
	state,
}: {
	copy: Copy;
	state: ScreenState;
} ): JSX.Element {
	if ( copy.isGone || copy.isEdited ) {
		return (
			<span className="pleat-convert__badge is-warning">
				{ copy.isGone
					? __( 'No longer exists', 'pleat' )
					: __( 'Edited since', 'pleat' ) }
			</span>
		);
	}
	return (
		<Button
			variant="tertiary"
			size="compact"
			/* translators: %s: the title of a post. */
			aria-label={ sprintf( __( 'Undo %s', 'pleat' ), copy.title ) }
			disabled={ state.job?.isRunning }
			accessibleWhenDisabled
			onClick={ () => state.undo( [ copy ] ) }
		>
			{ __( 'Undo', 'pleat' ) }
		</Button>
	);
}

function Discard( { state }: { state: ScreenState } ): JSX.Element {
	const [ isConfirming, setIsConfirming ] = useState( false );
	const { copies, job } = state;
	const close = (): void => setIsConfirming( false );

	return (
		<>
			<ActionButton
				variant="tertiary"
				isDestructive
				disabled={ job?.isRunning || ! copies.length }
				onClick={ () => setIsConfirming( true ) }
			>
				{ __( 'Discard copies', 'pleat' ) }
			</ActionButton>
			{ isConfirming && (
				<Modal
					title={ __( 'Discard the copies?', 'pleat' ) }
					size="small"
					className="pleat-convert__question"
					onRequestClose={ close }
				>
					<p>
						{ sprintf(
							/* translators: %d: a number of posts, templates or widgets. */
							_n(
								'%d item stays as it is now, and can no longer be undone.',
								'%d items stay as they are now, and can no longer be undone.',
								copies.length,
								'pleat'
							),
							copies.length
						) }
					</p>
					<div className="pleat-convert__actions">
						<ActionButton variant="tertiary" onClick={ close }>
							{ __( 'Cancel', 'pleat' ) }
						</ActionButton>
						<ActionButton
							variant="primary"
							isDestructive
							onClick={ () => {
								close();
								state.discard( copies );
							} }
						>
							{ __( 'Discard', 'pleat' ) }
						</ActionButton>
					</div>
				</Modal>
			) }
		</>
	);
}

export function Copies( {
	state,
}: {
	state: ScreenState;
} ): JSX.Element | null {
	const { copies, copiesError, job } = state;
	if (
		! copies.length &&
		! copiesError &&
		! ( job && TASKS.includes( job.task ) )
	) {
		return null;
	}

	const title = __( 'Changes you can undo', 'pleat' );
	const columns: Column< Copy >[] = [
		titleColumn(),
		{
			name: 'change',
			heading: __( 'Change', 'pleat' ),
			cell: ( copy ) => <Change copy={ copy } />,
		},
		{
			name: 'undo',
			heading: (
				<VisuallyHidden>{ __( 'Actions', 'pleat' ) }</VisuallyHidden>
			),
			cell: ( copy ) => <UndoButton copy={ copy } state={ state } />,
		},
	];
	return (
		<Section
			anchor={ COPIES_ANCHOR }
			title={ title }
			description={ __(
				'Copies are kept until you discard them or delete Pleat. An item that was edited since is left alone.',
				'pleat'
			) }
			actions={
				<>
					<Discard state={ state } />
					<ActionButton
						variant="secondary"
						disabled={ job?.isRunning || ! copies.length }
						onClick={ () => state.undo( copies ) }
					>
						{ __( 'Undo all', 'pleat' ) }
					</ActionButton>
				</>
			}
		>
			<Status state={ state } tasks={ TASKS } />
			{ copiesError && (
				<div className="pleat-convert__status">
					<Notice status="error" isDismissible={ false }>
						{ sprintf(
							/* translators: %s: a sentence giving the cause. */
							__(
								'This list could not be loaded. %s Reload the page to try again.',
								'pleat'
							),
							copiesError
						) }
					</Notice>
				</div>
			) }
			{ copies.length > 0 && (
				<ItemTable
					label={ title }
					rows={ copies }
					columns={ columns }
				/>
			) }
		</Section>
	);
}
