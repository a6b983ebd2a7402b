import path from 'node:path';

import type { Page } from '@playwright/test';

import { examples } from '../tests/examples';
import { helpCentre } from '../tests/examples/find';
import { blocks } from '../tests/examples/markup';
import { root } from './lib/paths';
import { startStudio } from './site/studio';
import type { Studio } from './site/studio';

const file = ( name: string ): string =>
	path.join( root, 'docs/images', `${ name }.png` );

const SHARP = { deviceScaleFactor: 1.5, reducedMotion: 'reduce' } as const;

async function shootSite(
	studio: Studio,
	name: string,
	content: string,
	prepare?: ( page: Page ) => Promise< unknown >
): Promise< void > {
	const page = await studio.newPage( {
		...SHARP,
		viewport: { width: 760, height: 1600 },
	} );
	await page.goto( ( await studio.site.publish( content ) ).link );
	await page.addStyleTag( { content: '.entry-content{padding-block:24px}' } );
	await prepare?.( page );
	await page.locator( '.entry-content' ).screenshot( { path: file( name ) } );
	await page.close();
}

async function shootEditor( studio: Studio, content: string ): Promise< void > {
	const { id } = await studio.site.publish( content, { title: 'Questions' } );
	const page = await studio.newPage( {
		...SHARP,
		...studio.loggedIn,
		viewport: { width: 1200, height: 760 },
	} );
	await page.goto( `/wp-admin/post.php?post=${ id }&action=edit` );

	const canvas = page.frameLocator( '[name=editor-canvas]' );
	await canvas
		.getByRole( 'textbox', { name: 'Panel title' } )
		.first()
		.click();
	await page.getByRole( 'button', { name: /^Select parent block/ } ).click();
	await page.getByLabel( 'One panel at a time' ).waitFor();
	// At the top, the toolbar covers nothing.
	await page.evaluate(
		"wp.data.dispatch( 'core/preferences' ).set( 'core', 'fixedToolbar', true )"
	);
	await page.mouse.move( 0, 400 );
	await page.getByRole( 'button', { name: 'Hide block tools' } ).waitFor();
	await page.screenshot( { path: file( 'editor' ) } );
	await page.close();
}

/** Takes the pictures in docs/images from the real site and editor. */
export async function main(): Promise< number > {
	const studio = await startStudio();
	await shootSite( studio, 'site', examples[ 'Questions and answers' ] );
	await shootSite(
		studio,
		'styles',
		blocks(
			examples[ 'One at a time, boxed' ],
			examples[ 'Cards with subtitles and badges' ],
			examples[ 'Plain, with the icon first' ]
		)
	);
	await shootSite(
		studio,
		'titles',
		blocks(
			examples[ 'Numbered, with titles in their own type' ],
			examples[ 'Icons, and links beside the titles' ]
		)
	);
	await shootSite( studio, 'search', helpCentre, ( page ) =>
		page
			.locator( 'main [type=search]' )
			.fill( 'how do I get my money back' )
	);
	await shootEditor(
		studio,
		examples[ 'Questions and answers' ].replace(
			'wp:pleat/accordion',
			'$& {"headingLevel":2}'
		)
	);
	await studio.browser.close();
	console.log( 'Wrote docs/images.' );
	return 0;
}
