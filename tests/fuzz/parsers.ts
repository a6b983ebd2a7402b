/**
 * The parsers that Pleat wrote itself: the tokens that mean something to each,
 * and what must hold for any text at all.
 */
import { parse } from '@wordpress/block-serialization-default-parser';
import { pasteHandler, serialize } from '@wordpress/blocks';
import { next } from '@wordpress/shortcode';
import { expect } from 'vitest';

import { findInClipboard } from '../../src/authoring/paste/clipboard';
import { isMarkdown } from '../../src/authoring/paste/markdown';
import { blocksFromPlainText } from '../../src/authoring/paste/plain-text';
import { asHtml } from '../../src/authoring/paste/tags';
import { parseCsv } from '../../src/authoring/tables/csv';
import { decode } from '../../src/authoring/tables/decode';
import { gridOfTabbedText } from '../../src/authoring/tables/pasted-tables';
import { recordsOf } from '../../src/authoring/tables/records';
import { blockRangesIn } from '../../src/convert/parsing/block-positions';
import { masked, shortcodesIn, tagsIn } from '../../src/convert/parsing/markup';
import { Refusal } from '../../src/model/refusal';
import { byToolsScreen } from '../unit/properties/ways';

export interface Parser {
	/** Each `§` becomes a word that occurs only once. */
	tokens: string[];
	/** Pleat's own parts of the work. Each is timed alone, so that a slow one hides no other. */
	readers: Array< ( text: string ) => unknown >;
	check: ( text: string ) => unknown;
}

export function withWords( pattern: string ): string {
	let count = 0;
	return pattern.replace( /§/g, () => `w${ ++count }x` );
}

const wordsIn = ( text: string ): string[] => text.match( /w\d+x/g ) ?? [];

const expectWords = ( before: string, after: string ) =>
	expect(
		wordsIn( before ).filter( ( word ) => ! after.includes( word ) ),
		`lost from ${ after }`
	).toEqual( [] );

function rangesByWordPress( text: string, from = 0 ): number[][] {
	const match = next( '[a-zA-Z_][\\w-]*', text, from );
	const end = match && match.index + match.content.length;
	return match
		? [ [ match.index, end ], ...rangesByWordPress( text, end ) ]
		: [];
}

function expectConverted( text: string ) {
	const { markup, notes } = byToolsScreen( text );
	expect( notes.join() ).not.toContain( 'bug' );
	expectWords( text, markup + notes );
}

const treeOfRanges = ( ranges ) =>
	ranges.map( ( { name, children } ) => [ name, treeOfRanges( children ) ] );
const treeOfBlocks = ( blocks ) =>
	blocks
		.filter( ( { blockName } ) => blockName )
		.map( ( { blockName, innerBlocks } ) => [
			blockName,
			treeOfBlocks( innerBlocks ),
		] );
const isWhole = ( { isBroken, children } ) =>
	! isBroken && children.every( isWhole );

async function readTable( text: string ) {
	try {
		return recordsOf(
			( await parseCsv( decode( Buffer.from( text ) ).text ) ).rows
		);
	} catch ( error ) {
		if ( ! ( error instanceof Refusal ) ) {
			throw error;
		}
	}
}

