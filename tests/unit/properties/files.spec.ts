import { parse, serialize } from '@wordpress/blocks';
import fc from 'fast-check';
import { expect, test } from 'vitest';

import { csvOf } from '../../../src/authoring/tables/files';
import { accordion, panel } from '../../examples/markup';
import {
	expectSameContent,
	expectSoundBlocks,
	withoutClipboardAttributes,
} from './content';
import {
	asHeadings,
	blockAnswer,
	each,
	htmlAnswer,
	htmlTitle,
	items,
	line,
	runs,
	textAnswer,
	textAsHtml,
	textTitle,
} from './generate';
import type { Item } from './generate';
import { byImporting, countPanels } from './ways';

const format = fc.record( {
	delimiter: fc.constantFrom( ',', ';', '\t' ),
	quotesAll: fc.boolean(),
	lineEnd: fc.constantFrom( '\n', '\r\n' ),
} );

// A quotation mark inside a cell needs no quoting, unless the cell starts with it.
function importTable( list: Item[], { delimiter, quotesAll, lineEnd } ) {
	const cell = ( text: string ) =>
		quotesAll || text.includes( delimiter ) || /^"|\n/.test( text )
			? `"${ text.replaceAll( '"', '""' ) }"`
			: text;
	return byImporting(
		delimiter === '\t' ? 'faq.tsv' : 'faq.csv',
		each(
			[ { title: 'question', answer: 'answer' }, ...list ],
			( { title, answer } ) => cell( title ) + delimiter + cell( answer ),
			lineEnd
		)
	);
}

for ( const [ kind, title, answer, asHtml ] of [
	[ 'text', textTitle, textAnswer, textAsHtml ],
	[ 'HTML', htmlTitle, htmlAnswer(), ( list: Item[] ) => list ],
] as const ) {
	test( `an imported table keeps what a paste would, and reveals nothing: ${ kind }`, () =>
		fc.assert(
			fc.asyncProperty(
				items( title, answer ),
				format,
				async ( list, options ) => {
					const result = await importTable( list, options );

					expect( countPanels( result ) ).toBe( list.length );
					expectSameContent(
						withoutClipboardAttributes(
							asHeadings( asHtml( list ) )
						),
						result.markup,
						result.notes
					);
					expectSoundBlocks( result.markup );
				}
			),
			runs( 10 )
		) );
}

test( 'exported panels import as the same panels', () =>
	fc.assert(
		fc.asyncProperty(
			items( htmlTitle, blockAnswer ),
			fc.record(
				{
					subtitle: line,
					badge: line,
					topics: fc.tuple( line ),
					openByDefault: fc.boolean(),
				},
				{ requiredKeys: [] }
			),
			async ( list, settings ) => {
				const before = parse(
					accordion(
						{},
						...list.map( ( { title, answer } ) =>
							panel( title, settings, answer )
						)
					)
				);
				const { markup } = await byImporting(
					'faq.csv',
					await csvOf( before[ 0 ].innerBlocks )
				);

				expect( serialize( parse( markup ) ) ).toBe(
					serialize( before )
				);
			}
		),
		runs( 10 )
	) );
