import path from 'node:path';

import type { Locator, Page } from '@playwright/test';

import { examples } from '../tests/examples';
import { helpCentre } from '../tests/examples/find';
import { blocks } from '../tests/examples/markup';
import { fixture } from '../tests/unit/convert/fixtures';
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

async function openAdmin( studio: Studio, address: string ): Promise< Page > {
	const page = await studio.newPage( {
		...studio.loggedIn,
		reducedMotion: 'reduce',
		viewport: { width: 1100, height: 720 },
	} );
	page.setDefaultTimeout( 90_000 );
	await page.goto( `/wp-admin/${ address }` );
	return page;
}

// Its last question has no question mark, so the review has something to correct.
const FAQ_LINES = [
	'Do you ship abroad?',
	'Yes, to more than forty countries.',
	'Can I return an order?',
	'Within thirty days, free of charge.',
	'My parcel has not come.',
	'Write to us, and we send another.',
];

const button = ( page: Page, name: string ): Locator =>
	page.getByRole( 'button', { name, exact: true } );

/** Follows the steps of docs/guide.md by their labels, so it fails if one is renamed. */
async function shootEditor( studio: Studio ): Promise< void > {
	const page = await openAdmin( studio, 'plugins.php' );
	const canvas = page.frameLocator( '[name=editor-canvas]' );
	await page.getByRole( 'link', { name: 'Get started' } ).click();
	await canvas.getByLabel( 'Panel title' ).first().click();
	// At the top, the toolbar covers nothing.
	await page.evaluate(
		"wp.data.dispatch( 'core/preferences' ).set( 'core', 'fixedToolbar', true )"
	);
	await button( page, 'Accordion settings' ).click();
	await page
		.getByRole( 'checkbox', { name: 'One panel at a time' } )
		.waitFor();
	await button( page, 'Accordion tools' ).click();
	await page.getByRole( 'menuitem', { name: 'Add search' } ).hover();
	await page.screenshot( { path: file( 'editor' ) } );
	await page.keyboard.press( 'Escape' );

	await page.getByRole( 'tab', { name: 'Styles' } ).click();
	await button( page, 'Cards' ).click();
	await button( page, 'Title text' ).click();
	await page.getByRole( 'option', { name: 'Accent 3' } ).click();
	await page.keyboard.press( 'Escape' );
	await button( page, 'Use for all accordions' ).hover();
	await page.screenshot( { path: file( 'brand' ) } );

	await button( page, 'Accordion tools' ).click();
	await page.getByRole( 'menuitem', { name: 'Import…' } ).click();
	const dialog = page.getByRole( 'dialog', { name: 'Import questions' } );
	await dialog.locator( '[type=file]' ).setInputFiles( {
		name: 'faq.txt',
		mimeType: 'text/plain',
		buffer: Buffer.from( FAQ_LINES.join( '\n\n' ) ),
	} );
	await button( page, 'Add 2 panels' ).waitFor();
	await dialog.screenshot( { path: file( 'review' ) } );
	await page.close();
}

async function shootConverting( studio: Studio ): Promise< void > {
	for ( const [ title, source ] of [
		[ 'Visiting us', 'yoast' ],
		[ 'Opening hours', 'genesis' ],
	] ) {
		await studio.site.publish( fixture( source ).markup, { title } );
	}
	const page = await openAdmin( studio, 'tools.php?page=pleat-convert' );
	await button( page, 'Scan' ).click();
	await button( page, 'Convert all' ).waitFor();
	await page.setViewportSize( { width: 1100, height: 1200 } );
	await page
		.locator( '.pleat-convert' )
		.screenshot( { path: file( 'convert' ) } );
	await page.close();
}

async function shootSharing( studio: Studio ): Promise< void > {
	const { id } = await studio.site.publish(
		examples[ 'Questions and answers' ]
	);
	const page = await openAdmin( studio, `post.php?post=${ id }&action=edit` );
	const canvas = page.frameLocator( '[name=editor-canvas]' );
	await canvas.getByLabel( 'Panel title' ).first().click();
	await button( page, 'Accordion settings' ).click();
	await button( page, 'Accordion tools' ).click();
	await page
		.getByRole( 'menuitem', { name: 'Share these questions' } )
		.click();
	await page.getByRole( 'textbox', { name: 'Name' } ).fill( 'Shipping' );
	await button( page, 'Share' ).click();
	await canvas.locator( '[data-type="core/block"]' ).click();
	await button( page, 'Edit original' ).first().click();
	await page.getByRole( 'checkbox', { name: 'All Posts' } ).check();
	await page.screenshot( { path: file( 'sharing' ) } );
	await page.close();
}

async function shootAnswers( studio: Studio ): Promise< void > {
	await studio.site.publish( examples[ 'Questions and answers' ], {
		title: 'Orders and delivery',
	} );
	const page = await openAdmin( studio, 'tools.php?page=pleat-questions' );
	await page.getByLabel( 'Show answers in the site’s search' ).check();
	await button( page, 'Save' ).click();
	await page.getByText( 'now start with answers' ).waitFor();
	await page.screenshot( { path: file( 'questions' ) } );

	await page.goto( '/?s=can+you+ship+to+other+countries' );
	const { y, height } = ( await page
		.locator( '.wp-block-pleat-answers' )
		.boundingBox() )!;
	const top = ( await page.locator( 'h1' ).boundingBox() )!.y - 24;
	await page.screenshot( {
		path: file( 'answers' ),
		fullPage: true,
		clip: { x: 190, y: top, width: 720, height: y + height + 24 - top },
	} );
	await page.close();
}

/** Takes the pictures in docs/images from the real site and editor. */
export async function main(): Promise< number > {
	const studio = await startStudio();
	// It lists every question of the site, so it comes before the other pages are made.
	await shootAnswers( studio );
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
	await shootConverting( studio );
	await shootSharing( studio );
	await shootEditor( studio );
	await studio.browser.close();
	console.log( 'Wrote docs/images.' );
	return 0;
}
