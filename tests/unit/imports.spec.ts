/**
 * Holds src/ to the order of folders in docs/architecture.md.
 */
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { posix, sep } from 'node:path';

import { expect, test } from 'vitest';
import ts from 'typescript';

/** Reads the table under "The editor": each row's folders, from the top down. */
const layers = readFileSync( 'docs/architecture.md', 'utf8' )
	.split( '| In `src/` | Holds |' )[ 1 ]
	.split( '\n\n' )[ 0 ]
	.split( '\n' )
	.slice( 2 )
	.map( ( row ) =>
		[ ...row.split( '|' )[ 1 ].matchAll( /`(.+?)`/g ) ].map(
			( [ , path ] ) => `src/${ path }`
		)
	);

const folderOf = ( file: string ): string | undefined =>
	layers.flat().find( ( folder ) => file.startsWith( folder ) );

const depthOf = ( file: string ): number =>
	layers.findIndex( ( row ) => row.includes( folderOf( file ) ?? '' ) );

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

test( 'every source file has a place in the table of docs/architecture.md', () => {
	expect( sources.filter( ( file ) => ! folderOf( file ) ) ).toEqual( [] );
} );

/** Lists the imports of source files that break a rule. */
const importsWhere = ( isWrong: ( from: string, to: string ) => boolean ) =>
	[ ...imports ].flatMap( ( [ from, targets ] ) =>
		targets
			.filter( ( to ) => imports.has( to ) && isWrong( from, to ) )
			.map( ( to ) => `${ from } > ${ to }` )
	);

test( 'a folder imports only from the rows below its own', () => {
	expect(
		importsWhere(
			( from, to ) =>
				folderOf( from ) !== folderOf( to ) &&
				depthOf( to ) <= depthOf( from )
		)
	).toEqual( [] );
} );

test( 'authoring and converting do not import each other', () => {
	expect(
		importsWhere( ( ...files ) =>
			[ 'src/authoring/', 'src/convert/' ].every( ( folder ) =>
				files.some( ( file ) => file.startsWith( folder ) )
			)
		)
	).toEqual( [] );
} );

test( 'shared editor code reads no block’s block.json', () => {
	expect(
		[ ...imports ]
			.filter( ( [ file ] ) => file.startsWith( 'src/editor/' ) )
			.flatMap( ( [ , targets ] ) => targets )
			.filter( ( file ) => file.endsWith( 'block.json' ) )
	).toEqual( [] );
} );
