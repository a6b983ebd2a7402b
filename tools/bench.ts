import { cpus } from 'node:os';
import { resolve } from 'node:path';

import { measureBytes } from '../tests/bench/bytes';
import { measureConverting } from '../tests/bench/convert';
import { measureEditor } from '../tests/bench/editor';
import { measureSearch } from '../tests/bench/search';
import { measureQuality } from '../tests/bench/search-quality';
import {
	measureIdleCost,
	measureRendering,
	measureScaling,
} from '../tests/bench/server';
import {
	measureSiteQuality,
	measureSiteSearch,
} from '../tests/bench/site-search';
import { measureSharing } from '../tests/bench/shared';
import {
	measureClick,
	measureLayoutShift,
	measureMainThread,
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
	shared: measureSharing,
	editor: measureEditor,
	convert: measureConverting,
	'site-search': measureSiteSearch,
};

/**
 * Prints the named measures, or all of them, as Markdown tables. The path of
 * a JSON file names the search's quality on the questions in it, and
 * with `site-search`, that of the site's search too.
 */
export async function main( args: string[] ): Promise< number > {
	const files = args.filter( ( arg ) => /\.json$/i.test( arg ) );
	const names = args.filter( ( arg ) => ! files.includes( arg ) );
	const unknown = names.filter( ( name ) => ! ( name in MEASURES ) );
	if ( unknown.length ) {
		throw new Error(
			`No such measure: ${ unknown.join( ', ' ) }. Choose from ${ Object.keys( MEASURES ).join( ', ' ) }.`
		);
	}

	// npm has moved to the project's folder.
	const paths = files.map( ( file ) =>
		resolve( process.env.INIT_CWD ?? '.', file )
	);
	paths.forEach( measureQuality );
	if ( files.length > 0 && names.length === 0 ) {
		return 0;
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
	for ( const path of names.includes( 'site-search' ) ? paths : [] ) {
		await measureSiteQuality( studio, path );
	}
	await studio.browser.close();
	return 0;
}