export const PARSERS: Record< string, Parser > = {
	shortcodes: {
		tokens: [
			'[su_spoiler title="§"]§[/su_spoiler]',
			'[su_spoiler title="§"]',
			'[su_spoiler title="§" /]',
			'[/su_spoiler]',
			'[su_accordion]',
			'[/su_accordion]',
			'[su_expand]§',
			'[/su_expand]',
			'[_su_spoiler title="§"]',
			'[_/su_spoiler]',
			"[lightweight-accordion title='§']§",
			'[/lightweight-accordion]',
			'[gallery ids="§"]',
			'[code]',
			'[/code]',
			'[',
			']',
			'[a',
			'<p>',
			'</p>',
			'<div>',
			'</div>',
			'<a title="',
			'">',
			'<br>',
			'<script>',
			'</script>',
			'<!--',
			'-->',
			'<!-- wp:shortcode -->',
			'<!-- /wp:shortcode -->',
			'<!-- wp:paragraph --><p>§</p><!-- /wp:paragraph -->',
			'§',
			' ',
			'\n',
			'\n\n',
			'\\',
			'$&',
		],
		readers: [ shortcodesIn, tagsIn ],
		check( text ) {
			expect(
				shortcodesIn( text ).map( ( { start, end } ) => [ start, end ] )
			).toEqual( rangesByWordPress( masked( text ) ) );
			expectConverted( text );
		},
	},

	'block positions': {
		tokens: [
			'<!-- wp:a/b -->',
			'<!-- /wp:a/b -->',
			'<!-- wp:group -->',
			'<!-- /wp:group -->',
			'<!-- wp:a/b /-->',
			'<!-- wp:a/b {"a":"§"} /-->',
			'<!-- wp:a/b {"a":{"b":1}} -->',
			'<!-- wp:a/b {',
			'<!-- /wp:a/b /-->',
			'<!-- wp:aB /-->',
			'<!--',
			'-->',
			'/-->',
			'wp:',
			'/',
			'{',
			'}',
			'"a":1',
			'§',
			' ',
			'\n',
			'\u00a0',
			'<!-- wp:details --><details class="wp-block-details"><summary>§</summary>',
			'</details><!-- /wp:details -->',
		],
		readers: [ blockRangesIn ],
		check( text ) {
			const ranges = blockRangesIn( text );
			if ( ranges.every( isWhole ) ) {
				expect( treeOfRanges( ranges ) ).toEqual(
					treeOfBlocks( parse( text ) )
				);
			}
			expectConverted( text );
		},
	},

	'plain text': {
		tokens: [
			'\nIs § so?\n§\n',
			'\n\nQ: §?\nA: §\n',
			'\n## §\n',
			'§',
			'§?',
			'\n',
			'\n\n',
			'\r',
			' ',
			'    ',
			'\t',
			'\u00a0',
			'\0',
			'Q:',
			'A:',
			'1. ',
			'- ',
			'• ',
			'> ',
			': ',
			'# ',
			'|',
			'---',
			'```',
			'`',
			'*',
			'**',
			'_',
			'\\',
			'<',
			'>',
			'<b>',
			'</b>',
			'\n<p>',
			'<a "',
			'\n```\n',
			'[a]: ',
			'\n===\n',
			'www.',
			'a@',
			'a',
			'<!--',
			'[',
			'](',
			')',
			'&',
			'"',
			'?',
		],
		readers: [ isMarkdown, asHtml, gridOfTabbedText, blocksFromPlainText ],
		check( text ) {
			const faq = findInClipboard( { plainText: text, HTML: '' } );
			if ( faq ) {
				// Markdown has marks that hold words, such as the language of fenced code.
				const expected = isMarkdown( text )
					? serialize(
							pasteHandler( { plainText: text, mode: 'BLOCKS' } )
						)
					: text;
				expectWords( expected, JSON.stringify( faq ) );
			}
		},
	},

	tables: {
		tokens: [
			'question,answer\n',
			'question;answer;topics\n',
			'sep=;\n',
			'§?,§\n',
			'§?;§;§\n',
			'§?\t§\n',
			'"§?","§"\n',
			'§',
			'§?',
			',',
			';',
			'\t',
			'|',
			'"',
			'""',
			'\n',
			'\r\n',
			'\r',
			' ',
			"'",
			'=',
			'1',
			'```',
			'\ufeff',
		],
		readers: [ readTable ],
		async check( text ) {
			const table = await readTable( text );
			if ( table && ! table.notes.length ) {
				expectWords( text, JSON.stringify( table.records ) );
			}
		},
	},
};
