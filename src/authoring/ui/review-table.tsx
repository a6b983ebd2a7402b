/**
 * Lets the author say what each column of a table holds, and shows the first
 * rows as they would come in.
 */
import { CheckboxControl, SelectControl } from '@wordpress/components';
import { useMemo } from '@wordpress/element';
import { __, _x, sprintf } from '@wordpress/i18n';

import type { TableDraft } from '../review';
import { COLUMNS } from '../tables/columns';
import type { Cells } from '../tables/columns';
import { bodyOf, filledColumns, withColumnRole } from '../tables/layout';
import type { ColumnRole } from '../tables/layout';
import { shortened } from './shortened';

const LEFT_OUT = 'none';

const labelsOfRoles = (): Record< NonNullable< ColumnRole >, string > => ( {
	question: _x( 'Question', 'column header', 'pleat' ),
	answer: _x( 'Answer', 'column header', 'pleat' ),
	extra: __( 'More of the answer', 'pleat' ),
	topics: __( 'Topics', 'pleat' ),
	keywords: __( 'Search keywords', 'pleat' ),
	anchor: __( 'HTML anchor', 'pleat' ),
	open: __( 'Open by default', 'pleat' ),
	subtitle: __( 'Subtitle', 'pleat' ),
	badge: __( 'Badge', 'pleat' ),
	settings: __( 'Exported settings', 'pleat' ),
} );

function FirstRows( { rows }: { rows: Cells[] } ): JSX.Element {
	const labels = labelsOfRoles();
	const label = __( 'The first panels', 'pleat' );
	return (
		<>
			<h2 className="pleat-review__caption">{ label }</h2>
			<ol className="pleat-review__rows" aria-label={ label }>
				{ rows.map( ( cells, index ) => (
					<li key={ index }>
						<strong dir="auto">
							{ shortened( cells.question ?? '' ) ||
								__( '(No title)', 'pleat' ) }
						</strong>
						<span dir="auto">
							{ shortened( cells.answer ?? '' ) ||
								__( '(No answer yet)', 'pleat' ) }
						</span>
						{ COLUMNS.slice( 2 )
							.filter( ( column ) => cells[ column ] )
							.map( ( column ) => (
								<small key={ column }>
									{ labels[ column ] }:{ ' ' }
									<bdi>
										{ shortened( cells[ column ]!, 60 ) }
									</bdi>
								</small>
							) ) }
					</li>
				) ) }
			</ol>
		</>
	);
}

export function ReviewTable( {
	draft: { table, layout },
	firstRows,
	onChange,
}: {
	draft: TableDraft;
	firstRows: Cells[];
	onChange: ( draft: TableDraft ) => void;
} ): JSX.Element {
	const positions = useMemo(
		() => filledColumns( table.rows.slice( layout.start ) ),
		[ table, layout.start ]
	);
	const body = bodyOf( table.rows, layout );
	const options = [
		...Object.entries( labelsOfRoles() ),
		[ LEFT_OUT, __( 'Leave out', 'pleat' ) ],
	].map( ( [ value, label ] ) => ( { value, label } ) );
	const undecided = {
		value: '',
		label: __( 'Choose…', 'pleat' ),
		disabled: true,
	};
	const excerpt = ( row: string[] | undefined, position: number ): string =>
		shortened( table.textOf( row?.[ position ] ?? '' ), 40 );

	function labelOf( position: number ): string {
		const name =
			layout.hasHeader && excerpt( table.rows[ layout.start ], position );
		return name
			? sprintf(
					/* translators: 1: A column's number. 2: Its name. */
					__( 'Column %1$d: %2$s', 'pleat' ),
					position + 1,
					name
				)
			: sprintf(
					/* translators: %d: A column's number. */
					__( 'Column %d', 'pleat' ),
					position + 1
				);
	}

	return (
		<>
			<CheckboxControl
				__nextHasNoMarginBottom
				label={ __( 'The first row is a header', 'pleat' ) }
				checked={ layout.hasHeader }
				onChange={ ( hasHeader ) =>
					onChange( { table, layout: { ...layout, hasHeader } } )
				}
			/>
			<div className="pleat-review__choices">
				{ positions.map( ( position ) => {
					const isInDoubt = !! layout.doubts?.[ position ];
					const example = body.find( ( row ) => row[ position ] );
					return (
						<SelectControl
							key={ position }
							__next40pxDefaultSize
							__nextHasNoMarginBottom
							label={ labelOf( position ) }
							help={ <bdi>{ excerpt( example, position ) }</bdi> }
							value={
								isInDoubt
									? ''
									: ( layout.columns[ position ] ?? LEFT_OUT )
							}
							options={
								isInDoubt ? [ undecided, ...options ] : options
							}
							onChange={ ( value: string ) =>
								onChange( {
									table,
									layout: withColumnRole(
										layout,
										position,
										value === LEFT_OUT
											? undefined
											: ( value as ColumnRole )
									),
								} )
							}
						/>
					);
				} ) }
			</div>
			{ firstRows.length > 0 && <FirstRows rows={ firstRows } /> }
		</>
	);
}
