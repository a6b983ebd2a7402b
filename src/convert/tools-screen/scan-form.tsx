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
import type { Plan } from './scan';
import { ActionButton, Section } from './section';
import { Status } from './status';
import type { Tool } from './use-tool';

interface OptionsProps {
	plan: Plan;
	onChange: ( changes: Partial< Plan > ) => void;
}

function CoreBlocks( {
	plan: { coreBlocks },
	onChange,
}: OptionsProps ): JSX.Element {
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
					onChange={ ( isOn ) =>
						onChange( {
							coreBlocks: isOn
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

function Targets( { plan, onChange }: OptionsProps ): JSX.Element {
	const options = [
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
			selected={ plan.target }
			options={ options.filter(
				( { value } ) =>
					value !== 'accordion' || getBlockType( 'core/accordion' )
			) }
			onChange={ ( target ) =>
				onChange( { target: target as Plan[ 'target' ] } )
			}
		/>
	);
}

export function ScanForm( { tool }: { tool: Tool } ): JSX.Element {
	const [ plan, setPlan ] = useState< Plan >( {
		action: 'convert',
		coreBlocks: [],
		target: 'details',
	} );
	const isBusy = !! tool.job?.isRunning;
	const Options = plan.action === 'leave' ? Targets : CoreBlocks;

	function onChange( changes: Partial< Plan > ): void {
		setPlan( { ...plan, ...changes } );
		// The list would show what another choice does.
		tool.forgetScan();
	}

	return (
		<Section title={ __( 'Find accordions', 'pleat' ) }>
			<CardBody className="pleat-convert__form">
				<fieldset className="pleat-convert__fields" disabled={ isBusy }>
					<RadioControl
						label={ __( 'Direction', 'pleat' ) }
						selected={ plan.action }
						options={ [
							{
								value: 'convert',
								label: __( 'Move to Pleat', 'pleat' ),
								description: __(
									'From other plugins’ blocks and shortcodes, and Bootstrap’s HTML.',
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
					<Options plan={ plan } onChange={ onChange } />
				</fieldset>
				<div className="pleat-convert__actions">
					<ActionButton
						variant={
							tool.scanned?.findings.length
								? 'secondary'
								: 'primary'
						}
						disabled={ isBusy }
						onClick={ () => tool.scan( plan ) }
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
			{ ( isBusy || ! tool.scanned?.findings.length ) && (
				<Status tool={ tool } tasks={ [ 'scan' ] } />
			) }
		</Section>
	);
}
