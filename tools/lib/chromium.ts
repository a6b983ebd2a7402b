import { existsSync } from 'node:fs';

import { chromium } from '@playwright/test';

import { canInstall, install } from './apt';
import { binOf } from './paths';
import { run } from './processes';
import { which } from './which';

export function findChromium(): string | undefined {
	return (
		process.env.PLEAT_CHROMIUM ||
		which( 'chromium', 'google-chrome' ) ||
		[ chromium.executablePath() ].find( existsSync )
	);
}

export async function ensureChromium(): Promise< void > {
	if ( findChromium() ) {
		return;
	}
	if ( canInstall() ) {
		install( 'Chromium', [ 'chromium' ] );
		return;
	}
	console.log( "Chromium is missing. Downloading Playwright's own." );
	const playwright = binOf( '@playwright/test', 'playwright' );
	await run( [ process.execPath, playwright, 'install', 'chromium' ] );
	if ( ! findChromium() ) {
		throw new Error(
			'No Chromium was found. Set PLEAT_CHROMIUM to its path, or run:\n\n  npx playwright install --with-deps chromium\n'
		);
	}
}
