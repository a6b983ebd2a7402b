/**
 * The files of tests/fixtures/convert: saved markup, then in a comment the
 * outline of what it becomes.
 */
import { readFileSync, readdirSync } from 'node:fs';
import path from 'node:path';

const FOLDER = path.join( __dirname, '../../fixtures/convert' );

export function fixture( name: string ) {
	const text = readFileSync( path.join( FOLDER, `${ name }.html` ), 'utf8' );
	const [ markup, comment ] = text.split( '\n\n<!-- becomes\n' );
	return { name, markup, becomes: comment.replace( /\n-->\n$/, '' ) };
}

export const fixtures = readdirSync( FOLDER ).map( ( file ) =>
	fixture( path.basename( file, '.html' ) )
);
