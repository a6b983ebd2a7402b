import { getBlockType } from '@wordpress/blocks';
import {
	BaseControl,
	CardBody,
	CheckboxControl,
	RadioControl,
} from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';

import type { Action } from './api';
import type { ScanOptions } from './scan';
import { ActionButton, Section } from './section';
import { Status } from './status';
import type { ScreenState } from './use-screen-state';

interface FieldsProps {
	options: ScanOptions;
	onChange: ( changes: Partial< ScanOptions > ) => void;
}

function CoreBlocks( {
	options: { coreBlocks },
	onChange,
}: FieldsProps ): JSX.Element {
	const labels = {
		'core/accordion': __( 'WordPress’s Accordion blocks', 'pleat' ),
		'core/details': __( 'Details blocks', 'pleat' ),
	};
	return (
		<fieldset className="pleat-convert__choices">
			<BaseControl.VisualLabel as="legend">
				{ __( 'Also convert', 'pleat' ) }
			</BaseControl.VisualLabel>
			{ Object.entries( labels ).map( ( [ name, label ] ) => (
				<CheckboxControl
					__nextHasNoMarginBottom
					key={ name }
					label={ label }
					checked={ coreBlocks.includes( name ) }
					onChange={ ( isChecked ) =>
						onChange( {
							coreBlocks: isChecked
								? [ ...coreBlocks, name ]
								: coreBlocks.filter(
										( other ) => other !== name
									),
						} )
					}
				/>
			) ) }
		</fieldset>
	);
}

function Targets( { options, onChange }: FieldsProps ): JSX.Element {
	const targets = [
		{ value: 'details', label: __( 'Details blocks', 'pleat' ) },
		{
			value: 'accordion',
			label: __( 'WordPress’s Accordion blocks', 'pleat' ),
		},
		{ value: 'headings', label: __( 'Headings', 'pleat' ) },
	];
	return (
		<RadioControl
			label={ __( 'Turn panels into', 'pleat' ) }
			selected={ options.target }
			options={ targets.filter(
				( { value } ) =>
					value !== 'accordion' || getBlockType( 'core/accordion' )
			) }
			onChange={ ( target ) =>
				onChange( { target: target as ScanOptions[ 'target' ] } )
			}
		/>
	);
}

export function ScanForm( { state }: { state: ScreenState } ): JSX.Element {
	const [ options, setOptions ] = useState< ScanOptions >( {
		action: 'convert',
		coreBlocks: [],
		target: 'details',
	} );
	const isBusy = !! state.job?.isRunning;
	const Fields = options.action === 'leave' ? Targets : CoreBlocks;

	function onChange( changes: Partial< ScanOptions > ): void {
		setOptions( { ...options, ...changes } );
		// The findings were made with the old options, so they no longer apply.
		state.clearScan();
	}

	return (
		<Section title={ __( 'Find accordions', 'pleat' ) }>
			<CardBody className="pleat-convert__form">
				<fieldset className="pleat-convert__fields" disabled={ isBusy }>
					<RadioControl
						label={ __( 'Direction', 'pleat' ) }
						selected={ options.action }
						options={ [
							{
								value: 'convert',
								label: __( 'Move to Pleat', 'pleat' ),
								description: __(
									'From other plugins’ blocks, shortcodes and saved questions, and Bootstrap’s HTML.',
									'pleat'
								),
							},
							{
								value: 'leave',
								label: __( 'Leave Pleat', 'pleat' ),
								description: __(
									'To blocks that come with WordPress.',
									'pleat'
								),
							},
						] }
						onChange={ ( action ) =>
							onChange( { action: action as Action } )
						}
					/>
					<Fields options={ options } onChange={ onChange } />
				</fieldset>
				<div className="pleat-convert__actions">
					<ActionButton
						variant={
							state.scanned?.findings.length
								? 'secondary'
								: 'primary'
						}
						disabled={ isBusy }
						onClick={ () => state.scan( options ) }
					>
						{ __( 'Scan', 'pleat' ) }
					</ActionButton>
					<p>
						{ __(
							'Looks through posts, pages, patterns, templates and widgets. It changes nothing.',
							'pleat'
						) }
					</p>
				</div>
			</CardBody>
			{ ( isBusy || ! state.scanned?.findings.length ) && (
				<Status state={ state } tasks={ [ 'scan' ] } />
			) }
		</Section>
	);
}
