/**
 * What an author does to convert, and sees afterwards.
 */
import type { BlockEditor } from '../support/editor';
import { expect } from '../support/fixtures';
import { outline } from '../../unit/convert/outline';

export const saved = ( editor: BlockEditor ): Promise< string > =>
	editor.getEditedPostContent();

export const expectPost = ( editor: BlockEditor, expected: string ) =>
	expect
		.poll( async () => outline( await saved( editor ) ) )
		.toBe( expected );

export const notice = ( { page }: BlockEditor, text: string | RegExp ) =>
	page.locator( '.components-notice' ).filter( { hasText: text } );

export const offer = ( editor: BlockEditor ) =>
	notice( editor, 'can be converted to Pleat' );

export const acceptOffer = ( editor: BlockEditor ) =>
	offer( editor )
		.getByRole( 'button', { name: /^Convert/ } )
		.click();

export const undo = ( { page }: BlockEditor ) =>
	page.getByRole( 'button', { name: 'Undo', exact: true } ).click();

/** Selects every block at the top level, and opens the block switcher. */
async function openSwitcher( editor: BlockEditor ) {
	await editor.page.evaluate( () => {
		const ids = window.wp.data
			.select( 'core/block-editor' )
			.getBlockOrder();
		const { multiSelect, selectBlock, stopTyping } =
			window.wp.data.dispatch( 'core/block-editor' );
		stopTyping();
		// With the focus, a slow editor may hand the selection on to the first title.
		return ids.length > 1
			? multiSelect( ids[ 0 ], ids.at( -1 ) )
			: selectBlock( ids[ 0 ], null );
	} );
	await editor.page.locator( '.block-editor-block-switcher button' ).click();
}

/** By class, because WordPress has an Accordion of its own. */
const choice = ( { page }: BlockEditor, name: string ) =>
	page.locator(
		`[role=menuitem].editor-block-list-item-${ name.replace( 'core/', '' ).replace( '/', '-' ) }`
	);

export async function transformTo( editor: BlockEditor, name: string ) {
	await openSwitcher( editor );
	await choice( editor, name ).click();
}

/** Runs the switcher's transforms in turn without drawing anything, which is far quicker. */
export const transformed = (
	{ page }: BlockEditor,
	markup: string,
	...names: string[]
): Promise< string > =>
	page.evaluate(
		( [ start, ...targets ] ) => {
			const { parse, serialize, switchToBlockType } = window.wp.blocks;
			return targets.reduce(
				( content, name ) =>
					serialize(
						switchToBlockType( parse( content ), name ) ?? []
					),
				start
			);
		},
		[ markup, ...names ]
	);
