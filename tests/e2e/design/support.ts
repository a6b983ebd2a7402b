import type { Locator, Page } from '@playwright/test';

import { boxOf } from '../support/page';
import type { Site } from '../support/site';

export const PHONE = { width: 360, height: 800 };

/** One part of each panel, such as `number`. */
export const parts = ( root: { locator: Page[ 'locator' ] }, name: string ) =>
	root.locator( `.wp-block-pleat-panel__${ name }` );

/** The space from the bottom of one to the top of the other. */
export const gapBetween = async ( above: Locator, below: Locator ) =>
	Math.round(
		( await boxOf( below ) ).top - ( await boxOf( above ) ).bottom
	);

/** Puts an image in the media library, and returns its id. */
export const addImage = ( site: Site, name: string, parent = 0 ) =>
	site.php< number >(
		`$file = wp_upload_dir()['path'] . "/$input[0].png";
		file_put_contents( $file, base64_decode( 'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==' ) );
		return wp_insert_attachment( array( 'post_mime_type' => 'image/png', 'post_title' => $input[0] ), $file, $input[1] );`,
		[ name, parent ]
	);

export const button = ( root, name ) =>
	root.getByRole( 'button', { name, exact: true } );

export async function showStyles( editor ) {
	await editor.select( 'pleat/accordion' );
	await editor.sidebar.getByRole( 'tab', { name: 'Styles' } ).click();
}
