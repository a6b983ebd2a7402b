/**
 * The rules of the WordPress plugin directory that can be read from the files.
 */
import { readFileSync, readdirSync } from 'node:fs';

import { expect, test } from 'vitest';

const read = ( file: string ) => readFileSync( file, 'utf8' );
const field = ( text: string, name: string ) =>
	new RegExp( `^(?: \\* )?${ name }: +(.+)$`, 'm' ).exec( text )?.[ 1 ];

const globalNames = ( code: string ) =>
	code.includes( '\nnamespace Pleat;' )
		? []
		: ( code.match( /(?<=^(?:function|class|const) )\w+/gm ) ?? [] );

const header = read( 'plugin.php' );
const readme = read( 'readme.txt' );
const shippedPhp = [
	'plugin.php',
	'uninstall.php',
	...[ 'includes', 'patterns' ].flatMap( ( folder ) =>
		readdirSync( folder, { recursive: true, encoding: 'utf8' } )
			.filter( ( file ) => file.endsWith( '.php' ) )
			.map( ( file ) => `${ folder }/${ file }` )
	),
];

test( 'readme.txt and the header agree', () => {
	expect( field( header, 'Version' ) ).toMatch( /^\d+\.\d+\.\d+$/ );
	expect( field( readme, 'Stable tag' ) ).toBe( field( header, 'Version' ) );
	expect( readme ).toContain( `\n= ${ field( header, 'Version' ) } =\n` );
	expect( readme.split( '\n' )[ 0 ] ).toBe(
		`=== ${ field( header, 'Plugin Name' ) } ===`
	);
	for ( const name of [
		'Requires at least',
		'Requires PHP',
		'License',
		'License URI',
	] ) {
		expect( field( readme, name ), name ).toBeDefined();
		expect( field( readme, name ), name ).toBe( field( header, name ) );
	}
	expect( JSON.parse( read( 'package.json' ) ).license ).toBe(
		field( header, 'License' )
	);
} );

test( 'readme.txt has at most five tags and a summary of at most 150 characters', () => {
	expect( field( readme, 'Tags' )!.split( ',' ).length ).toBeLessThanOrEqual(
		5
	);
	expect( readme.split( '\n\n' )[ 1 ] ).toMatch( /^[^=\n]{20,150}$/ );
	expect( field( readme, 'Tested up to' ) ).toMatch( /^\d+\.\d$/ );
	expect( field( header, 'Text Domain' ) ).toBe( 'pleat' );
} );

test( 'each PHP file is guarded and namespaced or prefixed, and uses nothing that the directory forbids', () => {
	for ( const file of shippedPhp ) {
		const code = read( file );
		expect( code, file ).toContain( "defined( 'ABSPATH' ) || exit;" );
		expect( code, file ).not.toMatch( /<<<|<\?=|load_plugin_textdomain/ );
		expect( code, file ).not.toMatch(
			/wp_(register|enqueue)_(script|style)\([^;]*\/\//
		);
		expect( globalNames( code ), file ).not.toContainEqual(
			expect.not.stringMatching( /^pleat_/i )
		);
	}
} );

test( 'the translation template has each text that the built scripts translate', () => {
	const template = read( 'languages/pleat.pot' );
	const texts = [ 'editor', 'convert-screen' ].flatMap(
		( name ) =>
			read( `build/js/${ name }.js` ).match(
				/(?<=\.__\)\()"[^"\\]+"(?=,"pleat")/g
			) ?? []
	);
	expect( texts.length ).toBeGreaterThan( 300 );
	expect(
		texts.filter( ( text ) => ! template.includes( `msgid ${ text }\n` ) )
	).toEqual( [] );
} );
