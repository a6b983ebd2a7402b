/**
 * Asks which panels to share, and under what name.
 */
import type { Block } from '@wordpress/blocks';
import {
	Button,
	Flex,
	Modal,
	RadioControl,
	TextControl,
} from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __, _n, sprintf } from '@wordpress/i18n';
import type { FormEvent } from 'react';

import { panelsAmong } from '../../editor/panels';
import { openDialog } from '../ui/dialog';
import { Message } from '../ui/review';
import { showSnackbar } from '../ui/snackbar';
import { isLeftBehind, share } from './share';
import { reasonFor } from './site';

/** Each is a run of blocks. One is empty if it cannot be shared. */
interface Runs {
	selected: Block[];
	all: Block[];
}

function ShareDialog( {
	selected,
	all,
	onClose,
}: Runs & { onClose: () => void } ): JSX.Element {
	const [ name, setName ] = useState( '' );
	const [ isAll, setIsAll ] = useState( ! selected.length );
	const [ isBusy, setIsBusy ] = useState( false );
	const [ problem, setProblem ] = useState< string >();
	const run = isAll ? all : selected;
	const isReady = !! name.trim() && ! isBusy;
	const [ selectedCount, allCount ] = [ selected, all ].map(
		( blocks ) => panelsAmong( blocks ).length
	);

	async function submit( event: FormEvent ): Promise< void > {
		event.preventDefault();
		if ( ! isReady ) {
			return;
		}
		setIsBusy( true );
		setProblem( undefined );
		try {
			await share(
				run.map( ( { clientId } ) => clientId ),
				name.trim()
			);
			onClose();
			showSnackbar(
				__(
					'Shared. To change these questions everywhere, choose “Edit original”.',
					'pleat'
				)
			);
		} catch ( error ) {
			setIsBusy( false );
			setProblem(
				sprintf(
					/* translators: %s: A sentence that gives the cause. */
					__( 'The questions were not shared. %s', 'pleat' ),
					reasonFor( error )
				)
			);
		}
	}

	return (
		<Modal
			title={ __( 'Share these questions', 'pleat' ) }
			size="medium"
			focusOnMount="firstContentElement"
			onRequestClose={ () => isBusy || onClose() }
		>
			<form className="pleat-sharing" onSubmit={ submit }>
				<TextControl
					__next40pxDefaultSize
					__nextHasNoMarginBottom
					label={ __( 'Name', 'pleat' ) }
					help={ __(
						'They become a synced pattern that you can add to other accordions. Visitors do not see its name.',
						'pleat'
					) }
					value={ name }
					onChange={ setName }
				/>
				{ selectedCount > 0 && allCount > selectedCount && (
					<RadioControl
						label={ __( 'Share', 'pleat' ) }
						selected={ isAll ? 'all' : 'selected' }
						onChange={ ( value ) => setIsAll( value === 'all' ) }
						options={ [
							{
								value: 'selected',
								label: sprintf(
									/* translators: %d: A number of panels. */
									_n(
										'%d selected panel',
										'%d selected panels',
										selectedCount,
										'pleat'
									),
									selectedCount
								),
							},
							{
								value: 'all',
								label: sprintf(
									/* translators: %d: A number of panels, 2 or more. */
									_n(
										'All %d panel',
										'All %d panels',
										allCount,
										'pleat'
									),
									allCount
								),
							},
						] }
					/>
				) }
				{ run.some( isLeftBehind ) && (
					<Message
						status="warning"
						text={ __(
							'They become one list: the columns, group or “Show more” around them is not kept. To keep it, share the panels inside it by themselves.',
							'pleat'
						) }
					/>
				) }
				<Message status="error" text={ problem } />
				<Flex justify="flex-end">
					<Button
						__next40pxDefaultSize
						accessibleWhenDisabled
						variant="tertiary"
						disabled={ isBusy }
						onClick={ onClose }
					>
						{ __( 'Cancel', 'pleat' ) }
					</Button>
					<Button
						__next40pxDefaultSize
						accessibleWhenDisabled
						variant="primary"
						type="submit"
						isBusy={ isBusy }
						disabled={ ! isReady }
					>
						{ __( 'Share', 'pleat' ) }
					</Button>
				</Flex>
			</form>
		</Modal>
	);
}

export function openShare( runs: Runs ): void {
	openDialog( ( close ) => <ShareDialog { ...runs } onClose={ close } /> );
}
