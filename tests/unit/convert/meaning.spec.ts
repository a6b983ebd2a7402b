/**
 * Converting and leaving show nothing that was hidden, and fold or drop nothing that showed.
 */
import { parse } from '@wordpress/blocks';
import { expect, onTestFinished, test } from 'vitest';

import { rewrite } from '../../../src/convert/stored-posts/pass';
import { passesOf } from '../../../src/convert/tools-screen/scan';
import {
	accordion,
	block,
	blocks,
	closed,
	panel,
	paragraph,
} from '../../examples/markup';
import { write } from '../support/editor';
import { fixture } from './fixtures';
import { outline } from './outline';
import { choices, notice, selectAll } from './steps';

const HIDDEN = { metadata: { blockVisibility: false } };

function run( action, text, target = 'details', isClassic = false ) {
	const { content, changes, skipped } = rewrite(
		text,
		passesOf(
			{ action, target, coreBlocks: [ 'core/accordion' ] },
			isClassic
		)
	);
	const isValid = ( each ) =>
		each.isValid && each.innerBlocks.every( isValid );
	expect( parse( content ).every( isValid ) ).toBe( true );
	return {
		content,
		lines: outline( content ),
		notes: changes.flatMap( ( { notes } ) => notes ).join( ' ' ),
		problems: skipped.map( ( { problem } ) => problem ).join( ' ' ),
	};
}

const changed = ( name, from, to ) => {
	const { markup } = fixture( name );
	expect( markup ).toContain( from );
	return markup.replace( from, to );
};

function onSite( facts ) {
	const before = window.pleatConvert;
	window.pleatConvert = { ...before, ...facts };
	onTestFinished( () => void ( window.pleatConvert = before ) );
}

const HIDDEN_ITEMS = [
	[ 'bootstrap', 'class="accordion-item"', '$& style="display:none"' ],
	[ 'bootstrap', 'class="accordion-item', '$& d-none' ],
	[ 'yoast', 'class="schema-faq-section"', '$& hidden' ],
	[ 'kadence', '"titleTag"', '"className":"hidden",$&' ],
	[ 'shortcodes-ultimate', '[su_spoiler ', '$&class="d-none" ' ],
	[ 'lightweight-shortcode', '[lightweight-accordion ', '$&class="hidden" ' ],
] as const;

test.each( HIDDEN_ITEMS )(
	'a hidden item of %s stays hidden (%s, %s)',
	( ...edit ) => {
		const markup = changed( ...edit );
		const { lines, notes } = run( 'convert', markup );
		expect(
			lines.match( /pleat\/panel .*"blockVisibility":false/g )
		).toHaveLength( 1 );
		expect( notes ).toContain( 'stays hidden' );

		onSite( { canHideBlocks: false } );
		expect( run( 'convert', markup ).problems ).toContain(
			'converting would show it'
		);
	}
);

test.each( [
	[
		'bootstrap',
		'class="accordion-item',
		'$& d-none d-md-block',
		'would show it',
	],
	[
		'bootstrap',
		'<div class="accordion-item">',
		'<div data-form="9"></div>$&',
		'data-form',
	],
	[
		'kadence',
		'<div class="kt-accordion-panel">',
		'<div data-form="9"></div>$&',
		'data-form',
	],
	[
		'core-accordion',
		'wp:accordion-panel ',
		'$&{"metadata":{"blockVisibility":false}} ',
		'would show it',
	],
] )(
	'%s is refused where no block could keep it so (%s, %s)',
	( name, from, to, cause ) => {
		expect(
			run( 'convert', changed( name, from, to ) ).problems
		).toContain( cause );
	}
);

test( 'a hidden item is not written as a shortcode, which could not hide it', () => {
	const text = '[su_spoiler title="A" class="d-none"]B[/su_spoiler]';
	expect( run( 'convert', text, 'details', true ) ).toMatchObject( {
		content: text,
		problems: expect.stringContaining( 'is hidden' ),
	} );
} );

test( 'hidden text in a title or around a shortcode stays hidden', () => {
	const { lines } = run(
		'convert',
		'[su_spoiler title="Price <b hidden>old</b>"]<p hidden>[gallery ids="1"]</p>[/su_spoiler]'
	);
	expect( lines ).toContain( '<h3>Price</h3>' );
	expect( lines ).toContain( '<b hidden="">old</b>' );
	expect( lines ).toContain( '<p hidden="">[gallery ids="1"]</p>' );
} );

test( 'what a wrapper had of its own is named, and Bootstrap’s own markup is not', () => {
	expect( run( 'convert', fixture( 'bootstrap' ).markup ).notes ).toBe( '' );
	expect(
		run(
			'convert',
			changed( 'bootstrap', 'class="accordion-item', 'lang="cy" $& vip' )
		).notes
	).toBe(
		'The attribute lang="cy" is left out. The attribute class="vip" is left out.'
	);
} );

test( 'an answer that is only a widget is kept', () => {
	const answer = '<div data-form="9"></div>';
	const markup = block( 'yoast/faq-block', {
		questions: [ { question: 'Sign up', answer } ],
	} );
	expect( run( 'convert', markup ).lines ).toContain( `html ${ answer }` );
} );

