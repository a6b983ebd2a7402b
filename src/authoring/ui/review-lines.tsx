/**
 * Lists a document's lines, and lets the author change the role of each.
 */
import { speak } from '@wordpress/a11y';
import { getBlockType } from '@wordpress/blocks';
import { Button, Flex, SelectControl } from '@wordpress/components';
import { useEvent, useInstanceId } from '@wordpress/compose';
import { flushSync, memo, useMemo, useRef, useState } from '@wordpress/element';
import { __, _n, _x, sprintf } from '@wordpress/i18n';
import type { KeyboardEvent } from 'react';

import type { DocumentLine, Role } from '../paste/document';
import { withRole } from '../review';
import type { DocumentDraft } from '../review';
import { shortened } from './shortened';

// Only one page is drawn, so the length of the document does not slow a change.
const PAGE = 100;

const KEYS: Record< string, Role > = {
	q: 'question',
	a: 'answer',
	h: 'heading',
};

const labelOf = ( role: Role ): string =>
	( {
		question: _x( 'Question', 'role of a line', 'pleat' ),
		answer: _x( 'Answer', 'role of a line', 'pleat' ),
		heading: _x( 'Heading', 'role of a line', 'pleat' ),
	} )[ role ];

// A keyboard for another script has no Q, so there the key's place counts.
const roleOfKey = ( { key, code }: KeyboardEvent ): Role | undefined =>
	KEYS[
		( /^[a-z]$/i.test( key )
			? key
			: code.replace( 'Key', '' )
		).toLowerCase()
	];

interface RowProps {
	id: string;
	index: number;
	line: DocumentLine;
	lineRole: Role;
	isCurrent: boolean;
	alikeCount: number;
	onChange: ( index: number, role: Role, isForAllAlike?: boolean ) => void;
	onKeyDown: ( event: KeyboardEvent, index: number ) => void;
}

const Row = memo( function LineRow( props: RowProps ): JSX.Element {
	const { id, index, line, lineRole, isCurrent, alikeCount, onChange } =
		props;
	// The list is one stop for each button of the current line, not of every line.
	const shared = {
		size: 'compact' as const,
		tabIndex: isCurrent ? 0 : -1,
		onKeyDown: ( event: KeyboardEvent ) => props.onKeyDown( event, index ),
	};
	return (
		<li className={ `pleat-review__line is-${ lineRole }` }>
			<div role="group" aria-labelledby={ id } data-line={ index }>
				<span id={ id } className="pleat-review__text" dir="auto">
					{ shortened( line.text ) ||
						`(${ getBlockType( line.block.name )?.title ?? '…' })` }
				</span>
				<span className="pleat-review__roles">
					{ Object.values( KEYS ).map( ( role ) => (
						<Button
							key={ role }
							{ ...shared }
							isPressed={ role === lineRole }
							disabled={
								! line.canBeQuestion && role !== 'answer'
							}
							accessibleWhenDisabled
							onClick={ () => onChange( index, role ) }
						>
							{ labelOf( role ) }
						</Button>
					) ) }
				</span>
				{ isCurrent && alikeCount > 1 && line.canBeQuestion && (
					<div className="pleat-review__alike">
						<Button
							{ ...shared }
							variant="secondary"
							onClick={ () => onChange( index, lineRole, true ) }
						>
							{ sprintf(
								/* translators: %d: A number of lines. */
								__( 'All lines like this (%d)', 'pleat' ),
								alikeCount
							) }
						</Button>
					</div>
				) }
			</div>
		</li>
	);
} );

function Pages( {
	first,
	total,
	onChange,
}: {
	first: number;
	total: number;
	onChange: ( first: number ) => void;
} ): JSX.Element {
	const turn = ( label: string, to: number ): JSX.Element => (
		<Button
			size="compact"
			variant="tertiary"
			disabled={ to < 0 || to >= total }
			accessibleWhenDisabled
			onClick={ () => onChange( to ) }
		>
			{ label }
		</Button>
	);
	return (
		<Flex justify="flex-start" wrap>
			{ turn( __( 'Previous', 'pleat' ), first - PAGE ) }
			<SelectControl
				__nextHasNoMarginBottom
				size="compact"
				label={ __( 'Lines shown', 'pleat' ) }
				hideLabelFromVision
				value={ String( first ) }
				options={ Array.from(
					{ length: Math.ceil( total / PAGE ) },
					( _, page ) => ( {
						value: String( page * PAGE ),
						label: sprintf(
							/* translators: 1, 2: The numbers of a first and a last line. 3: The number of lines. */
							__( '%1$d–%2$d of %3$d', 'pleat' ),
							page * PAGE + 1,
							Math.min( ( page + 1 ) * PAGE, total ),
							total
						),
					} )
				) }
				onChange={ ( value ) => onChange( Number( value ) ) }
			/>
			{ turn( __( 'Next', 'pleat' ), first + PAGE ) }
		</Flex>
	);
}

