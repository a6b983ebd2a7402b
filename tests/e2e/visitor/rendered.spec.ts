/**
 * Holds the HTML that the view scripts' unit tests run on to what the server sends.
 */
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';

import { viewPages } from '../../examples/view-pages';
import { expect, test } from '../support/fixtures';

const FOLDER = path.join( __dirname, '../../fixtures/rendered' );

const CHOICE_ID = /pleat-choice--[\da-f]{6}/g;
const choiceIds = ( markup: string ) => [
	...new Set( markup.match( CHOICE_ID ) ),
];

// Leaves out what depends on the site or on the version of WordPress.
const portable = ( markup: string ) =>
	markup
		.replace( /<(style|script)\b.*?<\/\1>|<link\b[^>]*>/gs, '' )
		.replace( / data-page="\d+"/g, ' data-page="1"' )
		// The hash comes from the post's id, so the fields are numbered instead.
		.replace(
			CHOICE_ID,
			( id, _, all ) =>
				`pleat-choice--${ choiceIds( all ).indexOf( id ) }`
		)
		.replace( / class="([^"]*)"/g, ( _, names: string ) => {
			const own = names
				.split( ' ' )
				.filter( ( name ) => /pleat(?!.*layout)/.test( name ) );
			return own.length ? ` class="${ own.join( ' ' ) }"` : '';
		} )
		.replace( /\n\s*/g, '\n' )
		.trim() + '\n';

function updateIfAsked( file: string, content: string ) {
	if ( [ 'changed', 'all' ].includes( test.info().config.updateSnapshots ) ) {
		writeFileSync( file, content );
	}
}

test( 'the pages in tests/fixtures/rendered are what the server renders', async ( {
	site,
} ) => {
	for ( const [ name, stored ] of Object.entries( viewPages ) ) {
		const file = path.join( FOLDER, `${ name }.html` );
		const rendered = portable(
			( await site.publish( stored ) ).content.rendered
		);
		updateIfAsked( file, rendered );
		expect(
			readFileSync( file, 'utf8' ),
			`${ name }.html is up to date. If not, run: npm test -- visitor/rendered --update-snapshots`
		).toBe( rendered );
	}
} );
