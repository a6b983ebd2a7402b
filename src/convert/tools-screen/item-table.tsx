import { Button } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __, isRTL, sprintf } from '@wordpress/i18n';
import { chevronLeft, chevronRight } from '@wordpress/icons';
import type { ReactNode } from 'react';

import type { Item } from './api';

const ROWS_PER_PAGE = 50;

export interface Column< Row > {
	name: string;
	heading: ReactNode;
	cell: ( row: Row ) => ReactNode;
}

export const ItemLink = ( { item }: { item: Item } ): JSX.Element =>
	item.editUrl ? (
		<a href={ item.editUrl }>{ item.title }</a>
	) : (
		<>{ item.title }</>
	);

export const titleColumn = (): Column< Item > => ( {
	name: 'title',
	heading: __( 'Title', 'pleat' ),
	cell: ( item ) => (
		<>
			<strong>
				<ItemLink item={ item } />
			</strong>
			<span className="pleat-convert__muted">{ item.type }</span>
		</>
	),
} );

interface PagesProps {
	page: number;
	count: number;
	onChange: ( page: number ) => void;
}

function Pages( { page, count, onChange }: PagesProps ): JSX.Element {
	const [ back, forward ] = isRTL()
		? [ chevronRight, chevronLeft ]
		: [ chevronLeft, chevronRight ];
	const step = (
		label: string,
		icon: JSX.Element,
		to: number
	): JSX.Element => (
		<Button
			size="compact"
			label={ label }
			icon={ icon }
			disabled={ to < 1 || to > count }
			accessibleWhenDisabled
			onClick={ () => onChange( to ) }
		/>
	);
	return (
		<div className="pleat-convert__pages">
			<span aria-live="polite">
				{ sprintf(
					/* translators: 1: a page's number. 2: how many pages there are. */
					__( 'Page %1$d of %2$d', 'pleat' ),
					page,
					count
				) }
			</span>
			{ step( __( 'Previous page', 'pleat' ), back, page - 1 ) }
			{ step( __( 'Next page', 'pleat' ), forward, page + 1 ) }
		</div>
	);
}

interface Props< Row > {
	label: string;
	rows: Row[];
	columns: Column< Row >[];
}

export function ItemTable< Row extends Item >( {
	label,
	rows,
	columns,
}: Props< Row > ): JSX.Element {
	const [ requestedPage, setPage ] = useState( 1 );
	const count = Math.ceil( rows.length / ROWS_PER_PAGE );
	const page = Math.min( requestedPage, count );

	return (
		<>
			<table className="pleat-convert__table" aria-label={ label }>
				<thead>
					<tr>
						{ columns.map( ( { name, heading } ) => (
							<th
								key={ name }
								scope="col"
								className={ `is-${ name }` }
							>
								{ heading }
							</th>
						) ) }
					</tr>
				</thead>
				<tbody>
					{ rows
						.slice(
							( page - 1 ) * ROWS_PER_PAGE,
							page * ROWS_PER_PAGE
						)
						.map( ( row ) => (
							<tr key={ row.id }>
								{ columns.map( ( { name, heading, cell } ) => {
									const Cell = name === 'title' ? 'th' : 'td';
									return (
										<Cell
											key={ name }
											scope={
												Cell === 'th'
													? 'row'
													: undefined
											}
											className={ `is-${ name }` }
											data-heading={
												typeof heading === 'string'
													? heading
													: undefined
											}
										>
											{ cell( row ) }
										</Cell>
									);
								} ) }
							</tr>
						) ) }
				</tbody>
			</table>
			{ count > 1 && (
				<Pages page={ page } count={ count } onChange={ setPage } />
			) }
		</>
	);
}
