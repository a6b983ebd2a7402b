/**
 * What an author does with many panels at once, and sees afterwards.
 */
import { expect } from 'vitest';

import { addImported } from '../../../src/authoring/add-imported';
import { outcomeOf } from '../../../src/authoring/review';
import { readFile } from '../../../src/authoring/tables/files';
import { actionsFor } from '../../../src/authoring/ui/actions';
import { accordion } from '../../examples/markup';
import {
	notices,
	paste as pasteInEditor,
	saved,
	selectBlock,
	step,
	store,
	undo,
	write,
} from '../support/editor';
import { blank, plainTextOf, sketch } from './posts';
import type { Clipboard } from './posts';

export const post = () => sketch( saved() );

export const idOf = ( name: string, nth = 0 ) =>
	store.getBlocksByName( name )[ nth ];

export const attributesOf = ( name: string, nth = 0 ) =>
	store.getBlockAttributes( idOf( name, nth ) );

export const snackbar = () =>
	notices().findLast( ( { type } ) => type === 'snackbar' );

/** Returns an action of the snackbars that are shown. */
export const offer = ( label: string ) =>
	notices()
		.flatMap( ( { actions } ) => actions )
		.find( ( action ) => action.label === label );

export const notes = () =>
	notices()
		.filter( ( { type } ) => type !== 'snackbar' )
		.map( ( { content } ) => content )
		.join( ' ' );

/** Presses Undo once, and expects the post as it was written. */
export async function expectUndo( markup: string ) {
	await undo();
	expect( post() ).toBe( sketch( markup ) );
}

export const paste = ( clipboard: Clipboard ) =>
	pasteInEditor( {
		HTML: clipboard.html,
		plainText: plainTextOf( clipboard ),
	} );

export async function pasteInEmptyTitle( clipboard: Clipboard ) {
	await write( accordion( {}, blank ) );
	await selectBlock( 'pleat/panel' );
	await paste( clipboard );
}

/** Returns an item of the “Accordion tools” menu of the selected block. */
export const tool = ( label: string ) =>
	actionsFor( store.getSelectedBlockClientId() )
		.flat()
		.find( ( action ) => action.isPossible && action.label === label )!;

export const runTool = ( label: string ) => step( tool( label ).run );

// jsdom's File has no `arrayBuffer()`.
export function open( name: string, content: string | Buffer, format = {} ) {
	const bytes = new Uint8Array( Buffer.from( content ) );
	return readFile(
		{
			name,
			size: bytes.length,
			arrayBuffer: async () => bytes.buffer,
		} as File,
		format
	);
}

/** Reads a file as Pleat guesses it, and throws whatever keeps it from coming in. */
export async function read( name: string, content: string | Buffer ) {
	const imported = await open( name, content );
	const outcome = outcomeOf( imported.draft );
	if ( outcome.problem ) {
		throw new Error( outcome.problem );
	}
	return { ...outcome, notes: [ ...imported.notes, ...outcome.notes ] };
}

/** Imports a file into a new accordion, and returns what the review showed. */
export async function importFile( name: string, content: string | Buffer ) {
	await write( accordion( {}, blank ) );
	const imported = await read( name, content );
	await step( () =>
		addImported( imported.contents(), idOf( 'pleat/accordion' ) )
	);
	return imported;
}
