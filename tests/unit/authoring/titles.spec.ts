import { expect, test } from 'vitest';

import { compareTitles } from '../../../src/authoring/arranging/order';
import { titlePrefixLengths } from '../../../src/authoring/paste/prefixes';

test( 'numbering goes from titles, and numbers that are words stay', () => {
	const stripped = ( ...titles: string[] ) =>
		titlePrefixLengths( titles ).map( ( length, index ) =>
			titles[ index ].slice( length )
		);
	for ( const marks of [
		[ '1. ', '4. ' ],
		[ '(1) ', '(2) ' ],
		[ '1.1 ', '1.2 ' ],
		[ '1 - ', '2 - ' ],
		[ 'Q1 ', 'Q2 ' ],
		[ 'Q. ', 'Q. ' ],
		[ '١. ', '٢. ' ],
		[ '问：', '问：' ],
	] ) {
		expect(
			stripped( ...marks.map( ( mark ) => `${ mark }Why?` ) )
		).toEqual( [ 'Why?', 'Why?' ] );
	}
	for ( const titles of [
		[ '3.5 mm?', '6.3 mm?' ],
		[ '1. FC Köln?', 'Bayern?', 'HSV?' ],
		[ '2024: news?', '2025: news?' ],
		[ 'F. Scott?', 'F. Kafka?' ],
	] ) {
		expect( stripped( ...titles ) ).toEqual( titles );
	}
} );

test( 'titles sort as their language does', () => {
	const titles = [ '', 'Zoo', '¿Öl?', 'step 10', 'Step 2' ];
	expect( titles.toSorted( compareTitles( 'de_DE_formal' ) ) ).toEqual( [
		'¿Öl?',
		'Step 2',
		'step 10',
		'Zoo',
		'',
	] );
	expect( titles.toSorted( compareTitles( 'sv_SE' ) ) ).toEqual( [
		'Step 2',
		'step 10',
		'Zoo',
		'¿Öl?',
		'',
	] );
} );
