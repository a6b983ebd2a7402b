/**
 * The posts that a Query Loop repeats a panel for. The panels report them, so
 * that the loop's query need not be understood a second time.
 */
import { createReduxStore, register, useDispatch } from '@wordpress/data';
import { useEffect } from '@wordpress/element';

import { typedText } from './text';
import { postOf, siteSelectors } from './wordpress';

interface LoopPost {
	panel: string;
	postType: string;
	postId: number;
}

type Action = { type: 'ADD' | 'REMOVE'; post: LoopPost };

const store = createReduxStore( 'pleat/loop-posts', {
	reducer( posts: LoopPost[] = [], { type, post }: Action ): LoopPost[] {
		switch ( type ) {
			case 'ADD':
				return [ ...posts, post ];
			case 'REMOVE':
				return posts.filter( ( other ) => other !== post );
			default:
				return posts;
		}
	},
	actions: {
		add: ( post: LoopPost ): Action => ( { type: 'ADD', post } ),
		remove: ( post: LoopPost ): Action => ( { type: 'REMOVE', post } ),
	},
	selectors: { getPosts: ( posts: LoopPost[] ): LoopPost[] => posts },
} );

/** The Tools screen's script has this file too, and a store can be registered only once. */
export const registerLoopPosts = (): void => register( store );

export function useReportLoopPost(
	panel: string,
	{ query, postType, postId }: Record< string, unknown >
): void {
	const { add, remove } = useDispatch( store );
	const isInLoop = !! query && !! postId;

	useEffect( () => {
		if ( ! isInLoop ) {
			return;
		}
		const post = {
			panel,
			postType: String( postType ),
			postId: Number( postId ),
		};
		add( post );
		return () => void remove( post );
	}, [ isInLoop, panel, postType, postId, add, remove ] );
}

/**
 * The names of the terms of a panel's posts, as far as they have been fetched.
 *
 * @param select   A registry's.
 * @param panel    A panel in a Query Loop.
 * @param taxonomy The name of the terms' taxonomy.
 */
export function loopTopics(
	select: unknown,
	panel: string,
	taxonomy: string
): string[] {
	const site = siteSelectors( select );
	const field = site.getTaxonomy( taxonomy, { context: 'view' } )?.rest_base;
	const records = ( select as ( from: unknown ) => Reported )( store )
		.getPosts()
		.filter( ( post ) => post.panel === panel )
		.map( ( { postType, postId } ) => postOf( select, postType, postId ) );
	// One request for the terms, once every post is there.
	if ( ! field || ! records.every( Boolean ) ) {
		return [];
	}

	const idsByPost = records.map( ( post ) =>
		[ post?.[ field ] ?? [] ].flat().map( Number )
	);
	const ids = [ ...new Set( idsByPost.flat() ) ].sort( ( a, b ) => a - b );
	const terms = ids.length
		? site.getEntityRecords< { id: number; name: string } >(
				'taxonomy',
				taxonomy,
				{ include: ids, per_page: -1, context: 'view' }
			)
		: [];
	const names = new Map(
		terms?.map( ( { id, name } ) => [ id, typedText( name ) ] )
	);
	return idsByPost.flat().flatMap( ( id ) => names.get( id ) ?? [] );
}

interface Reported {
	getPosts: () => LoopPost[];
}
