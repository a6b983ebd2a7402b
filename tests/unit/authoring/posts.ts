/**
 * Small posts, and a way to say in one line what a post holds. The browser tests use them too.
 */
import { parse } from '@wordpress/block-serialization-default-parser';

import { block, closed, paragraph } from '../../examples/markup';

export type Clipboard = { html?: string; text?: string };

/** A program that copies HTML copies its text too. */
export const plainTextOf = ( { html = '', text }: Clipboard ) =>
	text ?? html.replace( /<\/\w+>/g, '\n' ).replace( /<[^>]*>/g, '' );

export const blank = closed( '', paragraph( '' ) );

export const [ one, two, three ] = [ 'One', 'Two', 'Three' ].map(
	( title, index ) => closed( title, paragraph( `${ index + 1 }.` ) )
);
export const [ ONE, TWO, THREE ] = [ 'One → 1.', 'Two → 2.', 'Three → 3.' ];

export const panels = ( ...names: string[] ) =>
	names.map( ( name ) => closed( name, paragraph( name.toLowerCase() ) ) );
export const named = ( ...names: string[] ) =>
	names
		.map( ( name ) => `${ name } → ${ name.toLowerCase() }` )
		.join( ' | ' );

export const list = ( item: string ) =>
	block(
		'list',
		{},
		`<ul class="wp-block-list">${ block( 'list-item', {}, `<li>${ item }</li>` ) }</ul>`
	);

type Stored = ReturnType< typeof parse >[ number ];

const CONTAINERS = /^(pleat\/(accordion|read-more)|core\/(columns?|group))$/;

function htmlOf( { innerContent, innerBlocks }: Stored ): string {
	const children = innerBlocks.map( htmlOf );
	return innerContent
		.map( ( part ) => part ?? children.shift() )
		.join( '' )
		.replace( /\n| class="[^"]*"/g, '' );
}

function sketchOf( stored: Stored ): string {
	const name = stored.blockName!.split( '/' )[ 1 ];
	if ( CONTAINERS.test( stored.blockName! ) ) {
		return `${ name }[ ${ stored.innerBlocks.map( sketchOf ).join( ' | ' ) } ]`;
	}
	const html = htmlOf( stored ).replace(
		/^<h3>(.*?)<\/h3>/,
		name === 'panel' ? '$1 → ' : '$&'
	);
	return (
		html.replace( /(^|→ )<p>((?:(?!<\/p>).)*)<\/p>$/, '$1$2' ).trim() ||
		name
	);
}

/** The post in a line: `Intro | accordion[ Title → Answer | … ]`. */
export const sketch = ( markup: string ) =>
	parse( markup )
		.filter( ( { blockName } ) => blockName )
		.map( sketchOf )
		.join( ' | ' )
		// WordPress saves a post of one empty paragraph as nothing.
		.replace( /^paragraph$/, '' );
