import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';

/** The most that each part may cost a visitor, gzipped. Files are in `build/`. */
export const BUDGETS = {
	'The view script': { files: [ 'js/view.js' ], bytes: 2048 },
	'A plain accordion': {
		files: [ 'js/view.js', 'css/panel.css' ],
		bytes: 3500,
	},
	'A plain accordion in a classic theme': {
		files: [ 'js/view.js', 'css/panel.css', 'css/shield.css' ],
		bytes: 3500,
	},
	'Read More’s script': { files: [ 'js/read-more.js' ], bytes: 1024 },
	'Toggle’s script': { files: [ 'js/toggle.js' ], bytes: 1024 },
	'Search’s script, with topics': { files: [ 'js/filter.js' ], bytes: 1536 },
	'Listbox’s script': { files: [ 'js/listbox.js' ], bytes: 2048 },
};

export const gzippedSize = ( files: string[] ): number =>
	files.reduce(
		( sum, file ) =>
			sum + gzipSync( readFileSync( `build/${ file }` ) ).length,
		0
	);
