import fc from 'fast-check';

import accordionMetadata from '../../../block.json';
import panelMetadata from '../../../src/blocks/panel/block.json';
import readMoreMetadata from '../../../src/blocks/read-more/block.json';
import toggleMetadata from '../../../src/blocks/toggle/block.json';
import {
	accordion,
	panel,
	paragraph,
	readMore,
	toggle,
} from '../../examples/markup';
import { expect, test } from '../support/fixtures';
import { isBalanced } from '../support/html';

const value = fc.oneof(
	fc.jsonValue( { maxDepth: 2 } ),
	fc.constantFrom( 'single', 'horizontal', 'same', '2', 1e99, -1, true )
);
const keyed = ( keys: string[], values: fc.Arbitrary< unknown > ) =>
	fc.dictionary( fc.constantFrom( ...keys ), values, { maxKeys: 6 } );

const style = keyed(
	[
		'color',
		'typography',
		'spacing',
		'border',
		'shadow',
		'elements',
		'layout',
	],
	fc.oneof(
		value,
		keyed(
			[
				'text',
				'background',
				'fontSize',
				'padding',
				'blockGap',
				'radius',
				'width',
				'top',
				'link',
			],
			fc.oneof( value, keyed( [ 'top', 'color', 'width' ], value ) )
		)
	)
);
const SUPPORTS = [
	'className',
	'align',
	'fontSize',
	'fontFamily',
	'textColor',
	'backgroundColor',
	'gradient',
	'borderColor',
	'style',
	'metadata',
	'lock',
];
const attributes = ( metadata ) =>
	fc
		.tuple(
			keyed(
				[ ...Object.keys( metadata.attributes ), ...SUPPORTS ],
				value
			),
			fc.record( { style }, { requiredKeys: [] } )
		)
		.map( ( parts ) => Object.assign( {}, ...parts ) );

const titleText = fc
	.array(
		fc.oneof(
			fc.string( { unit: 'grapheme', maxLength: 4 } ),
			fc.constantFrom(
				'<b>',
				'</b>',
				'</em>',
				'<span title="',
				'">',
				'</button>',
				'<div>',
				'</div>',
				'<script>',
				'<',
				'>',
				'&',
				'<br>',
				'Same'
			)
		),
		{ maxLength: 6 }
	)
	.map( ( parts ) => parts.join( '' ) );

const stored = fc
	.tuple(
		attributes( accordionMetadata ),
		fc.array( fc.tuple( titleText, attributes( panelMetadata ) ), {
			minLength: 3,
			maxLength: 3,
		} ),
		attributes( readMoreMetadata ),
		attributes( toggleMetadata )
	)
	.map( ( [ outer, panels, more, button ] ) =>
		accordion(
			outer,
			...panels.map( ( [ text, own ], index ) =>
				panel( text, own, paragraph( `Content${ index }` ) )
			),
			readMore( more, paragraph( 'Content3' ) ),
			toggle( button )
		)
	);

test( 'any attributes and titles give balanced markup, unique ids and all of the content', async ( {
	site,
} ) => {
	const posts = fc.sample( stored, { seed: 1, numRuns: 300 } );
	const rendered = await site.php< string[] >(
		'return array_map( fn( $post ) => apply_filters( "the_content", $post ), $input );',
		posts
	);

	const faulty = posts.filter( ( _, index ) => {
		const ids =
			rendered[ index ].match( /(?<=<\w+ [^<>]*\bid=")[^"]*/g ) ?? [];
		return (
			! isBalanced( rendered[ index ] ) ||
			new Set( ids ).size < ids.length ||
			! /Content0.*Content1.*Content2.*Content3/s.test(
				rendered[ index ]
			)
		);
	} );
	expect( rendered ).toHaveLength( 300 );
	expect( faulty.slice( 0, 1 ) ).toEqual( [] );
} );
