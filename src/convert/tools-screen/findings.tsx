/**
 * Lists what the scan found, with buttons to convert it.
 */
import { CheckboxControl } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __, _n, sprintf } from '@wordpress/i18n';

import type { Outcome } from './batch';
import { ItemTable, titleColumn } from './item-table';
import type { Column } from './item-table';
import type { Finding } from './finding';
import { ActionButton, Section } from './section';
import { Status } from './status';
import type { ScreenState } from './use-screen-state';

const NOTES_SHOWN = 3;

function badgeOf(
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
	// A single extra note is shown, since “1 more change” would take as much room.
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
	state,
	findings,
}: {
	state: ScreenState;
	findings: Finding[];
} ): JSX.Element {
	const [ selectedIds, setSelectedIds ] = useState( new Set< string >() );
	const { results, job } = state;
	const isPending = ( { id, update }: Finding ): boolean =>
		!! update && results[ id ]?.status !== 'done';
	const pending = findings.filter( isPending );
	const selected = pending.filter( ( { id } ) => selectedIds.has( id ) );

	function setSelected( rows: Finding[], isChecked: boolean ): void {
		const next = new Set( selectedIds );
		for ( const { id } of rows ) {
			next[ isChecked ? 'add' : 'delete' ]( id );
		}
		setSelectedIds( next );
	}

	const columns: Column< Finding >[] = [
		{
			name: 'choice',
			heading: (
				<CheckboxControl
					__nextHasNoMarginBottom
					aria-label={ __( 'Select all', 'pleat' ) }
					disabled={ ! pending.length }
					checked={
						pending.length > 0 && selected.length === pending.length
					}
					indeterminate={
						selected.length > 0 && selected.length < pending.length
					}
					onChange={ ( isChecked ) =>
						setSelected( pending, isChecked )
					}
				/>
			),
			cell: ( row ) =>
				isPending( row ) && (
					<CheckboxControl
						__nextHasNoMarginBottom
						aria-label={ sprintf(
							/* translators: %s: the title of a post. */
							__( 'Select %s', 'pleat' ),
							row.title
						) }
						checked={ selectedIds.has( row.id ) }
						onChange={ ( isChecked ) =>
							setSelected( [ row ], isChecked )
						}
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
				const [ tone, label ] = badgeOf( row, results[ row.id ] );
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
						disabled={ job?.isRunning || ! selected.length }
						onClick={ () => state.convert( selected ) }
					>
						{ __( 'Convert selected', 'pleat' ) }
					</ActionButton>
					<ActionButton
						variant="primary"
						disabled={ job?.isRunning || ! pending.length }
						onClick={ () => state.convert( pending ) }
					>
						{ __( 'Convert all', 'pleat' ) }
					</ActionButton>
				</>
			}
		>
			<Status
				state={ state }
				tasks={ job?.isRunning ? [ 'convert' ] : [ 'scan', 'convert' ] }
			/>
			<ItemTable label={ title } rows={ findings } columns={ columns } />
		</Section>
	);
}

export function Findings( {
	state,
}: {
	state: ScreenState;
} ): JSX.Element | null {
	const findings = state.scanned?.findings;
	return findings?.length ? (
		<Results state={ state } findings={ findings } />
	) : null;
}
