/**
 * What the scan found, and converting it.
 */
import { CheckboxControl } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __, _n, sprintf } from '@wordpress/i18n';

import type { Outcome } from './batch';
import { ItemTable, titleColumn } from './item-table';
import type { Column } from './item-table';
import type { Finding } from './scan';
import { ActionButton, Section } from './section';
import { Status } from './status';
import type { Tool } from './use-tool';

const NOTES_SHOWN = 3;

function stateOf(
	{ update, problems }: Finding,
	result?: Outcome
): [ tone: string, label: string ] {
	if ( result ) {
		const states: Record< Outcome[ 'status' ], [ string, string ] > = {
			done: [ 'success', __( 'Converted', 'pleat' ) ],
			skipped: [ 'warning', __( 'Skipped', 'pleat' ) ],
			failed: [ 'error', __( 'Failed', 'pleat' ) ],
		};
		return states[ result.status ];
	}
	if ( ! update ) {
		return [ 'warning', __( 'Cannot convert', 'pleat' ) ];
	}
	return problems.length
		? [ 'warning', __( 'Ready in part', 'pleat' ) ]
		: [ 'neutral', __( 'Ready', 'pleat' ) ];
}

const List = ( { texts }: { texts: string[] } ): JSX.Element => (
	<ul>
		{ texts.map( ( text ) => (
			<li key={ text }>{ text }</li>
		) ) }
	</ul>
);

function Notes( {
	finding,
	result,
}: {
	finding: Finding;
	result?: Outcome;
} ): JSX.Element {
	const { problems, notes } = finding;
	const causes = [
		...( result?.cause ? [ result.cause ] : [] ),
		...problems,
	];
	if ( ! causes.length && ! notes.length ) {
		return (
			<span className="pleat-convert__muted">
				{ __( 'Only its look.', 'pleat' ) }
			</span>
		);
	}
	// A fold is no shorter than the one note that it would hide.
	const more =
		notes.length > NOTES_SHOWN + 1 ? notes.slice( NOTES_SHOWN ) : [];
	return (
		<>
			<List
				texts={ [
					...causes,
					...notes.slice( 0, notes.length - more.length ),
				] }
			/>
			{ more.length > 0 && (
				<details>
					<summary>
						{ sprintf(
							/* translators: %d: a number of changes. */
							_n(
								'%d more change',
								'%d more changes',
								more.length,
								'pleat'
							),
							more.length
						) }
					</summary>
					<List texts={ more } />
				</details>
			) }
		</>
	);
}

function Results( {
	tool,
	findings,
}: {
	tool: Tool;
	findings: Finding[];
} ): JSX.Element {
	const [ ticked, setTicked ] = useState( new Set< string >() );
	const { results, job } = tool;
	const isOpen = ( { id, update }: Finding ): boolean =>
		!! update && results[ id ]?.status !== 'done';
	const open = findings.filter( isOpen );
	const chosen = open.filter( ( { id } ) => ticked.has( id ) );

	function tick( rows: Finding[], isOn: boolean ): void {
		const next = new Set( ticked );
		for ( const { id } of rows ) {
			next[ isOn ? 'add' : 'delete' ]( id );
		}
		setTicked( next );
	}

	const columns: Column< Finding >[] = [
		{
			name: 'choice',
			heading: (
				<CheckboxControl
					__nextHasNoMarginBottom
					aria-label={ __( 'Select all', 'pleat' ) }
					disabled={ ! open.length }
					checked={ open.length > 0 && chosen.length === open.length }
					indeterminate={
						chosen.length > 0 && chosen.length < open.length
					}
					onChange={ ( isOn ) => tick( open, isOn ) }
				/>
			),
			cell: ( row ) =>
				isOpen( row ) && (
					<CheckboxControl
						__nextHasNoMarginBottom
						aria-label={ sprintf(
							/* translators: %s: the title of a post. */
							__( 'Select %s', 'pleat' ),
							row.title
						) }
						checked={ ticked.has( row.id ) }
						onChange={ ( isOn ) => tick( [ row ], isOn ) }
					/>
				),
		},
		titleColumn(),
		{
			name: 'source',
			heading: __( 'Source', 'pleat' ),
			cell: ( { sources } ) => <List texts={ sources } />,
		},
		{
			name: 'panels',
			heading: __( 'Panels', 'pleat' ),
			cell: ( { panels } ) => panels || '–',
		},
		{
			name: 'state',
			heading: __( 'Status', 'pleat' ),
			cell( row ) {
				const [ tone, label ] = stateOf( row, results[ row.id ] );
				return (
					<span className={ `pleat-convert__badge is-${ tone }` }>
						{ label }
					</span>
				);
			},
		},
		{
			name: 'notes',
			heading: __( 'What changes', 'pleat' ),
			cell: ( row ) => (
				<Notes finding={ row } result={ results[ row.id ] } />
			),
		},
	];

	const title = __( 'Accordions found', 'pleat' );
	return (
		<Section
			title={ title }
			description={ __(
				'Old colors, spacing and icons are not kept. Everything outside an accordion stays exactly as it is.',
				'pleat'
			) }
			actions={
				<>
					<ActionButton
						variant="secondary"
						disabled={ job?.isRunning || ! chosen.length }
						onClick={ () => tool.convert( chosen ) }
					>
						{ __( 'Convert selected', 'pleat' ) }
					</ActionButton>
					<ActionButton
						variant="primary"
						disabled={ job?.isRunning || ! open.length }
						onClick={ () => tool.convert( open ) }
					>
						{ __( 'Convert all', 'pleat' ) }
					</ActionButton>
				</>
			}
		>
			<Status
				tool={ tool }
				tasks={ job?.isRunning ? [ 'convert' ] : [ 'scan', 'convert' ] }
			/>
			<ItemTable label={ title } rows={ findings } columns={ columns } />
		</Section>
	);
}

export function Findings( { tool }: { tool: Tool } ): JSX.Element | null {
	const findings = tool.scanned?.findings;
	return findings?.length ? (
		<Results tool={ tool } findings={ findings } />
	) : null;
}
