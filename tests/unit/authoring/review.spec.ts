/**
 * What an author's choices in the review do to a paste, a panel or a file.
 */
import { expect, test } from 'vitest';

import { pasteToReview } from '../../../src/authoring/paste/offer';
import { outcomeOf, withRole } from '../../../src/authoring/review';
import { panelToReview } from '../../../src/authoring/review-panel';
import { withColumnRole } from '../../../src/authoring/tables/layout';
import { accordion, closed, paragraph } from '../../examples/markup';
import {
	actions,
	saved,
	selectBlock,
	step,
	store,
	undo,
	write,
} from '../support/editor';
import { blank, one } from './posts';
import {
	attributesOf,
	expectUndo,
	idOf,
	importFile,
	notes,
	offer,
	open,
	paste,
	pasteInEmptyTitle,
	post,
	read,
	tool,
} from './steps';

const FAQ = { text: 'Hello.\n\nWhy?\n\nBecause.\n\nHow?\n\nSlowly.' };
const lastPaste = () => pasteToReview( idOf( 'pleat/accordion' ) );

const marked = ( draft, text: string, role, isForAll = false ) =>
	withRole(
		draft,
		draft.document.lines.findIndex( ( line ) => line.text === text ),
		role,
		isForAll
	);

const withColumn = ( { table, layout }, position: number, role ) => ( {
	table,
	layout: withColumnRole( layout, position, role ),
} );

const review = ( subject, change ) =>
	step( () => {
		const draft = change( subject.draft() );
		subject.apply( outcomeOf( draft ).contents(), draft );
	} );

test.each( [
	[ 'an empty title', accordion( {}, blank ), 'pleat/panel', '' ],
	[ 'an accordion', accordion( {}, one ), 'pleat/accordion', 'One → 1. | ' ],
	[
		'the last answer',
		accordion( {}, one ),
		'core/paragraph',
		'One → 1. | ',
	],
	[
		'an empty answer',
		accordion( {}, closed( 'One', paragraph( '' ) ) ),
		'core/paragraph',
		'One → | ',
	],
] )(
	'a review replaces a paste in %s, in one step, and can be reviewed again',
	async ( _, markup, selected, before ) => {
		await write( markup );
		await selectBlock( selected );
		await paste( FAQ );
		const pasted = post();
		expect( offer( 'Review' ) ).toBeDefined();

		await review( lastPaste(), ( draft ) =>
			marked( draft, 'Hello.', 'question' )
		);
		const reviewed = `accordion[ ${ before }Hello. → | Why? → Because. | How? → Slowly. ]`;
		expect( post() ).toBe( reviewed );
		await review( lastPaste(), ( draft ) =>
			marked( draft, 'How?', 'answer' )
		);
		expect( post() ).toBe(
			`accordion[ ${ before }Hello. → | Why? → <p>Because.</p><p>How?</p><p>Slowly.</p> ]`
		);

		await undo();
		expect( post() ).toBe( reviewed );
		await undo();
		expect( post() ).toBe( pasted );
		await expectUndo( markup );
	}
);

test( 'typing in the paste ends its review, and is kept', async () => {
	await pasteInEmptyTitle( FAQ );
	const subject = lastPaste();
	await step( () =>
		actions.updateBlockAttributes( idOf( 'pleat/panel' ), {
			title: 'Typed',
		} )
	);
	expect( lastPaste() ).toBeUndefined();
	await review( subject, ( draft ) => draft );
	expect( saved() ).toContain( 'Typed' );
} );

test.each( [ 'pleat/panel', 'pleat/accordion' ] )(
	'text with no questions that was pasted on %s is reviewed from the menu',
	async ( name ) => {
		await write( accordion( {}, blank ) );
		await selectBlock( name );
		await paste( { text: 'Fees.\n\nNone.\n\nReturns.\n\nFree.' } );
		const pasted = post();
		await selectBlock( 'pleat/accordion' );
		expect( tool( 'Review text…' ) ).toBeDefined();

		await review(
			panelToReview( store.getBlock( idOf( 'pleat/panel' ) ) ),
			( draft ) =>
				marked(
					marked( draft, 'Fees.', 'question' ),
					'Returns.',
					'question'
				)
		);
		expect( post() ).toBe(
			'accordion[ Fees. → None. | Returns. → Free. ]'
		);
		await undo();
		expect( post() ).toBe( pasted );
	}
);

