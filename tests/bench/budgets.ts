import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';

// With the shield that a classic theme needs, which is the dearer case.
const PLAIN = [ 'js/view.js', 'css/panel.css', 'css/shield.css' ];

/** Alarms for what each costs a visitor, gzipped. Files are in `build/`. */
export const BUDGETS = {
	'A plain accordion': { files: PLAIN, bytes: 5120 },
	'The Help centre pattern, in use': {
		files: [
			...PLAIN,
			'js/filter.js',
			'js/toggle.js',
			'css/filter.css',
			'css/pills.css',
			'css/toggle.css',
		],
		bytes: 16384,
	},
};

export const gzippedSize = ( files: string[] ): number =>
	files.reduce(
		( sum, file ) =>
			sum + gzipSync( readFileSync( `build/${ file }` ) ).length,
		0
	);
