/**
 * The ranker, on model-written questions.
 */
import { expect, test } from 'vitest';
import fc from 'fast-check';

import '../../../src/view/features/search-scripts';
import { buildCorpus } from '../../../src/view/search/corpus';
import { rank } from '../../../src/view/search/rank';
import { fold } from '../../../src/view/search/fold';
import { OTHER_SUBJECTS } from '../../bench/other-subjects';

type Panel = [ title: string, content: string, keywords?: string ];

function faq( ...panels: Panel[] ) {
	const corpus = buildCorpus(
		panels.map( ( [ title, content, keywords = '' ] ) => ( {
			title,
			content,
			keywords,
		} ) )
	);
	const ask = ( query: string, rule?: string ) =>
		rank( corpus, query, [ ...panels.keys() ], rule );
	return {
		ask,
		titles: ( query: string, rule?: string ) =>
			ask( query, rule ).matches.map( ( index ) => panels[ index ][ 0 ] ),
	};
}

const SHOP: Panel[] = [
	[
		'Can I cancel an order?',
		'Yes, until the order is packed. We refund the whole price.',
	],
	[ 'Which ways can I pay?', 'By card or bank transfer.' ],
	[
		'How long does delivery take?',
		'The parcel leaves within two days, with a tracking link.',
	],
	[
		'Do you ship abroad?',
		'To forty countries. Duties are included in the price.',
	],
	[
		'When will I get my refund?',
		'Within five working days.',
		'money back reimbursement',
	],
	[ 'How do I reset my password?', 'Ask for a new one on the sign-in page.' ],
	[ 'How do I close my account?', 'Write to us, and we delete the data.' ],
	[ 'What does error E-4022 mean?', 'The card has expired.' ],
	[
		'Why was my card declined?',
		'The bank said no, and the till shows E-4021.',
	],
	[ 'Can I collect in Łódź or Tromsø?', 'Yes, and in Đà Nẵng.' ],
];
const shop = faq( ...SHOP );

for ( const [ query, title ] of [
	[ 'refund', 'When will I get my refund?' ],
	[ 'how do I get my money back', 'When will I get my refund?' ],
	[ 'I forgot my password', 'How do I reset my password?' ],
	[ 'cancelling orders', 'Can I cancel an order?' ],
	[ 'shipping to other countries', 'Do you ship abroad?' ],
	[ 'deleting an account', 'How do I close my account?' ],
	[ 'paying', 'Which ways can I pay?' ],
	[ 'closing', 'How do I close my account?' ],
	[ 'webpassword', 'How do I reset my password?' ],
	[ 'pasword', 'How do I reset my password?' ],
	[ 'refnud', 'When will I get my refund?' ],
	[ 'how long is delievry', 'How long does delivery take?' ],
	[ 'e-4021', 'Why was my card declined?' ],
	[ 'lodz', 'Can I collect in Łódź or Tromsø?' ],
	[ 'tromso da nang', 'Can I collect in Łódź or Tromsø?' ],
] ) {
	test( `“${ query }” finds “${ title }” first`, () => {
		expect( shop.titles( query )[ 0 ] ).toBe( title );
	} );
}

test( 'most questions on other subjects find nothing, and so does nonsense', () => {
	const refused = OTHER_SUBJECTS.filter(
		( query ) => shop.titles( query ).length === 0
	);
	expect( refused.length / OTHER_SUBJECTS.length ).toBeGreaterThanOrEqual(
		0.7
	);
	expect( shop.titles( 'zzzz' ) ).toEqual( [] );
	expect( shop.titles( '[(\\' ) ).toEqual( [] );
} );

test( 'a rare word does not hide what the other words find', () => {
	expect( shop.titles( 'refund tracking' ) ).toEqual(
		expect.arrayContaining( [
			'How long does delivery take?',
			'When will I get my refund?',
		] )
	);
} );

test( 'with no answer, up to three panels that have a word of the question come closest', () => {
	const { matches, closest } = shop.ask(
		'is a cuckoo clock allowed inside the hand luggage or parcel'
	);
	expect( matches ).toEqual( [] );
	expect( closest ).toHaveLength( 3 );
	expect( SHOP[ closest[ 0 ] ][ 0 ] ).toBe( 'How long does delivery take?' );

	expect( shop.ask( 'refund' ).closest ).toEqual( [] );
	expect( shop.ask( 'zebra crossing' ).closest ).toEqual( [] );
	expect( shop.ask( 'refund zebra', 'all' ).closest ).toEqual( [] );
} );

