import { expect, test } from 'vitest';

import { block, blocks, paragraph } from '../../examples/markup';
import { notices, saved, store, transformed, write } from '../support/editor';
import { fixture } from './fixtures';
import { outline } from './outline';
import { acceptOffer, choices, expectPost, notice, selectAll } from './steps';

const changed = ( name: string, from: string | RegExp, to: string ) =>
	fixture( name ).markup.replace( from, to );

const strayText = changed(
	'kadence',
	'<div class="kt-accordion-panel">',
	'<p>Updated in May</p>$&'
);

const REFUSED = {
	'Kadence Accordion is left as it was. “Updated in May” is in no title or answer.':
		strayText,
	'CoBlocks Accordion is left as it was. “<img>” is in no title or answer.':
		changed( 'coblocks-accordion', '<details>', '<img alt="">$&' ),
	'Yoast FAQ is left as it was. Its text is stored twice, and only one copy has “nine”.':
		changed( 'yoast', '">Until nine', '">Until ten' ),
	'Rank Math FAQ is left as it was. Its text is stored twice, and only one copy has “ten”.':
		changed( 'rank-math', '">Until nine', '">Until ten' ),
	'Rank Math FAQ is left as it was. Rank Math shows none of its questions.':
		changed( 'rank-math', /,"visible":true/g, '' ),
	'Spectra FAQ is left as it was. It has display conditions': changed(
		'spectra',
		'"block_id":"c2"',
		'"UAGDisplayConditions":"userstate"'
	),
	'Spectra FAQ is left as it was. The settings of a question are missing or broken.':
		changed( 'spectra', '"block_id":"c2"', '"block_id":' ),
	'Spectra FAQ is left as it was. Some of its text is stored in a form that Pleat does not know.':
		changed( 'spectra', '"Both are welcome."', '{"text":$&}' ),
	'ow-accordion is left as it was. “Ask first” is in no title or answer.':
		changed(
			'ow-accordion',
			'"default_open":"yes"',
			'$&,"hint":"Ask first"'
		),
	'Ultimate Blocks Content Toggle is left as it was. “Ask us” is in no title or answer.':
		changed( 'ultimate-blocks', '"titleTag"', '"description":"Ask us",$&' ),
	'Otter Accordion is left as it was. It holds a block that is in no answer.':
		changed( 'otter', '</details>', `$&${ paragraph( 'Below.' ) }` ),
};

test( 'what cannot be fully read is left as it was, with the block and the cause named', async () => {
	const spectra = fixture( 'spectra' );
	await write( blocks( ...Object.values( REFUSED ) ) );
	const before = saved();
	for ( const message of Object.keys( REFUSED ) ) {
		expect( notice( 'is left as it was' )?.content ).toContain( message );
	}

	await write( blocks( ...Object.values( REFUSED ), spectra.markup ) );
	await acceptOffer();
	expectPost( `${ outline( before ) }\n${ spectra.becomes }` );
	expect( saved() ).toContain( before );
	expect( notice( 'Converted 1 accordion' )?.content ).toContain(
		'Updated in May'
	);
} );

test( 'the block switcher does not offer it, and selecting it says why', async () => {
	await write( strayText );
	await selectAll();

	expect( choices() ).toContain( 'core/group' );
	expect( choices() ).not.toContain( 'pleat/accordion' );
	expect( notices() ).toContainEqual(
		expect.objectContaining( {
			type: 'snackbar',
			content: expect.stringContaining( 'Updated in May' ),
		} )
	);
} );

test( 'an unreadable accordion inside a readable one stays in its panel', async () => {
	await write( changed( 'otter', '<div>Horses</div>', '<div>Ponies</div>' ) );
	await acceptOffer();

	expect( notice( 'Converted 1 accordion' )?.content ).toContain(
		'only one copy has “Horses”'
	);
	expect( outline( saved() ) ).toMatch(
		/^\t\t\tthemeisle-blocks\/accordion-item .*Horses.*Ponies/m
	);
} );

const yoast = ( question: unknown, answer: unknown ) =>
	block( 'yoast/faq-block', { questions: [ { question, answer } ] } );

