import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';

import ts from 'typescript';

import { install } from './install/apt';
import { root, temporaryDir } from './lib/paths';
import { capture, which } from './lib/processes';
import { sources } from './lib/sources';

interface BlockMetadata {
	title: string;
	description: string;
	keywords?: string[];
	styles?: { label: string }[];
}

export const POT = 'languages/pleat.pot';

const OPTIONS = [
	'--from-code=UTF-8',
	'--add-comments=translators:',
	'--add-location=file',
	'--no-wrap',
	'--sort-output',
	'--package-name=Pleat',
	'--keyword',
	...[ '__', '_e', 'esc_html__', 'esc_html_e', 'esc_attr__', 'esc_attr_e' ]
		.concat( '_x:1,2c', '_n:1,2', '_nx:1,2,4c', '_n_noop:1,2' )
		.map( ( keyword ) => `--keyword=${ keyword }` ),
];

const read = ( file: string ): string =>
	readFileSync( path.join( root, file ), 'utf8' );

const call = ( name: string, ...texts: string[] ): string =>
	`${ name }( ${ texts.map( ( text ) => JSON.stringify( text ) ) } );\n`;

// With the contexts under which WordPress translates a block.json.
function blockStrings( file: string ): string {
	const block: BlockMetadata = JSON.parse( read( file ) );
	return Object.entries( {
		title: [ block.title ],
		description: [ block.description ],
		keyword: block.keywords ?? [],
		'style label': block.styles?.map( ( { label } ) => label ) ?? [],
	} )
		.flatMap( ( [ context, texts ] ) =>
			texts.map( ( text ) => call( '_x', text, `block ${ context }` ) )
		)
		.join( '' );
}

const headerStrings = (): string =>
	[
		...read( 'plugin.php' ).matchAll(
			/\* (?:Plugin Name|Description|Author): +(.+)/g
		),
	]
		.map( ( [ , text ] ) => call( '__', text ) )
		.join( '' );

/**
 * Lists a file's gettext calls, each after its comment for translators. Given
 * whole files, gettext loses its way in some regular expressions, and says nothing.
 */
function callsIn( file: string ): string {
	const code = read( file );
	let calls = '';
	let lastEnd = 0;

	function visit( node: ts.Node ): void {
		if (
			ts.isCallExpression( node ) &&
			ts.isIdentifier( node.expression ) &&
			/^_(_|x|n|nx)$/.test( node.expression.text )
		) {
			const before = code.slice( lastEnd, node.getStart() );
			const comment = /translators:.*?(?=\s*\*\/|$)/m.exec( before );
			const texts = node.arguments.map( ( argument ) =>
				ts.isStringLiteralLike( argument ) ? argument.text : ''
			);
			calls += comment ? `// ${ comment[ 0 ] }\n` : '';
			calls += call( node.expression.text, ...texts );
			lastEnd = node.end;
		}
		ts.forEachChild( node, visit );
	}
	visit( ts.createSourceFile( file, code, ts.ScriptTarget.ESNext, true ) );
	return calls;
}

const editorStrings = (): string =>
	sources( 'src/*.ts', 'src/*.tsx' ).map( callsIn ).join( '' );

/** Writes the translation template with GNU gettext, which reads PHP and JavaScript. */
export async function main(): Promise< number > {
	if ( ! which( 'xgettext' ) ) {
		install( 'GNU gettext', [ 'gettext' ] );
	}

	// Each stands under the name that the template is to cite. WordPress finds
	// a script's translations by the path of the built file.
	const scripts = {
		'plugin.php': headerStrings(),
		'build/js/editor.js': editorStrings(),
		...Object.fromEntries(
			sources( '*block.json' ).map( ( file ) => [
				file,
				blockStrings( file ),
			] )
		),
	};
	const scratch = temporaryDir();
	for ( const [ name, code ] of Object.entries( scripts ) ) {
		mkdirSync( path.join( scratch, path.dirname( name ) ), {
			recursive: true,
		} );
		writeFileSync( path.join( scratch, name ), code );
	}

	const output = path.join( scratch, 'pleat.pot' );
	const extract = ( cwd: string, ...args: string[] ): string =>
		capture( [ 'xgettext', ...OPTIONS, '-o', output, ...args ], { cwd } );
	extract( root, '-LPHP', ...sources( 'includes/*.php', 'patterns/*.php' ) );
	extract( scratch, '-LJavaScript', '-j', ...Object.keys( scripts ) );

	// With no date and no placeholders, equal sources give an equal file.
	const entries = readFileSync( output, 'utf8' ).split( '\n\n' ).slice( 1 );
	const header = [
		'Project-Id-Version: Pleat',
		'MIME-Version: 1.0',
		'Content-Type: text/plain; charset=UTF-8',
		'Content-Transfer-Encoding: 8bit',
		'X-Domain: pleat',
	].map( ( line ) => `\n"${ line }\\n"` );
	writeFileSync(
		path.join( root, POT ),
		[ `msgid ""\nmsgstr ""${ header.join( '' ) }`, ...entries ].join(
			'\n\n'
		)
	);
	console.log( `Wrote ${ POT } (${ entries.length } strings).` );
	return 0;
}
