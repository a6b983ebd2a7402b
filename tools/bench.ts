import { cpus } from 'node:os';

import { measureBytes } from '../tests/bench/bytes';
import { measureEditor } from '../tests/bench/editor';
import {
	measureIdleCost,
	measureRendering,
	measureScaling,
} from '../tests/bench/server';
import {
	measureClick,
	measureLayoutShift,
	measureMainThread,
	measureSearch,
} from '../tests/bench/visitor';
import { startStudio } from './site/studio';

const MEASURES = {
	bytes: measureBytes,
	'main-thread': measureMainThread,
	shift: measureLayoutShift,
	click: measureClick,
	search: measureSearch,
	render: measureRendering,
	scaling: measureScaling,
	idle: measureIdleCost,
	editor: measureEditor,
};

/** Prints the named measures, or all of them, as Markdown tables. */
export async function main( names: string[] ): Promise< number > {
	const unknown = names.filter( ( name ) => ! ( name in MEASURES ) );
	if ( unknown.length ) {
		throw new Error(
			`No such measure: ${ unknown.join( ', ' ) }. Choose from ${ Object.keys( MEASURES ).join( ', ' ) }.`
		);
	}

	const studio = await startStudio();
	const php = await studio.site.php( 'return PHP_VERSION;' );
	console.log(
		`${ studio.description }, PHP ${ php }, Chromium ${ studio.browser.version() }, ${ cpus().length } cores of ${ cpus()[ 0 ].model }`
	);
	// With no header or footer, a page holds only what is being measured.
	await studio.site.post( '/wp/v2/templates', {
		slug: 'page',
		content: '<!-- wp:post-content {"layout":{"type":"constrained"}} /-->',
	} );

	for ( const [ name, measure ] of Object.entries( MEASURES ) ) {
		if ( ! names.length || names.includes( name ) ) {
			await measure( studio );
		}
	}
	await studio.browser.close();
	return 0;
}
