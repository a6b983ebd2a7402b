import { existsSync } from 'node:fs';

import { chromium } from '@playwright/test';

import { nodeTool, run, which } from '../lib/processes';
import { canInstall, install } from './apt';

/** With no window, the headless shell takes a third of the time to open a page. */
export type ChromiumKind = 'headless' | 'windowed';

const DEBIAN_CHROMIUM = {
	headless: 'chromium-headless-shell',
	windowed: 'chromium',
};

/** The machine's own Chromium. Given none, Playwright takes the one that it downloaded. */
export const findChromium = ( kind: ChromiumKind ): string | undefined =>
	process.env.PLEAT_CHROMIUM ||
	which( DEBIAN_CHROMIUM[ kind ], 'chromium', 'google-chrome' );

export async function ensureChromium( kind: ChromiumKind ): Promise< void > {
	const name = DEBIAN_CHROMIUM[ kind ];
	if ( ! process.env.PLEAT_CHROMIUM && ! which( name ) && canInstall() ) {
		install( 'Chromium', [ name ] );
	}
	if ( findChromium( kind ) || existsSync( chromium.executablePath() ) ) {
		return;
	}
	console.log( "Chromium is missing. Downloading Playwright's own." );
	const playwright = nodeTool( '@playwright/test', 'playwright' );
	if ( ( await run( [ ...playwright, 'install', 'chromium' ] ) ) !== 0 ) {
		throw new Error(
			'No Chromium was found. Set PLEAT_CHROMIUM to its path, or run:\n\n  npx playwright install --with-deps chromium\n'
		);
	}
}

export const findFirefox = (): string | undefined =>
	process.env.PLEAT_FIREFOX || which( 'firefox-esr', 'firefox' );

export function ensureFirefox(): void {
	if ( ! findFirefox() ) {
		install( 'Firefox', [ 'firefox-esr' ] );
	}
}

export function ensureWebKit(): void {
	const programs = [ 'WebKitWebDriver', 'xvfb-run', 'xauth' ];
	if ( ! programs.every( ( name ) => which( name ) ) ) {
		install( 'WebKit or its virtual display', [
			'webkit2gtk-driver',
			'xvfb',
			'xauth',
		] );
	}
}