test.each( [
	{ type: 'span', props: { style: { display: 'none' }, children: 'Old' } },
	{ type: 'iframe', props: { src: '/map' } },
] )( 'a stored $type that cannot be rebuilt is refused', ( element ) => {
	const markup = block( 'yoast/faq-block', {
		questions: [ { question: 'Where?', answer: [ 'Here', element ] } ],
	} );
	expect( run( 'convert', markup ).problems ).toContain(
		'is left as it was'
	);
} );

const TARGETS = [ 'headings', 'details', 'accordion' ];
const bound = ( source ) => ( {
	metadata: {
		name: 'Q',
		bindings: { title: { source, args: { key: 'q' } } },
	},
} );

test.each( TARGETS )(
	'leaving to %s keeps an untitled panel in sight, and bound titles bound',
	( target ) => {
		const { lines } = run(
			'leave',
			accordion(
				{},
				closed( 'Shipping' ),
				panel( '', { anchor: 'note' }, paragraph( 'Open all day.' ) ),
				panel(
					'Placeholder',
					bound( 'pleat/post-title' ),
					paragraph( 'A' )
				),
				panel( 'Fallback', bound( 'core/post-meta' ), paragraph( 'B' ) )
			),
			target
		);
		expect( lines ).toMatch(
			/^spacer .*id="note".*\nparagraph <p>Open all day\.<\/p>\npost-title .*\nparagraph <p>A<\/p>\nheading .*"bindings":\{"content":\{.*core\/post-meta.*\nparagraph <p>B<\/p>$/m
		);
		expect( lines ).not.toMatch( /Placeholder|pleat\// );
	}
);

test( 'a title that pages can override is refused with the cause, in the editor too', async () => {
	const markup = accordion(
		{},
		panel( 'Question', bound( 'core/pattern-overrides' ) )
	);
	const cause = 'can override the title “Question”';
	expect( run( 'leave', markup ) ).toMatchObject( {
		content: markup,
		problems: expect.stringContaining( cause ),
	} );

	await write( markup );
	await selectAll();
	expect( choices() ).not.toContain( 'core/heading' );
	expect( notice( cause ) ).toBeDefined();
} );

test.each( TARGETS )(
	'leaving to %s keeps hidden what a class or the accordion hid',
	( target ) => {
		const byClass = run(
			'leave',
			accordion( {}, panel( 'A', { className: 'd-none' } ) ),
			target
		);
		expect( byClass.lines ).toContain( '"className":"d-none"' );

		const whole = run(
			'leave',
			accordion(
				HIDDEN,
				closed( 'A' ),
				block( 'acme/note', {}, '<p>B</p>' )
			),
			target
		);
		expect( whole.lines ).toMatch(
			/^group .*"blockVisibility":false.*\n\tacme\/note/m
		);
	}
);

test( 'shortcodes that Pleat wrote into a block’s text can leave', () => {
	const spoiler = '[su_spoiler title="Why?"]Because.[/su_spoiler]';
	const there = run(
		'convert',
		blocks(
			paragraph( `<em>Read ${ spoiler } first.</em>` ),
			block( 'paragraph', HIDDEN, `<p>${ spoiler }</p>` ),
			block(
				'list',
				{},
				`<ul class="wp-block-list">${ block( 'list-item', {}, `<li>${ spoiler }</li>` ) }</ul>`
			)
		)
	).content;
	expect( there.match( /\[pleat_accordion/g ) ).toHaveLength( 3 );

	const { lines, problems } = run( 'leave', there );
	expect( problems ).toBe( '' );
	expect( lines.split( '\n' ) ).toEqual( [
		'paragraph <p><em>Read </em></p>',
		expect.stringMatching( /^details <.*Why\?/ ),
		'\tparagraph <p>Because.</p>',
		'paragraph <p><em> first.</em></p>',
		expect.stringMatching( /^details .*"blockVisibility":false.*Why\?/ ),
		'\tparagraph <p>Because.</p>',
		expect.stringMatching( /^list / ),
		expect.stringMatching( /^\tlist-item <li><details.*Why\?.*Because\./ ),
	] );
} );

test( 'Read More is unwrapped, and a field is named', () => {
	const { lines, notes, problems } = run(
		'leave',
		blocks(
			block( 'pleat/read-more', { anchor: 'more' }, paragraph( 'A' ) ),
			block( 'pleat/read-more', HIDDEN, paragraph( 'B' ) ),
			block( 'pleat/search' )
		)
	);
	expect( lines ).toMatch(
		/^spacer .*id="more".*\nparagraph <p>A<\/p>\ngroup .*"blockVisibility":false.*\n\tparagraph <p>B<\/p>\npleat\/search$/
	);
	expect( notes ).toContain( 'now always shows' );
	expect( problems ).toContain( 'without Pleat it shows nothing' );
} );

test.each( [
	{ openFromWidth: 700 },
	{ remember: 'always' },
	{ keepOneOpen: true },
] )(
	'leaving with %j changes more than the look, and says so',
	( settings ) => {
		expect(
			run( 'leave', accordion( settings, closed( 'A' ) ) ).notes
		).toContain( 'Panels no longer' );
	}
);

test( 'Details get no name where saving would remove it, and the author is told', () => {
	const markup = accordion(
		{ mode: 'single' },
		closed( 'A' ),
		closed( 'B' )
	);
	expect( run( 'leave', markup ).content ).toContain( ' name="' );

	onSite( { keepsDetailsName: false } );
	const { content, notes } = run( 'leave', markup );
	expect( content ).not.toContain( 'name' );
	expect( notes ).toContain( 'Any number of panels can now be open' );
} );