const ODD = {
	'text that looks like a tag stays text': [
		yoast( [ 'Is <b> bold?' ], [ 'Type <script> & see.' ] ),
		'<h3>Is &lt;b&gt; bold?</h3>',
		'paragraph <p>Type &lt;script&gt; &amp; see.</p>',
	],
	'elements in a list become formatting, never code': [
		yoast( 'Why?', [
			{ type: 'script', props: { children: [ 'One' ] } },
			{
				type: 'a',
				props: {
					href: 'javascript:void 0',
					onclick: 'void 0',
					children: 'two',
				},
			},
		] ),
		'<h3>Why?</h3>',
		'paragraph <p>One <a>two</a></p>',
	],
	'HTML that no block can hold becomes Custom HTML': [
		yoast(
			'When?',
			'<table><tr><td>May</td></tr></table><figure><img src="/a.png" alt=""><p>Our terrace</p></figure>'
		),
		'<h3>When?</h3>',
		'table <figure class="wp-block-table"><table class="has-fixed-layout"><tbody><tr><td>May</td></tr></tbody></table></figure>\n\t\thtml <figure><img src="/a.png" alt=""><p>Our terrace</p></figure>',
	],
	'a title that is only an image takes its description': [
		yoast( '<img src="/a.png" alt="Parking">', '' ),
		'<h3>Parking</h3>',
		'image <figure class="wp-block-image"><img src="/a.png" alt="Parking"/></figure>',
	],
};

test( 'odd titles and answers keep their words', () => {
	for ( const [ name, [ markup, heading, content ] ] of Object.entries(
		ODD
	) ) {
		expect
			.soft( outline( transformed( markup, 'pleat/accordion' ) ), name )
			.toBe(
				`pleat/accordion {"faqSchema":true}\n\tpleat/panel ${ heading }\n\t\t${ content }`
			);
	}
} );

test( 'settings that lost their backslashes in a migration do not stand in the way', () => {
	for ( const { name, markup, becomes } of [
		'yoast',
		'otter',
		'coblocks-accordion',
	].map( fixture ) ) {
		const result = transformed(
			markup.replaceAll( '\\', '' ),
			'pleat/accordion'
		);
		expect.soft( outline( result ), name ).toBe( becomes );
	}
} );

test( 'display conditions that are switched off do not stand in the way', () => {
	const markup = changed(
		'kadence',
		'"paneCount":3',
		'"kadenceConditional":{"postData":{"enable":false,"field":"title"}},"blockVisibility":{"controlSets":[{"id":1,"enable":true,"controls":{}}]}'
	);
	expect( outline( transformed( markup, 'pleat/accordion' ) ) ).toBe(
		fixture( 'kadence' ).becomes
	);
} );

test( 'an anchor with no block to hold it is reported', async () => {
	await write(
		changed(
			'ow-accordion',
			'"_default_open":"field_661e378ee9fba"},"mode":"preview"}',
			'"_default_open":""},"anchor":"pets"}'
		)
	);
	await acceptOffer();
	expect(
		notice( 'No block was free to take the anchor #button-pets.' )
	).toBeDefined();
} );

test( 'what has nothing to convert, or is out of reach, is named', async () => {
	await write(
		blocks(
			block(
				'coblocks/accordion',
				{},
				'<div class="wp-block-coblocks-accordion"></div>'
			),
			block(
				'acme/row',
				{},
				`<div>${ fixture( 'core-details' ).markup }</div>`
			)
		)
	);
	expect( notice( 'is left as it was' )?.content ).toContain(
		'CoBlocks Accordion is left as it was. It has no panel with a title or an answer. Details is left as it was. It is inside a “acme/row” block'
	);
} );

test( 'a setting that has a like is kept, and one that has none is named', async () => {
	await write(
		blocks(
			changed(
				'rank-math',
				'"titleWrapper"',
				'"listStyle":"numbered","className":"wide-faq",$&'
			),
			changed(
				'kadence',
				'"titleTag"',
				'"hideLabel":true,"ariaLabel":"Hours",$&'
			).replace( 'class="kt-accordion-inner-wrap"', '$& id="all"' ),
			changed(
				'genesis.atomic',
				'<div class="ab-accordion-text">',
				`$&${ block( 'atomic-blocks/ab-button' ) }`
			)
		)
	);
	await acceptOffer();

	expect( store.getBlocks()[ 0 ].attributes ).toMatchObject( {
		numbered: true,
	} );
	for ( const loss of [
		'The CSS class “wide-faq” is not kept.',
		'Not kept: hiding a title’s text',
		'the label “Hours” for screen readers',
		'The anchor #all is not kept.',
		'“atomic-blocks/ab-button” block, which still needs its plugin.',
	] ) {
		expect( notice( 'Converted 3 accordions' )?.content ).toContain( loss );
	}
} );