test( '“all lines like this” changes the lines of one form, and the count follows', async () => {
	const { draft } = await open(
		'faq.md',
		'## Why?\n\n**Fees**\n\nNone.\n\n## How?\n\n**Cards**\n\nAll.'
	);
	expect( outcomeOf( draft ).count ).toBe( 2 );
	expect( outcomeOf( marked( draft, 'Fees', 'question' ) ).count ).toBe( 3 );
	expect( outcomeOf( marked( draft, 'Fees', 'question', true ) ).count ).toBe(
		4
	);
	expect(
		outcomeOf( marked( draft, 'Why?', 'heading', true ) ).problem
	).toContain( 'No questions' );
} );

test( 'a pasted table is reviewed by its columns', async () => {
	await pasteInEmptyTitle( {
		text: 'Shop\tWhy?\tBecause.\nPost\tHow?\tSlowly.',
	} );
	expect( post() ).toBe(
		'accordion[ Why? → <p>Because.</p><p>Shop</p> | How? → <p>Slowly.</p><p>Post</p> ]'
	);
	await review( lastPaste(), ( draft ) => withColumn( draft, 0, 'topics' ) );
	expect( post() ).toBe( 'accordion[ Why? → Because. | How? → Slowly. ]' );
	expect( attributesOf( 'pleat/panel', 1 ).topics ).toEqual( [ 'Post' ] );
	expect( notes() ).toBe( '' );
} );

const LOST = 'My parcel is lost';
const CALL = 'Call us and we send another.';
test.each( [
	`Nr;Onderwerp;Melding;Oplossing\n1;Post;${ LOST };${ CALL }\n2;Shop;The card was refused;Try another card.`,
	`Nr;Onderwerp;Melding;Oplossing\n1;Post;${ LOST };${ CALL }`,
	`Lijst\n\nID,Melding,Oplossing,Datum\nF-1,${ LOST },${ CALL },2026-01-02\nF-2,No mail,Look in spam.,2026-01-03`,
	`Melding;Oplossing\n${ LOST };${ CALL }\nNo mail;Look in spam.`,
	`Lijst, mei\nNr,Oplossing,Melding\n1,${ CALL },${ LOST }\n2,Look in spam.,No mail has come yet`,
	`Question;Oplossing\n${ LOST };${ CALL }`,
	`Post;${ LOST };${ CALL }\nPost;No mail came;Look in the spam folder.\nPost;It is torn;Send it back to us.`,
	`1;${ LOST };${ CALL }\n2;No mail;Look in spam.`,
	`${ LOST };${ CALL }\nNo mail;Look in spam.`,
] )( 'columns are told by what they hold (%#)', async ( file ) => {
	const { firstRows } = await read( 'faq.csv', file );
	expect( firstRows[ 0 ] ).toEqual( { question: LOST, answer: CALL } );
} );

test.each( [
	[
		'question,answer\nWhy?,So.,Shop',
		2,
		'topics',
		{ answer: 'So.', topics: 'Shop' },
	],
	[
		'question,answer,Answer\nWhy?,So.,No.',
		2,
		'extra',
		{ answer: 'So.\n\nNo.' },
	],
	[ 'question,answer,open\nWhy?,So.,maybe', 2, undefined, { answer: 'So.' } ],
	[
		'question,topics\nWhy?,Shop',
		1,
		'topics',
		{ answer: '', topics: 'Shop' },
	],
] )(
	'a choice settles the unclear file %j',
	async ( file, position, role, cells ) => {
		const { draft } = await open( 'faq.csv', file );
		expect( outcomeOf( draft ).problem ).toMatch( /^Row \d/ );
		expect(
			outcomeOf( withColumn( draft, position, role ) ).firstRows
		).toEqual( [ { question: 'Why?', ...cells } ] );
	}
);

