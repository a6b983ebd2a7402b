import { expect, test } from 'vitest';
import { parse } from '@wordpress/block-serialization-default-parser';
import fc from 'fast-check';

import { canCut, shortcodesIn } from '../../src/convert/parsing/markup';
import {
	applyEdits,
	slice,
	blockRangesIn,
	withInnerRanges,
} from '../../src/convert/parsing/block-positions';

const { markup } = fc.letrec< { markup: string; block: string } >(
	( tie ) => ( {
		markup: fc
			.array(
				fc.oneof(
					{ depthSize: 'small' },
					fc.constantFrom( '\r\n', '<p>}</p>', '<!-- a -->', '\\' ),
					tie( 'block' )
				),
				{ maxLength: 4 }
			)
			.map( ( parts ) => parts.join( '' ) ),
		block: fc
			.tuple(
				fc.constantFrom( 'group', 'core/list', 'a-b/c_d' ),
				fc.constantFrom( '', '{"a":{"b":"} "}} ', '{\n"a":1\n}\n' ),
				fc.option( tie( 'markup' ) )
			)
			.map( ( [ name, json, inner ] ) =>
				inner === null
					? `<!-- wp:${ name } ${ json }/-->`
					: `<!-- wp:${ name } ${ json }-->${ inner }<!-- /wp:${ name } -->`
			),
	} )
);

test( 'each span is the text of the block that WordPress finds there', () => {
	fc.assert(
		fc.property( markup, ( text ) => {
			expect(
				blockRangesIn( text ).flatMap( ( span ) =>
					parse( slice( text, span ) )
				)
			).toEqual( parse( text ).filter( ( { blockName } ) => blockName ) );
		} )
	);
} );

test( 'a block is broken if its comments do not pair up or its settings are no JSON', () => {
	const broken = ( text: string ) =>
		blockRangesIn( text )
			.flatMap( withInnerRanges )
			.filter( ( { isBroken } ) => isBroken )
			.map( ( { name } ) => name );

	expect( broken( '<!-- wp:a --><!-- wp:b /--><!-- /wp:a -->' ) ).toEqual(
		[]
	);
	expect( broken( '<!-- wp:a --><!-- wp:b --><!-- /wp:a -->' ) ).toEqual( [
		'core/a',
		'core/b',
	] );
	expect( broken( '<!-- wp:a /--><!-- /wp:a --><!-- wp:b /-->' ) ).toEqual( [
		'core/b',
	] );
	expect( broken( '<!-- wp:a {"b":} /-->' ) ).toEqual( [ 'core/a' ] );
} );

test( 'edits leave the rest alone, and may not overlap', () => {
	const edit = { start: 1, end: 3, text: '$&' };
	expect( applyEdits( '\\bc\r\n', [ edit ] ) ).toBe( '\\$&\r\n' );
	expect( () =>
		applyEdits( 'abcd', [ edit, { ...edit, start: 2 } ] )
	).toThrow();
} );

test( 'shortcodes are found where WordPress would run them, with their own words', () => {
	const text =
		'[[a]b[/a]] <!-- [a] --> <i title="[a]"> [ab] [a b="<i>c</i>"]<!-- d -->[/a]';
	expect( shortcodesIn( text, [ 'a' ] ) ).toEqual( [
		{
			start: text.indexOf( '[a b' ),
			end: text.length,
			tag: 'a',
			named: { b: '<i>c</i>' },
			bare: [],
			body: '<!-- d -->',
		},
	] );
} );

test( 'text can be cut only outside elements and shortcodes', () => {
	const at = ( text: string ) =>
		canCut( text.replace( '|', '' ), text.indexOf( '|' ) );
	expect( [ '<ul><li>a</ul><img>|b', '[a]b[/a]|[a]' ].map( at ) ).toEqual( [
		true,
		true,
	] );
	expect( [ '<div><p>a</p>|</div>', '[a]|[/a]' ].map( at ) ).toEqual( [
		false,
		false,
	] );
} );
