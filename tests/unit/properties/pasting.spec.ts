import { pasteHandler, serialize } from '@wordpress/blocks';
import fc from 'fast-check';
import { expect, test } from 'vitest';

import {
	expectSameContent,
	expectSoundBlocks,
	withoutClipboardAttributes,
} from './content';
import {
	asHeadings,
	each,
	htmlAnswer,
	htmlTitle,
	items,
	markdownAnswer,
	runs,
	textAnswer,
	textAsHtml,
	textTitle,
} from './generate';
import type { Item } from './generate';
import { byPasting, countPanels } from './ways';

const HTML_FORMS: Record< string, ( list: Item[] ) => string > = {
	headings: asHeadings,
	'bold questions': ( list ) =>
		each(
			list,
			( { title, answer } ) => `<p><b>${ title }</b></p>${ answer }`
		),
	details: ( list ) =>
		each(
			list,
			( { title, answer } ) =>
				`<details><summary>${ title }</summary>${ answer }</details>`
		),
	'a definition list': ( list ) =>
		`<dl>${ each( list, ( { title, answer } ) => `<dt>${ title }</dt><dd>${ answer }</dd>` ) }</dl>`,
	'a table': ( list ) =>
		`<table>${ each( list, ( { title, answer } ) => `<tr><td>${ title }</td><td>${ answer }</td></tr>` ) }</table>`,
};

for ( const [ form, write ] of Object.entries( HTML_FORMS ) ) {
	test( `pasted HTML loses only a clipboard’s own attributes, and reveals nothing: ${ form }`, () =>
		fc.assert(
			fc.asyncProperty(
				items( htmlTitle, htmlAnswer() ),
				async ( list ) => {
					const result = await byPasting( { HTML: write( list ) } );

					expect( countPanels( result ), result.markup ).toBe(
						list.length
					);
					expectSameContent(
						withoutClipboardAttributes( asHeadings( list ) ),
						result.markup,
						result.notes
					);
					expectSoundBlocks( result.markup );
				}
			),
			runs( 5 )
		) );
}

const TEXT_FORMS: Record< string, ( item: Item, index: number ) => string > = {
	'questions on lines of their own': ( { title, answer } ) =>
		`${ title }\n${ answer }`,
	'Q: and A:': ( { title, answer } ) => `Q: ${ title }\nA: ${ answer }`,
	'numbered questions': ( { title, answer }, index ) =>
		`${ index + 1 }. ${ title }\n\n${ answer }`,
};

for ( const [ form, write ] of Object.entries( TEXT_FORMS ) ) {
	test( `pasted plain text keeps every character: ${ form }`, () =>
		fc.assert(
			fc.asyncProperty(
				items( textTitle, textAnswer ),
				fc.constantFrom( '\n', '\r\n' ),
				async ( list, lineEnd ) => {
					const plainText = each( list, write, '\n\n' ).replaceAll(
						'\n',
						lineEnd
					);
					const result = await byPasting( { plainText } );

					expect( countPanels( result ), result.markup ).toBe(
						list.length
					);
					expectSameContent(
						asHeadings( textAsHtml( list ) ),
						result.markup
					);
					expectSoundBlocks( result.markup );
				}
			),
			runs( 8 )
		) );
}

test( 'pasted Markdown holds what WordPress reads in it', () =>
	fc.assert(
		fc.asyncProperty(
			items(
				fc.constantFrom(
					'## Why *this*?',
					'Why `that`?\n---',
					'## Prices'
				),
				markdownAnswer
			),
			async ( list ) => {
				const plainText = each(
					list,
					( { title, answer } ) => `${ title }\n\n${ answer }`,
					'\n\n'
				);
				const result = await byPasting( { plainText } );

				expect( countPanels( result ), result.markup ).toBe(
					list.length
				);
				expectSameContent(
					serialize( pasteHandler( { plainText, mode: 'BLOCKS' } ) ),
					result.markup
				);
			}
		),
		runs( 10 )
	) );