test( 'ten panels show at most, unless more have all of the words', () => {
	const many = faq(
		...Array.from( { length: 30 }, ( _, at ): Panel => [
			`Parcel ${ at }`,
			at === 20 ? 'Tracking' : '',
		] )
	);
	expect( many.titles( 'parcel' ) ).toHaveLength( 30 );
	expect( many.titles( 'parcels tracking' ).length ).toBeLessThanOrEqual(
		10
	);
} );

test( 'questions work in other languages and scripts', () => {
	const cases: [ string, ...Panel[] ][] = [
		[
			'Rücksendungen kosten',
			[ 'Was kostet die Rücksendung?', 'Nichts.' ],
			[ 'Wie lange dauert der Versand?', 'Zwei Tage.' ],
		],
		[
			'забыл пароли',
			[ 'Как сменить пароль?', 'В настройках.' ],
			[ 'Сколько стоит доставка?', 'Бесплатно.' ],
		],
		[
			'パスワードを忘れてしまいました',
			[ 'パスワードの再設定方法は？', 'ログイン画面から行えます。' ],
			[ '送料はいくらですか？', '全国一律で無料です。' ],
		],
		[
			'我想申请退款',
			[ '如何办理退款？', '请联系客服。' ],
			[ '配送需要多久？', '一般三天。' ],
		],
		[
			'ลืมรหัสผ่านต้องทำอย่างไร',
			[ 'วิธีเปลี่ยนรหัสผ่าน', 'ไปที่การตั้งค่า' ],
			[ 'ค่าจัดส่งเท่าไร', 'ส่งฟรีทั่วประเทศ' ],
		],
		[
			'비밀번호를 잊었어요',
			[ '비밀번호 변경 방법', '설정에서 바꿉니다.' ],
			[ '배송비는 얼마인가요', '무료입니다.' ],
		],
	];
	for ( const [ query, right, wrong ] of cases ) {
		expect( faq( wrong, right ).titles( query ), query ).toEqual( [
			right[ 0 ],
		] );
	}
} );

test( 'the words that matched are marked, misspelt or not, and the small ones are not', () => {
	expect( shop.ask( 'how do I reset the pasword' ).marks ).toEqual( [
		'RESET',
		'PASSWORD',
	] );
	expect( shop.ask( 'how do I pay' ).marks ).toEqual( [ 'PAY' ] );
	expect( shop.ask( 'cancelled' ).marks ).toContain( 'CANCEL' );
	expect( shop.ask( 'the e-4021' ).marks ).toContain( 'E-4021' );
} );

test( 'with `all`, every word is needed and the order stays', () => {
	expect( shop.titles( 'refund', 'all' ) ).toEqual( [
		'Can I cancel an order?',
		'When will I get my refund?',
	] );
	expect( shop.titles( 'refund password', 'all' ) ).toEqual( [] );
} );

test( 'only candidates match, and the best of them sets the bar', () => {
	const corpus = buildCorpus(
		SHOP.map( ( [ title, content ] ) => ( {
			title,
			content,
			keywords: '',
		} ) )
	);
	expect( rank( corpus, 'refund', [ 0, 1 ] ).matches ).toEqual( [ 0 ] );
	expect( rank( corpus, 'refund', [] ).matches ).toEqual( [] );
} );

test( 'what follows the first 200 characters is ignored', () => {
	expect( shop.titles( 'abroad'.padEnd( 200 ) + 'password reset' ) ).toEqual(
		[ 'Do you ship abroad?' ]
	);
} );

test( 'every panel that has all of the words shows, whatever the text', () => {
	const text = fc.string( { unit: 'grapheme', maxLength: 30 } );
	fc.assert(
		fc.property(
			fc.array( fc.tuple( text, text ), { minLength: 1 } ),
			fc.nat( 20 ),
			fc.nat( 8 ),
			( panels, start, length ) => {
				const query = [ ...panels[ 0 ][ 1 ] ]
					.slice( start, start + length )
					.join( '' );
				const words = fold( query ).split( /\s+/ );
				fc.pre(
					words.every( ( word ) =>
						fold( panels[ 0 ][ 1 ] ).includes( word )
					)
				);

				const { matches, marks } = faq( ...panels ).ask( query );
				expect( matches ).toContain( 0 );
				expect( marks ).not.toContain( '' );
			}
		),
		{ seed: 12, numRuns: 300 }
	);
} );
