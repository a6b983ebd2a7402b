import { expect, test } from 'vitest';

import { block, blocks, group, paragraph } from '../../examples/markup';
import { actions, step, store, write } from '../support/editor';
import { fixture } from './fixtures';
import { outline } from './outline';
import { acceptOffer, dismissOffer, expectPost, notice, offer } from './steps';

const yoast = fixture( 'yoast' );
const kadence = fixture( 'kadence' );
const spectra = fixture( 'spectra' );

const nested = ( lines: string ) => lines.replace( /^/gm, '\t' );

test( 'a dismissed offer returns only for another accordion', async () => {
	await write( blocks( yoast.markup, fixture( 'otter' ).markup ) );
	await dismissOffer();
	const [ first ] = store.getBlockOrder();
	await step( () => actions.duplicateBlocks( [ first ] ) );
	expect( offer()?.content ).toContain( '3 accordions' );

	await dismissOffer();
	await step( () => actions.removeBlock( store.getBlockOrder()[ 1 ] ) );
	expect( store.getBlockOrder() ).toHaveLength( 2 );
	expect( offer() ).toBeUndefined();
} );

test( 'the offer leaves out WordPress’s own blocks and other missing ones', async () => {
	const others = blocks(
		block(
			'details',
			{},
			`<details class="wp-block-details"><summary>More</summary>${ paragraph( 'Less.' ) }</details>`
		),
		block( 'acme/map' )
	);
	await write( blocks( others, spectra.markup ) );
	expect( offer()?.content ).toContain( '1 accordion here' );

	await acceptOffer();
	expectPost( `${ outline( others ) }\n${ spectra.becomes }` );
} );

test( 'an accordion in a row from the same absent plugin is converted in place', async () => {
	const row = ( inner: string ) =>
		block(
			'kadence/rowlayout',
			{ columns: 1 },
			`<div class="kt-row">${ inner }</div>`
		);
	await write( row( kadence.markup ) );
	await acceptOffer();

	expectPost( `${ outline( row( '' ) ) }\n${ nested( kadence.becomes ) }` );
	expect( notice( 'inside a “kadence/rowlayout” block' ) ).toBeDefined();
} );

test( 'a locked accordion is left, and the others are converted', async () => {
	const locked = group( { templateLock: 'all' }, yoast.markup );
	await write( blocks( locked, spectra.markup ) );
	await acceptOffer();

	expectPost( `${ outline( locked ) }\n${ spectra.becomes }` );
	expect( notice( 'Converted 1 accordion' )?.content ).toContain(
		'Yoast FAQ is left as it was. It is locked'
	);
} );

test( 'the report says what had to change', async () => {
	const items = fixture( 'accordion-blocks' ).markup;
	const odd = items
		.replaceAll( 'h2', 'h4' )
		.replaceAll( '"uuid"', '"autoClose":false,$&' );
	await write(
		blocks( items, odd, fixture( 'spectra.element-lists' ).markup )
	);
	await acceptOffer();

	const report = notice( 'Converted 2 accordions' );
	expect( report?.content ).toContain(
		'Only some of the panels closed each other.'
	);
	expect( report?.content ).toContain( 'some have changed level.' );
	expect( report?.content ).toContain( 'without Spectra’s sample text.' );
} );
