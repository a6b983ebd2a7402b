import { existsSync } from 'node:fs';

import { which } from '../lib/processes';
import { install } from './apt';
import { ensureChromium } from './browsers';

export const ACCESSIBILITY_BUS = '/usr/libexec/at-spi-bus-launcher';

const PROGRAMS = [
	'orca',
	'Xvfb',
	'dbus-daemon',
	'speech-dispatcher',
	'xdotool',
	'openbox',
	'xkbcomp',
	'xmodmap',
	'pgrep',
];

const PACKAGES = [
	'orca',
	'xvfb',
	'dbus',
	'at-spi2-core',
	'speech-dispatcher',
	'speech-dispatcher-espeak-ng',
	'xdotool',
	'openbox',
	'x11-xkb-utils',
	'x11-xserver-utils',
	'libglib2.0-bin',
	'gsettings-desktop-schemas',
	'procps',
];

/** Orca, a desktop for it to run on, and the browser that it reads. */
export async function ensureOrca(): Promise< void > {
	await ensureChromium( 'windowed' );
	const isComplete =
		existsSync( ACCESSIBILITY_BUS ) &&
		PROGRAMS.every( ( name ) => which( name ) );
	if ( ! isComplete ) {
		install( 'Orca or its virtual desktop', PACKAGES );
	}
}
