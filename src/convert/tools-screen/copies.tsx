/**
 * Lists the items that have an Undo copy, with buttons to undo them or discard the copies.
 */
import { Button, Notice, VisuallyHidden } from '@wordpress/components';
import { __, sprintf } from '@wordpress/i18n';

import type { Copy } from './api';
import { DiscardButton, UndoAllButton } from './copy-actions';
import { ItemTable, titleColumn } from './item-table';
import type { Column } from './item-table';
import { Section } from './section';
import { COPIES_ANCHOR, Status } from './status';
import type { Task, ScreenState } from './use-screen-state';

const TASKS: Task[] = [ 'undo', 'discard' ];

function Change( { copy }: { copy: Copy } ): JSX.Element {
	const moved = copy.setKey
		? __( 'Created; Undo deletes it', 'pleat' )
		: __( 'Moved to Pleat', 'pleat' );
	return (
		<>
			{ copy.action === 'leave' ? __( 'Left Pleat', 'pleat' ) : moved }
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
					<DiscardButton state={ state } />
					<UndoAllButton state={ state } />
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
