import { launch } from 'puppeteer-core';
import type { KeyInput } from 'puppeteer-core';

import { findFirefox } from '../../tools/install/browsers';
import type { Driver } from './driver';

/** Playwright drives only its own patched Firefox; Puppeteer drives the real one. */
export async function launchFirefox(): Promise< Driver > {
	const browser = await launch( {
		browser: 'firefox',
		executablePath: findFirefox(),
		defaultViewport: { width: 1024, height: 768 },
		extraPrefsFirefox: { 'ui.prefersReducedMotion': 0 },
	} );
	const page = await browser.newPage();
	return {
		goto: ( url ) => page.goto( url ),
		evaluate: ( expression ) => page.evaluate( expression ),
		click: ( x, y ) => page.mouse.click( x, y ),
		press: ( key ) =>
			page.keyboard.press( ( key === 'Space' ? ' ' : key ) as KeyInput ),
		close: () => browser.close(),
	};
}
