/**
 * Renders the buttons that act on every copy, and the questions that they ask first.
 */
import { CheckboxControl, Modal } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __, _n, sprintf } from '@wordpress/i18n';
import type { ComponentProps, ReactNode } from 'react';

import type { Action, Copy } from './api';
import { ActionButton } from './section';
import type { ScreenState } from './use-screen-state';

interface QuestionProps {
	title: string;
	/** These are the props of the button that confirms. */
	button: ComponentProps< typeof ActionButton >;
	onConfirm: () => void;
	onClose: () => void;
	children: ReactNode;
}

function Question( {
	title,
	button,
	onConfirm,
	onClose,
	children,
}: QuestionProps ): JSX.Element {
	return (
		<Modal
			title={ title }
			size="small"
			className="pleat-convert__question"
			onRequestClose={ onClose }
		>
			{ children }
			<div className="pleat-convert__actions">
				<ActionButton variant="tertiary" onClick={ onClose }>
					{ __( 'Cancel', 'pleat' ) }
				</ActionButton>
				<ActionButton
					{ ...button }
					variant="primary"
					onClick={ () => {
						onClose();
						onConfirm();
					} }
				/>
			</div>
		</Modal>
	);
}

export function DiscardButton( {
	state,
}: {
	state: ScreenState;
} ): JSX.Element {
	const [ isConfirming, setIsConfirming ] = useState( false );
	const { copies, job } = state;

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
				<Question
					title={ __( 'Discard the copies?', 'pleat' ) }
					button={ {
						text: __( 'Discard', 'pleat' ),
						isDestructive: true,
					} }
					onConfirm={ () => state.discard( copies ) }
					onClose={ () => setIsConfirming( false ) }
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
				</Question>
			) }
		</>
	);
}

function describeUndo( action: Action, copies: Copy[] ): string {
	const count = copies.filter( ( copy ) => copy.action === action ).length;
	return action === 'leave'
		? sprintf(
				/* translators: %d: a number of posts, templates or widgets. */
				_n(
					'%d item that left Pleat goes back to Pleat',
					'%d items that left Pleat go back to Pleat',
					count,
					'pleat'
				),
				count
			)
		: sprintf(
				/* translators: %d: a number of posts, templates or widgets. */
				_n(
					'%d item that moved to Pleat goes back to its old accordions',
					'%d items that moved to Pleat go back to their old accordions',
					count,
					'pleat'
				),
				count
			);
}

/** If some items moved to Pleat and others left it, this asks which to take back, and proposes the later. */
export function UndoAllButton( {
	state,
}: {
	state: ScreenState;
} ): JSX.Element {
	const [ selected, setSelected ] = useState< Action[] >();
	const { copies, job } = state;
	// Of two changes in one second, leaving is the likelier to have come last.
	const latestFirst = [ ...copies ].sort(
		( a, b ) => b.time - a.time || b.action.localeCompare( a.action )
	);
	const actions = [
		...new Set( latestFirst.map( ( { action } ) => action ) ),
	];

	return (
		<>
			<ActionButton
				variant="secondary"
				disabled={ job?.isRunning || ! copies.length }
				onClick={ () =>
					actions.length > 1
						? setSelected( actions.slice( 0, 1 ) )
						: state.undo( copies )
				}
			>
				{ __( 'Undo all', 'pleat' ) }
			</ActionButton>
			{ selected && (
				<Question
					title={ __( 'Undo which changes?', 'pleat' ) }
					button={ {
						text: __( 'Undo', 'pleat' ),
						disabled: ! selected.length,
					} }
					onConfirm={ () =>
						state.undo(
							copies.filter( ( { action } ) =>
								selected.includes( action )
							)
						)
					}
					onClose={ () => setSelected( undefined ) }
				>
					<div className="pleat-convert__choices">
						{ actions.map( ( action ) => (
							<CheckboxControl
								__nextHasNoMarginBottom
								key={ action }
								label={ describeUndo( action, copies ) }
								checked={ selected.includes( action ) }
								onChange={ ( isChecked ) =>
									setSelected(
										isChecked
											? [ ...selected, action ]
											: selected.filter(
													( other ) =>
														other !== action
												)
									)
								}
							/>
						) ) }
					</div>
				</Question>
			) }
		</>
	);
}
