/**
 * A stand-in for the site's patterns, and for what the post editor and a drawn
 * Pattern block do with them.
 */
import apiFetch from '@wordpress/api-fetch';
import { parse } from '@wordpress/blocks';
import {
	createReduxStore,
	dispatch,
	register,
	resolveSelect,
} from '@wordpress/data';
import { onTestFinished } from 'vitest';

import { actions, saved, step, store, write } from '../support/editor';

let lastId = 0;

export const site = {
	patterns: new Map(),
	/** What the server does to a pattern as it saves it. It may throw. */
	onSave: ( fields ) => fields,
};

export function addPattern( content: string, fields = {} ) {
	const { title = 'Shared', ...rest } = fields;
	const pattern = {
		id: ++lastId,
		slug: `pattern-${ lastId }`,
		status: 'publish',
		password: '',
		wp_pattern_sync_status: '',
		...rest,
		title: { raw: title },
		content: { raw: content, protected: !! rest.password },
	};
	site.patterns.set( pattern.id, pattern );
	return pattern.id;
}

function respond( { path, method, data } ) {
	const { pathname, searchParams } = new URL( path, 'https://example.com' );
	const [ , id ] = /^\/wp\/v2\/blocks\/(\d+)/.exec( pathname ) ?? [];
	if ( method === 'POST' ) {
		const { content, ...fields } = site.onSave( data );
		return site.patterns.get( addPattern( content, fields ) );
	}
	if ( method === 'DELETE' ) {
		return site.patterns.delete( Number( id ) );
	}
	if (
		site.patterns.get( Number( id ) )?.isReadOnly &&
		searchParams.get( 'context' ) !== 'view'
	) {
		throw new Error( 'Sorry, you are not allowed to edit this post.' );
	}
	const name = searchParams.get( 'slug' ) ?? searchParams.get( 'include' );
	return id
		? site.patterns.get( Number( id ) )
		: [ ...site.patterns.values() ].filter(
				( each ) =>
					! name || [ each.slug, `${ each.id }` ].includes( name )
			);
}

// Test files share their modules, so it answers only those that ask for it.
let isUp = false;

apiFetch.use( async ( options, next ) => {
	if ( ! isUp ) {
		return next( options );
	}
	const answer = respond( options );
	return options.parse === false ? Response.json( answer ) : answer;
} );

dispatch( 'core' ).addEntities( [
	{ kind: 'postType', name: 'wp_block', baseURL: '/wp/v2/blocks' },
] );

export function startSite() {
	isUp = true;
	site.patterns.clear();
	site.onSave = ( fields ) => fields;
	window.pleatSharing = { canCreate: true };
	return () => {
		isUp = false;
		delete window.pleatSharing;
	};
}

register(
	createReduxStore( 'core/editor', {
		reducer: ( post = {}, action ) => action.post ?? post,
		actions: { open: ( post ) => ( { type: 'OPEN', post } ) },
		selectors: {
			getCurrentPost: ( post ) => post,
			getCurrentPostId: ( post ) => post.id,
			getCurrentPostType: ( post ) => post.type,
			getEditedPostAttribute: ( post, name ) => post[ name ],
			getEditedPostContent: () => saved(),
			getPermalink: () => null,
			isEditorPanelOpened: () => true,
		},
	} )
);

export const openPost = ( post = {} ) =>
	step( () => dispatch( 'core/editor' ).open( post ) );

/** Opens a pattern by itself. */
export async function writePattern( content: string, meta = {} ) {
	await write( content );
	await openPost( { id: 999, type: 'wp_block', content, meta } );
	onTestFinished( () => openPost() );
}

/** Opens a post, with the blocks of its patterns in place. */
export async function writeWithPatterns( markup: string ) {
	await write( markup );
	await step( async () => {
		for ( const id of store.getBlocksByName( 'core/block' ) ) {
			const pattern = site.patterns.get(
				store.getBlockAttributes( id ).ref
			);
			if ( pattern ) {
				await resolveSelect( 'core' ).getEntityRecord(
					'postType',
					'wp_block',
					pattern.id
				);
				actions.__unstableMarkNextChangeAsNotPersistent();
				actions.setHasControlledInnerBlocks( id, true );
				actions.__unstableMarkNextChangeAsNotPersistent();
				actions.replaceInnerBlocks( id, parse( pattern.content.raw ) );
			}
		}
	} );
}
