/**
 * What an author does to convert, and sees afterwards.
 */
import * as blockEditor from '@wordpress/block-editor';
import * as blockSerializationDefaultParser from '@wordpress/block-serialization-default-parser';
import * as blocks from '@wordpress/blocks';
import { dispatch } from '@wordpress/data';
import * as element from '@wordpress/element';
import { store as noticesStore } from '@wordpress/notices';
import { expect, onTestFinished } from 'vitest';

import { paragraph } from '../../examples/markup';
import {
	actions,
	notices,
	paste,
	saved,
	selectBlock,
	step,
	store,
	write,
} from '../support/editor';
import { outline } from './outline';
import { registerStandIns } from './stand-ins';

export const expectPost = ( expected: string ) =>
	expect( outline( saved() ) ).toBe( expected );

export const notice = ( text: string ) =>
	notices().find( ( { content } ) => content.includes( text ) );

export const offer = () => notice( 'can be converted to Pleat' );

export const acceptOffer = () => step( offer().actions[ 0 ].onClick );

export const dismissOffer = () =>
	step( () => {
		const { id, onDismiss } = offer();
		onDismiss();
		dispatch( noticesStore ).removeNotice( id );
	} );

/** Selects every block at the top level. */
export const selectAll = () =>
	step( () => {
		const ids = store.getBlockOrder();
		return ids.length > 1
			? actions.multiSelect( ids[ 0 ], ids.at( -1 ) )
			: actions.selectBlock( ids[ 0 ] );
	} );

/** What the block switcher lists for the whole post. */
export const choices = (): string[] =>
	store
		.getBlockTransformItems( store.getBlocks() )
		.map( ( { name } ) => name );

export async function transformTo( name: string ) {
	await selectAll();
	expect( choices() ).toContain( name );
	await step( () =>
		actions.replaceBlocks(
			store.getBlockOrder(),
			blocks.switchToBlockType( store.getBlocks(), name )
		)
	);
}

export async function pasteInPost(
	clipboard: Parameters< typeof paste >[ 0 ]
) {
	await write( paragraph( '' ) );
	await selectBlock( 'core/paragraph' );
	await paste( clipboard );
}

/** The names of the blocks that are invalid or unknown. */
export const invalidBlocks = (): string[] =>
	store
		.getClientIdsWithDescendants()
		.map( store.getBlock )
		.filter( ( { isValid, name } ) => ! isValid || name === 'core/missing' )
		.map( ( { name } ) => name );

/** Registers stand-ins for the unknown blocks in this markup, until the test ends. */
export function activatePluginFor( markup: string ) {
	const names = registerStandIns( markup, {
		blockEditor,
		blockSerializationDefaultParser,
		blocks,
		element,
	} );
	onTestFinished( () =>
		names.forEach( ( name ) => blocks.unregisterBlockType( name ) )
	);
}
