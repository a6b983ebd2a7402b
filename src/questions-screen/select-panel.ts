/**
 * Opens the editor on the panel that `pleat-panel=N` in the address names:
 * the Nth of the post, counted as in includes/modules/site-search/index/stored-blocks.php.
 */
import { blockActions, blockSelectors } from '../editor/wordpress';

// The editor and its canvas load in their own time, and neither says when it is ready.
const POLL_MS = 100;
const MAX_POLLS = 600;

const SHORTCODE = /(?<!\[)\[pleat_panel(?![\w-])/g;

/** A block is listed once for each panel that it is or that it has as a shortcode. */
function panelsIn( parent?: string ): string[] {
	return blockSelectors()
		.getBlockOrder( parent )
		.flatMap( ( id ) => {
			const name = blockSelectors().getBlockName( id );
			// A pattern's panels are stored in the pattern.
			if ( name === 'core/block' ) {
				return [];
			}
			const shortcodes =
				JSON.stringify(
					blockSelectors().getBlockAttributes( id )
				).match( SHORTCODE ) ?? [];
			return [
				...( name === 'pleat/panel' ? [ id ] : [] ),
				...shortcodes.map( () => id ),
				...panelsIn( id ),
			];
		} );
}

function elementOf( id: string ): HTMLElement | null {
	const canvas = document.querySelector< HTMLIFrameElement >(
		'iframe[name=editor-canvas]'
	);
	return ( canvas?.contentDocument ?? document ).getElementById(
		`block-${ id }`
	);
}

function selectPanel( position: number, polls = 0 ): void {
	// With the template showing, the post's blocks are inside its Content block.
	const [ content ] = blockSelectors().getBlocksByName( 'core/post-content' );
	const id = panelsIn( content )[ position - 1 ];

	if ( id && blockSelectors().getSelectedBlockClientId() !== id ) {
		// Selecting it also unfolds the panels around it.
		blockActions().selectBlock( id );
	} else if ( id && elementOf( id ) ) {
		elementOf( id )!.scrollIntoView( { block: 'center' } );
		return;
	}
	if ( polls < MAX_POLLS ) {
		setTimeout( selectPanel, POLL_MS, position, polls + 1 );
	}
}

selectPanel(
	Number( new URLSearchParams( location.search ).get( 'pleat-panel' ) )
);
