import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

import {
	accordion,
	blocks,
	closed,
	heading,
	paragraph,
} from '../../examples/markup';
import {
	actions,
	saved,
	selectBlock,
	step,
	undo,
	write,
} from '../support/editor';
import { docs, excel, word } from './clipboards';
import { blank, one, two } from './posts';
import { SAMPLES } from './samples';
import {
	expectUndo,
	idOf,
	notes,
	paste,
	pasteInEmptyTitle,
	post,
	offer,
	snackbar,
} from './steps';
import { runs } from '../properties/generate';

const FAQ = { text: 'Hello.\n\nWhy?\n\nBecause.\n\nHow?\n\nSlowly.' };
const PANELS = 'Why? → Because. | How? → Slowly.';
const PLAIN = 'Hello. | Why? | Because. | How? | Slowly.';

describe.each( Object.entries( SAMPLES ) )(
	'%s, pasted in an empty title',
	( _, samples ) => {
		test.each( Object.entries( samples ) )(
			'%s',
			async ( _name, [ clipboard, becomes ] ) => {
				await pasteInEmptyTitle( clipboard );
				expect( post() ).toBe( becomes );
				expect( notes() ).toBe(
					clipboard.html?.includes( '<script' )
						? '“<script>” is left out.'
						: ''
				);
			}
		);
	}
);

const PLACES = {
	'in a new accordion': {
		markup: accordion( {}, blank ),
		selected: [ 'pleat/panel' ],
		panels: `Hello. | accordion[ ${ PANELS } ]`,
		plain: PLAIN,
	},
	'in an empty title between others': {
		markup: accordion( {}, one, blank, two ),
		selected: [ 'pleat/panel', 1 ],
		panels: `accordion[ One → 1. | Hello. | ${ PANELS } | Two → 2. ]`,
		plain: 'accordion[ One → 1. | → <p>Hello.</p><p>Why?</p><p>Because.</p><p>How?</p><p>Slowly.</p> | Two → 2. ]',
	},
	'on a selected accordion': {
		markup: accordion( {}, one ),
		selected: [ 'pleat/accordion' ],
		panels: `accordion[ One → 1. | Hello. | ${ PANELS } ]`,
		plain: `accordion[ One → 1. ] | ${ PLAIN }`,
	},
	'at the end of the last answer': {
		markup: accordion( {}, one ),
		selected: [ 'core/paragraph' ],
		panels: `accordion[ One → <p>1.</p><p>Hello.</p> | ${ PANELS } ]`,
		plain: 'accordion[ One → <p>1.</p><p>Hello.</p><p>Why?</p><p>Because.</p><p>How?</p><p>Slowly.</p> ]',
	},
};

test.each( Object.entries( PLACES ) )(
	'an FAQ pasted %s becomes panels, or is kept plain',
	async ( _, { markup, selected, panels, plain } ) => {
		await write( markup );
		await selectBlock( ...selected );
		await paste( FAQ );
		expect( post() ).toBe( panels );

		await step( offer( 'Keep as plain content' ).onClick );
		expect( post() ).toBe( plain );
		await undo();
		expect( post() ).toBe( panels );
		await expectUndo( markup );
	}
);

test.each( [
	[ 'an answer', 'core/paragraph', { content: 'Typed.' } ],
	[ 'a title', 'pleat/panel', { title: 'Typed.' } ],
	[ 'a setting', 'pleat/panel', { badge: 'Typed.' } ],
] )(
	'editing %s ends the offer to keep the paste plain',
	async ( _, name, attributes ) => {
		await pasteInEmptyTitle( FAQ );
		const { onClick } = offer( 'Keep as plain content' );
		await step( () =>
			actions.updateBlockAttributes( idOf( name, 1 ), attributes )
		);
		expect( snackbar() ).toBeUndefined();
		await step( onClick );
		expect( saved() ).toContain( 'Typed.' );
	}
);

test( 'editing another panel leaves the offer, and is kept', async () => {
	await write( accordion( {}, one ) );
	await selectBlock( 'pleat/accordion' );
	await paste( FAQ );
	await step( () =>
		actions.updateBlockAttributes( idOf( 'pleat/panel' ), {
			title: 'Typed',
		} )
	);
	await step( offer( 'Keep as plain content' ).onClick );
	expect( post() ).toBe( `accordion[ Typed → 1. ] | ${ PLAIN }` );
} );

