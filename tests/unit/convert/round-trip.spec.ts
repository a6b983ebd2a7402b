import { parse, serialize } from '@wordpress/blocks';
import fc from 'fast-check';
import { expect, test } from 'vitest';

import {
	accordion,
	block,
	group,
	heading,
	panel,
	paragraph,
} from '../../examples/markup';
import { transformed } from '../support/editor';
import { runs } from '../properties/generate';

const text = fc
	.array(
		fc.constantFrom(
			'tea',
			'Größe',
			'日本語',
			'שלום',
			'🙂',
			'&amp;',
			'&lt;b&gt;',
			'"so"',
			'--',
			'$&amp;',
			'[x]',
			'a&nbsp;b',
			'a<br>b',
			'<em>now</em>',
			'<code>x</code>',
			'<strong><em>very</em></strong>'
		),
		{ minLength: 1, maxLength: 4 }
	)
	.map( ( words ) => words.join( ' ' ) );

const content = fc.oneof(
	text.map( paragraph ),
	text.map( ( words ) => heading( words, 6 ) ),
	text.map( ( words ) => group( {}, paragraph( words ) ) ),
	text.map( ( words ) =>
		block(
			'code',
			{},
			`<pre class="wp-block-code"><code>${ words }\n\n  end</code></pre>`
		)
	),
	fc.constant( block( 'acme/map', { zoom: 3 } ) )
);

const panels = ( inner: fc.Arbitrary< string > ) =>
	fc
		.array(
			fc.tuple(
				text,
				fc.boolean(),
				fc.boolean(),
				fc.array( inner, { minLength: 1, maxLength: 3 } )
			),
			{ minLength: 1, maxLength: 4 }
		)
		.map( ( list ) =>
			list.map( ( [ words, openByDefault, hasAnchor, inside ], index ) =>
				panel(
					words,
					{
						openByDefault,
						anchor: hasAnchor ? `q-${ index }` : undefined,
					},
					...inside
				)
			)
		);

const mode = fc.constantFrom( 'single', 'multiple' );
const headingLevel = fc.integer( { min: 2, max: 5 } );

// The settings that each way out has a place for.
const KEPT: Record< string, Record< string, fc.Arbitrary< unknown > > > = {
	'core/heading': { headingLevel },
	'core/details': { mode },
	'core/accordion': {
		mode,
		headingLevel,
		icon: fc.constantFrom( 'plus', 'none' ),
		anchor: fc.constantFrom( 'faq', undefined ),
	},
};

const accordions = ( name: string, inner: fc.Arbitrary< string > ) =>
	fc
		.tuple( fc.record( KEPT[ name ] ), panels( inner ) )
		.map( ( [ settings, list ] ) => accordion( settings, ...list ) );

for ( const name of Object.keys( KEPT ) ) {
	// As headings, a nested accordion is content like any other.
	const inner =
		name === 'core/heading'
			? content
			: fc.oneof(
					content,
					content,
					accordions( name, content ).map( ( nested ) =>
						group( {}, nested )
					)
				);

	test( `any accordion comes back the same from ${ name }`, () => {
		fc.assert(
			fc.property( accordions( name, inner ), ( markup ) => {
				const clean = serialize( parse( markup ) );
				const away = transformed( markup, name );
				expect( away ).not.toContain( 'wp:pleat' );
				expect( transformed( away, 'pleat/accordion' ) ).toBe( clean );
			} ),
			runs( 10, 7 )
		);
	} );
}
