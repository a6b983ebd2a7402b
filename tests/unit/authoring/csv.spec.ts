/**
 * Reading and writing the rows of a CSV file.
 */
import { expect, test } from 'vitest';

import { settingsOf } from '../../../src/authoring/tables/columns';
import { parseCsv, writeCsv } from '../../../src/authoring/tables/csv';
import { decode } from '../../../src/authoring/tables/decode';
import { recordsOf } from '../../../src/authoring/tables/records';

const read = async ( file: string | Buffer ) =>
	recordsOf( ( await parseCsv( decode( Buffer.from( file ) ).text ) ).rows )
		.records;

const CLEAN =
	'question,answer\nGröße?,"Ja, gern.\nSag ""bitte""."\nWann?,Bald; sehr.\n';
const BODY = CLEAN.slice( CLEAN.indexOf( '\n' ) + 1 );
const RECORDS = [
	{ question: 'Größe?', answer: 'Ja, gern.\nSag "bitte".' },
	{ question: 'Wann?', answer: 'Bald; sehr.' },
];
const delimited = ( mark: string ) =>
	`Größe?${ mark }"Ja, gern.\nSag ""bitte""."\nWann?${ mark }"Bald; sehr."\n`;

for ( const [ name, file ] of Object.entries( {
	'nothing unusual': CLEAN,
	'a BOM': `\ufeff${ CLEAN }`,
	'Windows line ends': CLEAN.replaceAll( '\n', '\r\n' ),
	'mixed line ends': CLEAN.replace( '\n', '\r' ),
	'UTF-16': Buffer.from( `\ufeff${ CLEAN }`, 'utf16le' ),
	'big-endian UTF-16 and no BOM': Buffer.from( CLEAN, 'utf16le' ).swap16(),
	'Windows-1252': Buffer.from( CLEAN, 'latin1' ),
	semicolons: `Frage;Antwort\n${ delimited( ';' ) }`,
	'semicolons and no header': delimited( ';' ),
	tabs: delimited( '\t' ),
	'Excel’s line that names the delimiter': `sep=;\n${ delimited( ';' ) }`,
	'no header': BODY,
	'a Markdown fence': `\`\`\`csv\n${ CLEAN }\`\`\`\n`,
	'a title above the header': `Our FAQ, as of May\n\n${ CLEAN }`,
	'a title and no header': `Our FAQ\n${ BODY }`,
	'empty rows': `,\n\n${ CLEAN.replace( 'Wann', ',\n \nWann' ) },\n`,
	'the header again': CLEAN.replace( 'Wann', 'question,answer\nWann' ),
	'spaces around cells':
		'question , answer\nGröße? , "Ja, gern.\nSag ""bitte""." \nWann?, Bald; sehr. ',
	'other columns, cases and order':
		'No.,ANSWERS,Question (required)\n1,"Ja, gern.\nSag ""bitte"".",Größe?\n2,Bald; sehr.,Wann?',
	'a header in an unknown language': `Vprašanje,Odgovor\n${ BODY }`,
	'the answers first and no header':
		'"Ja, gern.\nSag ""bitte"".",Größe?\nBald; sehr.,Wann?',
	'numbered rows and no header':
		'1,Größe?,"Ja, gern.\nSag ""bitte""."\n2,Wann?,Bald; sehr.',
} ) ) {
	test( `a file with ${ name } gives the same panels`, async () => {
		expect( await read( file ) ).toEqual( RECORDS );
	} );
}

for ( const [ file, message ] of [
	[ `${ CLEAN }Why?,Yes, and no.`, 'Row 4: “and no.” is in no column.' ],
	[ `${ BODY }Price?,1,000`, 'Row 3: “000” is in no column.' ],
	[
		`${ CLEAN }\nWhy?,"Because.\nHow?,So.`,
		'Row 5: A quotation mark opens a cell',
	],
	[ `${ CLEAN },Orphan.`, 'Row 4: The question is missing.' ],
	[
		'question,answer,open\nWhy?,So.,maybe',
		'Row 2: The “open” column says “maybe”.',
	],
	[ 'question,answer,settings\nWhy?,So.,{', 'Row 2: The “settings” column' ],
	[
		'question,answer,Answer\nWhy?,So.,No.',
		'Row 1: Two columns are the “answer” column.',
	],
	[
		'question,topics\nWhy?,Shop',
		'Row 1: The header names no “answer” column.',
	],
	[ 'question,answer\n', 'holds no questions' ],
	[ 'PK\x03\x04', 'not a text file' ],
	[
		Buffer.concat( [
			Buffer.from( CLEAN ),
			Buffer.from( 'Où?,Ici.', 'latin1' ),
		] ),
		'Line 5 has a character in another encoding',
	],
	[ 'Why?,So.\n'.repeat( 2001 ), 'more than 2000 questions' ],
] as const ) {
	test( `a file is refused with “${ message }”`, async () => {
		await expect( read( file ) ).rejects.toThrow( message );
	} );
}

test( 'a column that is left out is named, also if its header is empty', async () => {
	const { notes } = recordsOf(
		( await parseCsv( ';;question;answer;Owner\n;Keep me;Why?;So.;Jo' ) )
			.rows
	);
	expect( notes ).toEqual( [
		'These columns are left out: Keep me, Owner.',
	] );
} );

test( 'without a header, columns count by position', async () => {
	const [ cells, next ] = await read(
		'Why?,So.,"Shop; Post, Shop",cost,#my why,TRUE\nHow?,So.,shop,,,no'
	);
	expect( settingsOf( next ) ).toEqual( { topics: [ 'Shop' ] } );
	expect( settingsOf( cells ) ).toEqual( {
		topics: [ 'Shop', 'Post' ],
		keywords: [ 'cost' ],
		anchor: 'my-why',
		openByDefault: true,
	} );
} );

test( 'a header may ask, and a question’s cells may be a column’s name', async () => {
	expect( await read( 'Question,Answer,Open?\nWhy?,So.,x' ) ).toEqual( [
		{ question: 'Why?', answer: 'So.', open: 'x' },
	] );
	expect( await read( 'Why?,Text,Settings' ) ).toEqual( [
		{ question: 'Why?', answer: 'Text', topics: 'Settings' },
	] );
} );

test( 'no cell is written as a formula, and each reads back', async () => {
	const rows = [
		[ 'question', 'answer' ],
		[ '=A1', '+1\n2' ],
		[ '-1', '@a' ],
		[ "'=A1", "'tis;=1" ],
	];
	const csv = await writeCsv( rows, 'en' );
	expect( csv ).toBe(
		`\ufeffquestion,answer\r\n"'=A1","'+1\n2"\r\n"'-1","'@a"\r\n"''=A1","'tis;=1"\r\n`
	);
	for ( const file of [ csv, await writeCsv( rows, 'de' ) ] ) {
		expect( ( await read( file ) ).map( Object.values ) ).toEqual(
			rows.slice( 1 )
		);
	}
	expect( await writeCsv( rows, 'de' ) ).toContain( 'question;answer' );
} );