test( 'elsewhere an FAQ is pasted as it is, and so is an answer with subheadings', async () => {
	await write(
		blocks(
			accordion(
				{},
				closed( 'One', paragraph( '' ) ),
				closed( 'Two', paragraph( '' ) )
			),
			paragraph( '' )
		)
	);
	await selectBlock( 'core/paragraph', 2 );
	await paste( FAQ );
	await selectBlock( 'core/paragraph', 1 );
	await paste( { text: '## Here\nA.\n## There\nB.' } );
	await selectBlock( 'core/paragraph', 0 );
	await paste( { text: 'Why?\n\nHow?' } );
	expect( post() ).toBe(
		`accordion[ One → <p>Why?</p><p>How?</p> | Two → <h2>Here</h2><p>A.</p><h2>There</h2><p>B.</p> ] | ${ PLAIN }`
	);
} );

test( 'blocks that were copied in the editor are read too', async () => {
	await pasteInEmptyTitle( {
		html: blocks(
			heading( 'Why?' ),
			paragraph( 'Because.' ),
			heading( 'How?' ),
			paragraph( 'Slowly.' )
		),
	} );
	expect( post() ).toBe( `accordion[ ${ PANELS } ]` );
} );

test( 'in every form, each word keeps its place', async () => {
	const words = fc
		.array(
			fc.constantFrom(
				'linen',
				'Größe',
				'été',
				'配送',
				'شحن',
				'доставка',
				'A',
				'Q',
				'R&D',
				'3.5',
				'24/7',
				'it’s',
				'x<y',
				'😀'
			),
			{ maxLength: 5 }
		)
		.map( ( some ) => [ 'Word', ...some ].join( ' ' ) );
	const entries = fc.array(
		fc.record( {
			question: fc
				.tuple( words, fc.constantFrom( '?', '？', '؟' ) )
				.map( ( parts ) => parts.join( '' ) ),
			answer: fc.array(
				words.map( ( text ) => `${ text }.` ),
				{ minLength: 1, maxLength: 3 }
			),
		} ),
		{ minLength: 2, maxLength: 4 }
	);
	const escaped = ( text: string ) =>
		text.replaceAll( '&', '&amp;' ).replaceAll( '<', '&lt;' );
	const asText = ( line ) => ( faq, end ) => ( {
		text: faq.flatMap( line ).join( end ),
	} );
	const asHtml = ( wrap, part ) => ( faq ) => ( {
		html: wrap(
			...faq.map( ( { question, answer } ) =>
				part( escaped( question ), answer.map( escaped ) )
			)
		),
	} );
	const forms = [
		asText( ( { question, answer } ) => [ question, ...answer ] ),
		asText( ( { question, answer }, index ) => [
			`${ index + 1 }. ${ question }`,
			...answer,
		] ),
		asText( ( { question, answer: [ first, ...rest ] } ) => [
			`Q: ${ question }`,
			`A: ${ first }`,
			...rest,
		] ),
		asText( ( { question, answer } ) => [ `## ${ question }`, ...answer ] ),
		asText(
			( { question, answer } ) => `${ question }\t${ answer.join( ' ' ) }`
		),
		asHtml(
			docs.copy,
			( question, answer ) =>
				docs.text( question, 700 ) +
				answer.map( ( text ) => docs.text( text ) ).join( '' )
		),
		asHtml(
			word.copy,
			( question, answer ) =>
				word.item( '1.', question ) +
				word.text( answer.join( '<br>\r\n' ) )
		),
		asHtml( excel, ( question, answer ) => [
			question,
			answer.join( '<br>' ),
		] ),
		asHtml(
			( ...parts ) => `<dl>${ parts.join( '' ) }</dl>`,
			( question, answer ) =>
				`<dt>${ question }</dt><dd>${ answer.join( '</dd><dd>' ) }</dd>`
		),
	];

	await fc.assert(
		fc.asyncProperty(
			entries,
			fc.nat( forms.length - 1 ),
			fc.constantFrom( '\n', '\r\n', '\r', '\n\n' ),
			async ( faq, form, end ) => {
				await pasteInEmptyTitle( forms[ form ]( faq, end ) );
				const found = post().replace( /(<[^>]*>| )+/g, ' ' );
				const panels = faq.map( ( { question, answer } ) =>
					escaped( `${ question } → ${ answer.join( ' ' ) }` )
				);
				expect( found ).toBe(
					`accordion[ ${ panels.join( ' | ' ) } ]`
				);
			}
		),
		runs( 38, 14 )
	);
} );
