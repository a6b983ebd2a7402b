/**
 * The gzipped scripts and styles that each FAQ adds to a page.
 */
import { gzipSync } from 'node:zlib';

import type { Studio } from '../../tools/site/studio';
import { paragraph } from '../examples/markup';
import { BUDGETS, gzippedSize } from './budgets';
import { KINDS, faq } from './faq';
import { figure, printTable } from './sampling';

// Each file by its path, and each inline script or style by its id.
async function assetsOf(
	studio: Studio,
	content: string
): Promise< Map< string, string > > {
	const page = await studio.newPage();
	const files: Promise< [ string, string ] >[] = [];
	page.on( 'response', ( response ) => {
		const { pathname } = new URL( response.url() );
		if ( /\.(js|css)$/.test( pathname ) ) {
			files.push(
				response.text().then( ( text ) => [ pathname, text ] )
			);
		}
	} );
	// WordPress fetches its emoji script after the page has loaded.
	await page.goto( ( await studio.site.publish( content ) ).link, {
		waitUntil: 'networkidle',
	} );

	const inline = await page.$$eval(
		':is(style,script:not([src]))[id]',
		( elements ) =>
			elements.map( ( { id, textContent } ): [ string, string ] => [
				id,
				textContent ?? '',
			] )
	);
	const assets = new Map( [ ...( await Promise.all( files ) ), ...inline ] );
	await page.close();
	return assets;
}

export async function measureBytes( studio: Studio ): Promise< void > {
	const bare = await assetsOf( studio, paragraph( 'No accordion.' ) );
	const added: [ string, string ][][] = [];
	for ( const kind of KINDS ) {
		const assets = await assetsOf( studio, faq( kind, 10 ) );
		added.push(
			[ ...assets ].filter( ( [ name ] ) => ! bare.has( name ) )
		);
	}

	const sizes = ( counts: ( name: string ) => boolean ): string[] =>
		added.map( ( assets ) =>
			figure(
				assets
					.filter( ( [ name ] ) => counts( name ) )
					.reduce(
						( sum, [ , text ] ) => sum + gzipSync( text ).length,
						0
					)
			)
		);
	printTable(
		[ 'Script and style, gzipped bytes', ...KINDS ],
		[
			[ 'All', ...sizes( () => true ) ],
			[
				'If the theme loads the Interactivity runtime anyway',
				...sizes(
					( name ) => ! /interactivity|importmap/.test( name )
				),
			],
		]
	);
	printTable(
		[ 'Gzipped bytes', 'Size', 'Alarm' ],
		Object.entries( BUDGETS ).map( ( [ name, { files, bytes } ] ) => [
			name,
			figure( gzippedSize( files ) ),
			figure( bytes ),
		] )
	);
}
