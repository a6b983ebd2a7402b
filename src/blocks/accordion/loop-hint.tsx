/**
 * Tells the author when visitors get other posts from a Query Loop than the
 * editor shows, or not all of them.
 */
import apiFetch from '@wordpress/api-fetch';
import { Button } from '@wordpress/components';
import { useRegistry, useSelect } from '@wordpress/data';
import { useEffect, useState } from '@wordpress/element';
import { __, _n, sprintf } from '@wordpress/i18n';

import { accordionOf, loopOf } from '../../editor/filtering';
import { Hint } from '../../editor/hint';
import { MAX_PANELS } from '../../editor/limits';
import {
	blockActions,
	blockSelectors,
	currentPostId,
	isPreview,
} from '../../editor/wordpress';
import type { BlockSelectors } from '../../editor/wordpress';

// Without pagination, this many "Items per page" means every post: includes/integrations/query-loop.php.
const MAX_ITEMS_PER_PAGE = 100;

// A slider changes the query many times a second.
const DELAY = 300;

interface Query {
	perPage?: number;
	inherit?: boolean;
}

interface Count {
	total: number;
	shown: number;
	hasLostSource: boolean;
}

const repeatsPanel = ( store: BlockSelectors, loop: string ): boolean =>
	store
		.getClientIdsOfDescendants( [ loop ] )
		.some(
			( id ) =>
				store.getBlockName( id ) === 'pleat/panel' &&
				loopOf( store, id ) === loop
		);

const isPaged = ( store: BlockSelectors, loop: string ): boolean =>
	store
		.getBlocksByName( 'core/query-pagination' )
		.some( ( id ) => loopOf( store, id ) === loop );

// There is no count while it is fetched, or if that fails.
function useCount(
	query: Query | undefined,
	hasPagination: boolean
): Count | undefined {
	const [ count, setCount ] = useState< Count >();

	useEffect( () => {
		// A loop that inherits the template's query has no posts of its own.
		if ( ! query || query.inherit ) {
			return;
		}
		const request = new AbortController();
		const timer = setTimeout( () => {
			apiFetch< Count >( {
				method: 'POST',
				path: '/pleat/v1/loop-count',
				data: { query, hasPagination, postId: currentPostId() },
				signal: request.signal,
			} ).then( setCount, () => {} );
		}, DELAY );

		return () => {
			clearTimeout( timer );
			request.abort();
			setCount( undefined );
		};
	}, [ query, hasPagination ] );

	return count;
}

function LoopHint( { loop }: { loop: string } ): JSX.Element | null {
	const registry = useRegistry();
	const { query, hasPagination, isEditable } = useSelect(
		( select ) => {
			const store = blockSelectors( select );
			return {
				query: store.getBlockAttributes< { query?: Query } >( loop )
					?.query,
				hasPagination: isPaged( store, loop ),
				isEditable: store.getBlockEditingMode( loop ) === 'default',
			};
		},
		[ loop ]
	);
	const count = useCount( query, hasPagination );
	if ( ! query || ! count ) {
		return null;
	}

	const { total, shown, hasLostSource } = count;
	if ( hasLostSource ) {
		return (
			<Hint>
				{ __(
					'Visitors see no posts here, because the Query Loop’s post type or taxonomy is no longer available.',
					'pleat'
				) }
			</Hint>
		);
	}

	if ( shown < total ) {
		const isAtLimit = ! hasPagination && shown >= MAX_PANELS;
		const showAll = (): void =>
			blockActions( registry.dispatch ).updateBlockAttributes( loop, {
				query: {
					...query,
					perPage: hasPagination ? query.perPage : MAX_ITEMS_PER_PAGE,
					offset: 0,
					pages: 0,
				},
			} );

		return (
			<Hint>
				{ sprintf(
					/* translators: 1: How many posts a Query Loop shows. 2: How many match it. */
					_n(
						'Visitors see only %1$d of %2$d post.',
						'Visitors see only %1$d of %2$d posts.',
						total,
						'pleat'
					),
					shown,
					total
				) }
				{ isAtLimit &&
					` ${ __( 'An accordion holds no more. Add Pagination to the Query Loop, or filter it.', 'pleat' ) }` }
				{ ! isAtLimit && isEditable && (
					<Button variant="link" onClick={ showAll }>
						{ __( 'Show all posts', 'pleat' ) }
					</Button>
				) }
			</Hint>
		);
	}

	return ! hasPagination && query.perPage && shown > query.perPage ? (
		<Hint isNeutral>
			{ sprintf(
				/* translators: 1: How many posts the editor shows. 2: How many visitors see, which is more. */
				_n(
					'Visitors see all %2$d post. The editor shows the first %1$d.',
					'Visitors see all %2$d posts. The editor shows the first %1$d.',
					shown,
					'pleat'
				),
				query.perPage,
				shown
			) }
		</Hint>
	) : null;
}

export function LoopHints( { clientId }: { clientId: string } ): JSX.Element {
	const loops = useSelect(
		( select ) => {
			const store = blockSelectors( select );
			return store
				.getBlocksByName( 'core/query' )
				.filter(
					( loop ) =>
						! isPreview( select ) &&
						accordionOf( store, loop ) === clientId &&
						repeatsPanel( store, loop )
				);
		},
		[ clientId ]
	);

	return (
		<>
			{ loops.map( ( loop ) => (
				<LoopHint key={ loop } loop={ loop } />
			) ) }
		</>
	);
}
