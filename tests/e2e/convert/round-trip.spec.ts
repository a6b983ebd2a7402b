import fc from 'fast-check';

import {
	accordion,
	block,
	group,
	heading,
	panel,
	paragraph,
} from '../../examples/markup';
import { expect, test } from '../support/fixtures';
import { transformed } from './steps';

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

	test( `any accordion comes back the same from ${ name }`, async ( {
		editor,
	} ) => {
		await editor.write();
		await fc.assert(
			fc.asyncProperty( accordions( name, inner ), async ( markup ) => {
				const clean = await editor.page.evaluate(
					( start ) =>
						window.wp.blocks.serialize(
							window.wp.blocks.parse( start )
						),
					markup
				);
				const away = await transformed( editor, markup, name );
				expect( away ).not.toContain( 'wp:pleat' );
				expect(
					await transformed( editor, away, 'pleat/accordion' )
				).toBe( clean );
			} ),
			{ seed: 7, numRuns: 40 }
		);
	} );
}
