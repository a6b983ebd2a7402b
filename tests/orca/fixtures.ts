import type { Page } from '@playwright/test';

import { blocks, paragraph } from '../examples/markup';
import { test as base } from '../e2e/support/fixtures';
import { startDesktop } from './desktop';
import type { Desktop } from './desktop';
import { orcaOn } from './orca';
import type { Orca } from './orca';

export const test = base.extend<
	{ listenTo: ( ...content: string[] ) => Promise< Orca > },
	{ desktop: Desktop; sharedPage: Page }
>( {
	desktop: [
		async ( {}, use ) => {
			const desktop = await startDesktop();
			await use( desktop );
			desktop.stop();
		},
		{ scope: 'worker' },
	],

	launchOptions: async ( { launchOptions, desktop }, use ) =>
		use( {
			...launchOptions,
			env: { ...process.env, ...desktop.env },
			args: [
				'--force-renderer-accessibility',
				'--ozone-platform=x11',
				'--disable-gpu',
			],
		} ),

	// Orca loses its way when windows come and go, so one serves every test.
	sharedPage: [
		async ( { browser }, use ) => {
			const context = await browser.newContext( { viewport: null } );
			await use( await context.newPage() );
			await context.close();
		},
		{ scope: 'worker' },
	],
	page: ( { sharedPage }, use ) => use( sharedPage ),

	/** Opens a page that has the content between a link "Start" and a paragraph "The end." */
	async listenTo( { visit, page, desktop }, use, testInfo ) {
		const orca = orcaOn( desktop );
		await use( async ( ...content ) => {
			await page.bringToFront();
			await orca.idle();
			await orca.hear(
				() =>
					visit(
						blocks(
							paragraph(
								'<span id="start" tabindex="-1"></span><a href="#start">Start</a>'
							),
							...content,
							paragraph( 'The end.' )
						)
					),
				/Finished loading Test/
			);
			// Orca may ignore a focus that no key has moved.
			await page.locator( '#start' ).focus();
			await orca.idle();
			await orca.pressAndHear( 'Tab', /Start link/ );
			return orca;
		} );

		await testInfo.attach( 'speech', {
			body: orca.transcript.join( '\n' ),
		} );
		if ( process.env.PLEAT_PRINT_SPEECH ) {
			process.stdout.write( `${ orca.transcript.join( '\n' ) }\n` );
		}
		if ( testInfo.status !== testInfo.expectedStatus ) {
			await testInfo.attach( 'orca.log', { path: desktop.log } );
		}
	},
} );

export { expect } from '@playwright/test';