test.each( [
	[
		'windows-1251',
		'Как оплатить заказ?',
		'Картой или наличными.',
		'cae0ea20eeefebe0f2e8f2fc20e7e0eae0e73f3bcae0f0f2eee920e8ebe820ede0ebe8f7edfbece82e',
	],
	[
		'koi8-r',
		'Как оплатить заказ?',
		'Картой или наличными.',
		'ebc1cb20cfd0ccc1d4c9d4d820dac1cbc1da3f3bebc1d2d4cfca20c9ccc920cec1ccc9deced9cdc92e',
	],
	[
		'shift_jis',
		'返品できますか？',
		'はい、できます。',
		'95d4956982c582ab82dc82b782a981483b82cd82a2814182c582ab82dc82b78142',
	],
	[
		'gbk',
		'可以退货吗？',
		'可以，请联系我们。',
		'bfc9d2d4cdcbbbf5c2f0a3bf3bbfc9d2d4a3acc7ebc1aacfb5ced2c3c7a1a3',
	],
	[
		'euc-kr',
		'반품이 되나요?',
		'네, 가능합니다.',
		'b9ddc7b0c0cc20b5c7b3aabfe43f3bb3d72c20b0a1b4c9c7d5b4cfb4d92e',
	],
	[
		'windows-1253',
		'Πότε έρχεται?',
		'Σε τρεις ημέρες.',
		'd0fcf4e520ddf1f7e5f4e1e93f3bd3e520f4f1e5e9f220e7ecddf1e5f22e',
	],
	[
		'windows-1250',
		'Jak zapłacić?',
		'Kartą.',
		'4a616b207a6170b3616369e63f3b4b617274b92e',
	],
] )(
	'a file in %s is recognised',
	async ( encoding, question, answer, hex ) => {
		const { draft, format } = await open(
			'faq.csv',
			Buffer.from( hex, 'hex' )
		);
		expect( format.encoding ).toBe( encoding );
		expect( outcomeOf( draft ).firstRows ).toEqual( [
			{ question, answer },
		] );
	}
);

test( 'the chosen encoding and separator win, unless the bytes cannot be that', async () => {
	const bytes = Buffer.from( '\xde;x|y', 'latin1' );
	const { draft } = await open( 'faq.txt', bytes, {
		encoding: 'windows-1254',
		delimiter: '|',
	} );
	expect( outcomeOf( draft ).firstRows ).toEqual( [
		{ question: 'Ş;x', answer: 'y' },
	] );
	await expect(
		open( 'faq.txt', bytes, { encoding: 'utf-8' } )
	).rejects.toThrow( 'not in that encoding' );
} );

test.each( [
	[
		'faq.tsv',
		'Now, or later?\nCard, or cash?',
		'Now, or later? → | Card, or cash? →',
	],
	[
		'faq.csv',
		'Now, or later?\nCard, or cash?',
		'Now, or later? → | Card, or cash? →',
	],
	[
		'faq.tsv',
		'Now, or later?\nNow, please.\nHow?\nWell, slowly.',
		'Now, or later? → Now, please. | How? → Well, slowly.',
	],
] )(
	'one column with commas stays whole (%#)',
	async ( name, file, panels ) => {
		await importFile( name, file );
		expect( post() ).toBe( `accordion[ ${ panels } ]` );
	}
);

test( 'an anchor that repeats gets a number that no other row has', async () => {
	await importFile(
		'faq.csv',
		'question,answer,anchor\nA?,a,dup\nB?,b,#dup\nC?,c,dup\nD?,d,dup-3'
	);
	expect(
		[ 0, 1, 2, 3 ].map(
			( nth ) => attributesOf( 'pleat/panel', nth ).anchor
		)
	).toEqual( [ 'dup', 'dup-2', 'dup-4', 'dup-3' ] );
} );