export function ReviewLines( {
	draft,
	onChange,
}: {
	draft: DocumentDraft;
	onChange: ( draft: DocumentDraft ) => void;
} ): JSX.Element {
	const { lines } = draft.document;
	const id = useInstanceId( ReviewLines, 'pleat-review' );
	const listRef = useRef< HTMLOListElement >( null );
	const [ chosen, setCurrent ] = useState( 0 );
	const current = Math.min( chosen, lines.length - 1 );
	const first = current - ( current % PAGE );
	const alikeCounts = useMemo( () => {
		const counts = new Map< string, number >();
		for ( const { form } of lines ) {
			counts.set( form, ( counts.get( form ) ?? 0 ) + 1 );
		}
		return counts;
	}, [ lines ] );

	function focusLine( index: number ): void {
		flushSync( () => setCurrent( index ) );
		listRef.current
			?.querySelector< HTMLElement >(
				`[data-line="${ index }"] [aria-pressed="true"]`
			)
			?.focus();
	}

	const change = useEvent< RowProps[ 'onChange' ] >(
		( index, role, isForAllAlike ) => {
			const next = withRole( draft, index, role, isForAllAlike );
			setCurrent( index );
			onChange( next );
			if ( isForAllAlike ) {
				const { length } = next.roles.filter(
					( each, other ) => each !== draft.roles[ other ]
				);
				speak(
					sprintf(
						/* translators: %d: A number of lines. */
						_n(
							'%d line changed.',
							'%d lines changed.',
							length,
							'pleat'
						),
						length
					)
				);
			}
		}
	);

	const onKeyDown = useEvent< RowProps[ 'onKeyDown' ] >( ( event, index ) => {
		if ( event.ctrlKey || event.metaKey || event.altKey ) {
			return;
		}
		const role = roleOfKey( event );
		const target = {
			ArrowUp: index - 1,
			ArrowDown: index + 1,
			PageUp: index - 10,
			PageDown: index + 10,
			Home: 0,
			End: Infinity,
		}[ event.key ];
		if ( role ) {
			event.preventDefault();
			flushSync( () => change( index, role, event.shiftKey ) );
			focusLine( index );
		} else if ( target !== undefined ) {
			event.preventDefault();
			focusLine( Math.max( 0, Math.min( target, lines.length - 1 ) ) );
		}
	} );

	return (
		<>
			<p id={ `${ id }-help` } className="pleat-review__help">
				{ __(
					'Each question starts a panel, and a heading stands between panels.',
					'pleat'
				) }{ ' ' }
				<span>
					{ __(
						'Up and Down Arrow move between lines. Q, A or H changes one, and with Shift all lines like it.',
						'pleat'
					) }
				</span>
			</p>
			{ lines.length > PAGE && (
				<Pages
					first={ first }
					total={ lines.length }
					onChange={ setCurrent }
				/>
			) }
			<ol
				ref={ listRef }
				className="pleat-review__lines"
				aria-label={ __( 'Lines', 'pleat' ) }
				aria-describedby={ `${ id }-help` }
			>
				{ lines.slice( first, first + PAGE ).map( ( line, offset ) => (
					<Row
						key={ first + offset }
						id={ `${ id }-${ offset }` }
						index={ first + offset }
						line={ line }
						lineRole={ draft.roles[ first + offset ] }
						isCurrent={ first + offset === current }
						alikeCount={ alikeCounts.get( line.form )! }
						onChange={ change }
						onKeyDown={ onKeyDown }
					/>
				) ) }
			</ol>
			{ first + PAGE < lines.length && (
				<Button
					size="compact"
					variant="secondary"
					onClick={ () => focusLine( first + PAGE ) }
				>
					{ __( 'Show the next lines', 'pleat' ) }
				</Button>
			) }
		</>
	);
}
