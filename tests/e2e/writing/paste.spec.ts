import fc from 'fast-check';

import {
	accordion,
	blocks,
	closed,
	heading,
	paragraph,
} from '../../examples/markup';
import { undo } from '../convert/steps';
import { expect, test } from '../support/fixtures';
import { docs, excel, word } from './clipboards';
import { SAMPLES } from './samples';
import {
	blank,
	expectPost,
	expectUndo,
	paste,
	pasteInEmptyTitle,
	post,
	selectWhole,
	snackbar,
	start,
	titles,
} from './steps';

const FAQ = { text: 'Hello.\n\nWhy?\n\nBecause.\n\nHow?\n\nSlowly.' };
const PANELS = 'Why? → Because. | How? → Slowly.';
const PLAIN = 'Hello. | Why? | Because. | How? | Slowly.';
const [ one, two ] = [
	closed( 'One', paragraph( '1.' ) ),
	closed( 'Two', paragraph( '2.' ) ),
];

for ( const [ kind, samples ] of Object.entries( SAMPLES ) ) {
	test( `${ kind }, pasted in an empty title @core`, async ( { editor } ) => {
		test.slow();
		for ( const [ name, [ clipboard, becomes ] ] of Object.entries(
			samples
		) ) {
			await pasteInEmptyTitle( editor, clipboard );
			expect.soft( await post( editor ), name ).toBe( becomes );
		}
	} );
}

test( 'fifty questions take one paste, one Undo, and the count is told', async ( {
	editor,
} ) => {
	const markup = accordion( { mode: 'single' }, blank );
	await start( editor, markup );
	await titles( editor ).click();
	await editor.page.evaluate( () =>
		navigator.clipboard.writeText(
			Array.from(
				{ length: 50 },
				( _, index ) => `Why ${ index }?\nBecause.`
			).join( '\n' )
		)
	);
	await editor.page.keyboard.press( 'ControlOrMeta+v' );

	await expect( titles( editor ) ).toHaveCount( 50 );
	await expect( snackbar( editor ) ).toContainText( 'Pasted as 50 panels.' );
	expect( ( await editor.attributes( 'pleat/accordion' ) ).mode ).toBe(
		'single'
	);
	await expect(
		editor.canvas.getByText( 'Because.' ).last()
	).toBeInViewport();
	await expectUndo( editor, markup );
	await expect( snackbar( editor ) ).toBeHidden();
} );

const PLACES = {
	'in a new accordion': {
		markup: accordion( {}, blank ),
		go: ( editor ) => titles( editor ).click(),
		panels: `Hello. | accordion[ ${ PANELS } ]`,
		plain: PLAIN,
	},
	'in an empty title between others': {
		markup: accordion( {}, one, blank, two ),
		go: ( editor ) => titles( editor ).nth( 1 ).click(),
		panels: `accordion[ One → 1. | Hello. | ${ PANELS } | Two → 2. ]`,
		plain: 'accordion[ One → 1. | → <p>Hello.</p><p>Why?</p><p>Because.</p><p>How?</p><p>Slowly.</p> | Two → 2. ]',
	},
	'on a selected accordion': {
		markup: accordion( {}, one ),
		go: ( editor ) => selectWhole( editor, 'pleat/accordion' ),
		panels: `accordion[ One → 1. | Hello. | ${ PANELS } ]`,
		plain: `accordion[ One → 1. ] | ${ PLAIN }`,
	},
	'at the end of the last answer': {
		markup: accordion( {}, one ),
		async go( editor ) {
			await editor.canvas.getByText( '1.' ).click();
			await editor.page.keyboard.press( 'End' );
		},
		panels: `accordion[ One → <p>1.</p><p>Hello.</p> | ${ PANELS } ]`,
		plain: 'accordion[ One → <p>1.</p><p>Hello.</p><p>Why?</p><p>Because.</p><p>How?</p><p>Slowly.</p> ]',
	},
};

for ( const [ name, { markup, go, panels, plain } ] of Object.entries(
	PLACES
) ) {
	test( `an FAQ pasted ${ name } becomes panels, or is kept plain`, async ( {
		editor,
	} ) => {
		await start( editor, markup );
		await go( editor );
		await paste( editor, FAQ );
		await expectPost( editor, panels );

		await snackbar( editor )
			.getByRole( 'button', { name: 'Keep as plain content' } )
			.click();
		await expectPost( editor, plain );
		await undo( editor );
		await expectPost( editor, panels );
		await expectUndo( editor, markup );
	} );
}

test( 'elsewhere an FAQ is pasted as it is, and so is an answer with subheadings', async ( {
	editor,
} ) => {
	await start(
		editor,
		blocks(
			accordion(
				{},
				closed( 'One', paragraph( '' ) ),
				closed( 'Two', paragraph( '' ) )
			),
			paragraph( '' )
		)
	);
	const empty = editor.canvas.getByRole( 'document', {
		name: /^Empty block/,
	} );
	await empty.last().click();
	await paste( editor, FAQ );
	await empty.last().click();
	await paste( editor, { text: '## Here\nA.\n## There\nB.' } );
	await empty.first().click();
	await paste( editor, { text: 'Why?\n\nHow?' } );
	await expectPost(
		editor,
		`accordion[ One → <p>Why?</p><p>How?</p> | Two → <h2>Here</h2><p>A.</p><h2>There</h2><p>B.</p> ] | ${ PLAIN }`
	);
} );

test( 'blocks that were copied in the editor are read too', async ( {
	editor,
} ) => {
	await pasteInEmptyTitle( editor, {
		html: blocks(
			heading( 'Why?' ),
			paragraph( 'Because.' ),
			heading( 'How?' ),
			paragraph( 'Slowly.' )
		),
	} );
	await expectPost( editor, `accordion[ ${ PANELS } ]` );
} );

test( 'in every form, each word keeps its place', async ( { editor } ) => {
	test.slow();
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
				await pasteInEmptyTitle( editor, forms[ form ]( faq, end ) );
				const found = ( await post( editor ) ).replace(
					/(<[^>]*>| )+/g,
					' '
				);
				const panels = faq.map( ( { question, answer } ) =>
					escaped( `${ question } → ${ answer.join( ' ' ) }` )
				);
				expect( found ).toBe(
					`accordion[ ${ panels.join( ' | ' ) } ]`
				);
			}
		),
		{ seed: 14, numRuns: 45, endOnFailure: true }
	);
} );
