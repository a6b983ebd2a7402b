/**
 * The content that releases have stored.
 */
import { readFileSync, readdirSync } from 'node:fs';

import { parse } from '@wordpress/block-serialization-default-parser';

const FOLDER = 'tests/fixtures/stored';

/** Each fixture's markup, by its file's name. */
export const storedFixtures = Object.fromEntries(
	readdirSync( FOLDER, { withFileTypes: true } )
		.filter( ( entry ) => entry.isFile() && entry.name.endsWith( '.html' ) )
		.map( ( { name } ) => [
			name,
			readFileSync( `${ FOLDER }/${ name }`, 'utf8' ),
		] )
);

const reduce = ( blocks: ReturnType< typeof parse > ): unknown[] =>
	blocks
		.filter( ( { blockName } ) => blockName )
		.map( ( { blockName, attrs, innerHTML, innerBlocks } ) => [
			blockName,
			attrs,
			innerHTML.trim(),
			reduce( innerBlocks ),
		] );

/** What an author would miss: the blocks, their settings and their text. */
export const substance = ( markup: string ) => reduce( parse( markup ) );
