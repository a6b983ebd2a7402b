/**
 * Imports run one way: shared editor code, then blocks, then converting, then writing.
 */
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { posix, sep } from 'node:path';

import { expect, test } from 'vitest';
import ts from 'typescript';

// What each folder may not reach, directly or through other files.
const ABOVE_BLOCKS = [ 'src/model/', 'src/convert/', 'src/authoring/' ];
const OUT_OF_REACH: Record< string, string[] > = {
	'src/view/': [ 'src/editor/', 'src/blocks/', ...ABOVE_BLOCKS ],
	'src/editor/': [ 'block.json', 'src/blocks/', ...ABOVE_BLOCKS ],
	'src/blocks/': ABOVE_BLOCKS,
	'src/model/': [ 'src/convert/', 'src/authoring/' ],
	'src/authoring/': [ 'src/convert/' ],
	'src/convert/': [ 'src/authoring/' ],
	'src/convert/sources/': [ 'src/convert/leaving/' ],
	'src/convert/leaving/': [ 'src/convert/editor-ui/' ],
	'src/convert/stored-posts/': [ 'src/convert/editor-ui/' ],
	'src/convert/tools-screen/': [ 'src/convert/editor-ui/' ],
};

const sources = readdirSync( 'src', { recursive: true, encoding: 'utf8' } )
	.map( ( file ) => `src/${ file.replaceAll( sep, '/' ) }` )
	.filter( ( file ) => /\.tsx?$/.test( file ) );

const resolve = ( path: string ): string =>
	[ '.ts', '.tsx', '/index.ts' ]
		.map( ( ending ) => path + ending )
		.find( existsSync ) ?? path;

const importsOf = ( file: string ): string[] =>
	ts
		.preProcessFile( readFileSync( file, 'utf8' ) )
		.importedFiles.filter( ( { fileName } ) => fileName.startsWith( '.' ) )
		.map( ( { fileName } ) =>
			resolve( posix.join( posix.dirname( file ), fileName ) )
		);

const imports = new Map(
	sources.map( ( file ) => [ file, importsOf( file ) ] )
);

/** Every file that this one leads to, with the chain of imports that gets there. */
function chainsFrom( start: string ): Map< string, string > {
	const chains = new Map< string, string >();
	const queue = [ [ start, start ] ];
	for ( const [ file, chain ] of queue ) {
		for ( const next of imports.get( file ) ?? [] ) {
			if ( ! chains.has( next ) ) {
				chains.set( next, `${ chain } > ${ next }` );
				queue.push( [ next, `${ chain } > ${ next }` ] );
			}
		}
	}
	return chains;
}

test( 'no file imports itself by way of others', () => {
	expect(
		sources.flatMap( ( file ) => chainsFrom( file ).get( file ) ?? [] )
	).toEqual( [] );
} );

for ( const [ folder, barred ] of Object.entries( OUT_OF_REACH ) ) {
	test( `${ folder } imports nothing from ${ barred.join( ', ' ) }`, () => {
		const files = sources.filter( ( file ) => file.startsWith( folder ) );
		const offending = files
			.flatMap( ( file ) => [ ...chainsFrom( file ) ] )
			.filter( ( [ reached ] ) =>
				barred.some( ( start ) => reached.startsWith( start ) )
			)
			.map( ( [ , chain ] ) => chain );

		expect( files ).not.toEqual( [] );
		expect( offending ).toEqual( [] );
	} );
}
