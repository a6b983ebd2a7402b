/**
 * WordPress's blocks and Pleat's in jsdom, with the block editor's store and
 * nothing drawn. Importing this file registers them.
 */
import { BlockEditorProvider } from '@wordpress/block-editor';
import { registerCoreBlocks } from '@wordpress/block-library';
import {
	parse,
	pasteHandler,
	serialize,
	switchToBlockType,
} from '@wordpress/blocks';
import { useStateWithHistory } from '@wordpress/compose';
import { dispatch, select, useSelect } from '@wordpress/data';
import { createElement, createRoot, useLayoutEffect } from '@wordpress/element';
import { store as noticesStore } from '@wordpress/notices';
import { PluginArea } from '@wordpress/plugins';
import { registerFormatType } from '@wordpress/rich-text';
import { act } from 'react';
import { expect, onTestFinished, vi } from 'vitest';

import '../../../src';

registerCoreBlocks();

// The formats of @wordpress/format-library that Pleat looks for by name.
for ( const [ name, tagName ] of [
	[ 'core/bold', 'strong' ],
	[ 'core/link', 'a' ],
] ) {
	registerFormatType( name, { title: name, tagName, className: null } );
}

// What includes/admin/screen.php prints on a current WordPress.
window.pleatConvert = { canHideBlocks: true };

export const store = select( 'core/block-editor' );
export const actions = dispatch( 'core/block-editor' );

/** Runs the block switcher's transforms in turn, with no editor. */
export const transformed = ( markup: string, ...names: string[] ): string =>
	names.reduce(
		( content, name ) =>
			serialize( switchToBlockType( parse( content ), name ) ?? [] ),
		markup
	);

/** Takes a step as the author, and waits for all that follows from it. */
export async function step( action: () => unknown ) {
	globalThis.IS_REACT_ACT_ENVIRONMENT = true;
	await act( async () => action() );
	globalThis.IS_REACT_ACT_ENVIRONMENT = false;
}

let history: ReturnType< typeof useStateWithHistory >;
let root: ReturnType< typeof createRoot > | undefined;

/** Nothing can be inserted in a block until its drawn list has told the store about itself. */
function ListSettings() {
	const ids = useSelect( ( from ) =>
		from( 'core/block-editor' ).getClientIdsWithDescendants()
	);
	useLayoutEffect( () => {
		const settings = {};
		for ( const id of ids ) {
			const { allowedBlocks, templateLock } =
				store.getBlockAttributes( id ) ?? {};
			const parent = settings[ store.getBlockRootClientId( id ) ];
			settings[ id ] = {
				allowedBlocks,
				templateLock: templateLock ?? parent?.templateLock,
			};
		}
		actions.updateBlockListSettings( settings );
	}, [ ids ] );
	return null;
}

function Editor( { initial } ) {
	history = useStateWithHistory( { blocks: initial } );
	return createElement(
		BlockEditorProvider,
		{
			useSubRegistry: false,
			value: history.value.blocks,
			onInput: ( blocks ) => history.setValue( { blocks }, true ),
			onChange: ( blocks ) => history.setValue( { blocks }, false ),
		},
		createElement( ListSettings ),
		createElement( PluginArea )
	);
}

const close = () =>
	step( () => {
		root?.unmount();
		root = undefined;
		actions.clearSelectedBlock();
		dispatch( noticesStore ).removeAllNotices( 'default' );
		dispatch( noticesStore ).removeAllNotices( 'snackbar' );
	} );

/** As in the browser tests, an error or a warning in the editor's console fails the test. */
function watchConsole() {
	for ( const level of [ 'error', 'warn' ] as const ) {
		const spy = vi.spyOn( console, level );
		onTestFinished( () => {
			const logged = spy.mock.calls.map( ( [ message ] ) => message );
			spy.mockRestore();
			expect( logged, 'editor console' ).toEqual( [] );
		} );
	}
}

/** Opens the editor on this markup, until the test ends. */
export async function write( markup = '' ) {
	await close();
	watchConsole();
	onTestFinished( close );
	root = createRoot( document.createElement( 'div' ) );
	await step( () =>
		root.render( createElement( Editor, { initial: parse( markup ) } ) )
	);
}

export const saved = (): string => serialize( store.getBlocks() );

export const undo = () => step( history.undo );

/** The notices and snackbars that are shown: `content`, `status`, `actions`. */
export const notices = () => select( noticesStore ).getNotices();

/** Selects the nth block of a kind, with the caret at the end of its `content`. */
export const selectBlock = ( name: string, nth = 0 ) =>
	step( () => {
		const clientId = store.getBlocksByName( name )[ nth ];
		const { content } = store.getBlockAttributes( clientId );
		return content === undefined
			? actions.selectBlock( clientId )
			: actions.selectionChange(
					clientId,
					'content',
					content.length,
					content.length
				);
	} );

/**
 * Pastes at the selection. Pleat's listeners get the event. If they leave it,
 * what WordPress's paste handler makes takes the selected block's place.
 */
export async function paste( { HTML = '', plainText = '' } ) {
	const canvas = document.body.appendChild( document.createElement( 'div' ) );
	canvas.className = 'editor-styles-wrapper block-editor-writing-flow';
	canvas.tabIndex = 0;
	canvas.focus();

	const data = { 'text/html': HTML, 'text/plain': plainText };
	const event = Object.assign(
		new Event( 'paste', { bubbles: true, cancelable: true } ),
		{ clipboardData: { getData: ( type: string ) => data[ type ] ?? '' } }
	);
	await step( () => {
		if ( canvas.dispatchEvent( event ) ) {
			actions.replaceBlocks(
				store.getSelectedBlockClientIds(),
				pasteHandler( { HTML, plainText, mode: 'BLOCKS' } )
			);
		}
	} );
	canvas.remove();
}
