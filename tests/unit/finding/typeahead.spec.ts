import { expect, test } from 'vitest';

import {
	addLetter,
	endWord,
	findTyped,
	isMidWord,
} from '../../../src/blocks/listbox/typeahead';

const options = [ 'Apple', 'Banana', 'Blood orange', 'Élan', 'Öl', '🍐 Pear' ];
const find = ( typed: string, from?: string ) =>
	findTyped(
		typed,
		options.map( ( label ) => ( { label } ) ),
		options.indexOf( from ?? '' )
	)?.label;

test( 'a word finds the option that starts with it, in any case and without accents', () => {
	expect( find( 'blood o' ) ).toBe( 'Blood orange' );
	expect( find( 'ELA' ) ).toBe( 'Élan' );
	expect( find( 'ö' ) ).toBe( 'Öl' );
	expect( find( '🍐' ) ).toBe( '🍐 Pear' );
	expect( find( 'orange' ) ).toBeUndefined();
} );

test( 'a word stays on the option that it still fits', () => {
	expect( find( 'ba', 'Banana' ) ).toBe( 'Banana' );
} );

test( 'one letter goes on to the next option with it, and round', () => {
	expect( find( 'a' ) ).toBe( 'Apple' );
	expect( find( 'Bb', 'Banana' ) ).toBe( 'Blood orange' );
	expect( find( 'bbb', 'Blood orange' ) ).toBe( 'Banana' );
} );

test( 'a pause or another key starts a new word', () => {
	expect( addLetter( 'b', 1000 ) ).toBe( 'b' );
	expect( addLetter( 'l', 1500 ) ).toBe( 'bl' );
	expect( addLetter( 'a', 2500 ) ).toBe( 'a' );
	expect( isMidWord( 2600 ) ).toBe( true );
	endWord();
	expect( isMidWord( 2600 ) ).toBe( false );
} );
