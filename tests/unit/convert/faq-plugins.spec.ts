/**
 * What the Tools screen makes of the questions that FAQ plugins store.
 */
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

import { block } from '../../examples/markup';
import { runs } from '../properties/generate';
import { faqSite, post, savedAccordion, term } from './faq-site';
import { outline } from './outline';

const shortcode = ( text: string ) => block( 'shortcode', {}, text );

describe( 'Easy Accordion', () => {
	const answers = {
		One: 'In C:\\new.\r\n\r\n[gallery ids="1"]',
		Two: 'Yes.',
	};

	test( 'an accordion becomes one pattern of bare panels, with its old ids, however many pages show it', async () => {
		const { page, sets } = faqSite( {
			posts: [ savedAccordion( 5, answers ) ],
		} );
		await page( '[sp_easyaccordion id=5]' );
		await page(
			block( 'sp-easy-accordion-pro/shortcode', { shortcode: '5' } )
		);

		const [ set, ...others ] = await sets();
		expect( others ).toEqual( [] );
		expect( outline( set.update.content ).split( '\n' ) ).toEqual( [
			'pleat/panel {"anchor":"ea-header-50"} <h3>One</h3>',
			expect.stringMatching(
				/paragraph .*id="collapse50">In C:\\new\.<\/p>/
			),
			'\tshortcode [gallery ids="1"]',
			'pleat/panel {"anchor":"ea-header-51"} <h3>Two</h3>',
			expect.stringMatching( /id="collapse51">Yes\./ ),
		] );
	} );

	test( 'its settings and title go to the block or shortcode that shows it', async () => {
		const options = {
			eap_accordion_mode: 'ea-first-open',
			eap_mutliple_collapse: '0',
			eap_schema_markup: '1',
			ea_title_heading_tag: '5',
			section_title: true,
		};
		const { page } = faqSite( {
			posts: [ savedAccordion( 5, answers, options ) ],
		} );
		const heading = '<h2 class="wp-block-heading">Accordion 5</h2>';

		expect(
			( await page( 'A\n\n[sp_easyaccordion id="5"]\nB' ) ).text
		).toBe(
			`A\n\n${ heading }\n\n[pleat_accordion pattern="{Accordion 5}" anchor="sp-ea-5" heading_level="5" mode="single" open_first="true" faq_schema="true" /]\nB`
		);
		const { text } = await page( shortcode( '[sp_easyaccordion id="5"]' ) );
		expect( text ).toContain( heading );
		expect( text ).toContain(
			'{"anchor":"sp-ea-5","headingLevel":5,"mode":"single","openFirst":true,"faqSchema":true} -->\n<!-- wp:block {"ref":{Accordion 5}} /-->'
		);
	} );

	test( 'a block that was hidden stays hidden, with its title', async () => {
		const { page } = faqSite( {
			posts: [ savedAccordion( 5, answers, { section_title: true } ) ],
		} );
		const { text } = await page(
			block( 'sp-easy-accordion-pro/shortcode', {
				shortcode: '5',
				metadata: { blockVisibility: false },
			} )
		);
		expect( text.match( /"blockVisibility":false/g ) ).toHaveLength( 2 );
	} );

	test( 'an accordion of posts shows the published FAQ items in its order', async () => {
		const type = 'sp_accordion_faqs';
		const upload = {
			eap_accordion_type: 'post-accordion',
			post_order_by: 'title',
			post_order: 'DESC',
		};
		const { page } = faqSite( {
			posts: [
				post( 5, 'List', {
					type: 'sp_easy_accordion',
					meta: { sp_eap_upload_options: upload },
				} ),
				post( 8, 'A', { type } ),
				post( 7, 'B', { type } ),
				post( 9, 'C', { type, status: 'draft' } ),
			],
		} );
		expect( ( await page( '[sp_easyaccordion id=5]' ) ).titles ).toEqual( [
			'B',
			'A',
		] );
	} );

	test( 'an accordion in an answer is converted too, unless it holds itself', async () => {
		const { faqs, sets } = faqSite( {
			posts: [
				savedAccordion( 5, { Outer: '[sp_easyaccordion id="6"]' } ),
				savedAccordion( 6, { Inner: '[sp_easyaccordion id="5"]' } ),
			],
		} );
		const [ inner, outer ] = await sets();
		expect( outer.pattern.needs ).toEqual( [ inner.pattern ] );
		expect( faqs.patterns.neededBy( outer.update.content ) ).toEqual( [
			inner.pattern,
		] );
		expect( inner.problems.join() ).toContain( 'It holds itself.' );
	} );

	test.each( [
		[ 'is gone', '[sp_easyaccordion id=1]', 'no longer exists' ],
		[ 'is a draft', '[sp_easyaccordion id=2]', 'is not published' ],
		[ 'is damaged', '[sp_easyaccordion id=3]', 'is damaged' ],
		[ 'is empty', '[sp_easyaccordion id=4]', 'no panel' ],
		[
			'is inside Pleat’s shortcodes',
			'[pleat_accordion][pleat_panel title="A"][sp_easyaccordion id=5][/pleat_panel][/pleat_accordion]',
			'inside another',
		],
		[
			'is made of images',
			block( 'sp-easy-accordion-pro/image-accordion' ),
			'no block like',
		],
	] )(
		'a page is left as it was if its accordion %s',
		async ( _, content, cause ) => {
			const { page } = faqSite( {
				posts: [
					savedAccordion( 2, answers, {}, { status: 'draft' } ),
					savedAccordion(
						3,
						answers,
						{},
						{ meta: { sp_eap_upload_options: null } }
					),
					savedAccordion( 4, {} ),
					savedAccordion( 5, answers ),
				],
			} );
			const { update, problems } = await page( content );
			expect( update ).toBeUndefined();
			expect( problems ).toEqual( [ expect.stringContaining( cause ) ] );
		}
	);
} );

describe( 'Ultimate FAQ', () => {
	const terms = [
		term( 103, 'Abroad', { parent: 101 } ),
		term( 102, 'Returns' ),
		term( 101, 'Shipping' ),
		term( 104, 'Urgent', { taxonomy: 'ufaq-tag' } ),
	];
	const posts = [
		post( 15, 'A', { terms: [ 101, 104 ], excerpt: 'Soon' } ),
		post( 14, 'B', { terms: [ 101 ] } ),
		post( 13, 'Both', { terms: [ 101, 102 ] } ),
		post( 12, 'Customs', { terms: [ 103 ] } ),
		post( 16, 'Draft', { terms: [ 101 ], status: 'draft' } ),
		post( 17, 'Locked', { terms: [ 102 ], isProtected: true } ),
		post( 11, 'None' ),
	];
	const site = ( data = {} ) => faqSite( { posts, terms, ...data } );

	test( 'each question is in one pattern, with its topics, and those that are not public are in a draft', async () => {
		const sets = await site().sets();
		expect(
			sets.map( ( { title, panels, pattern } ) => [
				title,
				panels,
				pattern.set.isPublished,
			] )
		).toEqual( [
			[ 'Shipping', 2, true ],
			[ 'Returns + Shipping', 1, true ],
			[ 'Abroad', 1, true ],
			[ 'Questions with no category', 1, true ],
			[ 'Unpublished questions from Ultimate FAQ', 2, false ],
		] );
		expect( outline( sets[ 0 ].update.content ) ).toContain(
			'{"anchor":"faq-a","keywords":["Urgent"],"subtitle":"Soon","topics":["Shipping"]}'
		);
		expect( sets[ 4 ].notes.join() ).toMatch( /“Draft”.*“Locked”/ );
	} );

	test.each( [
		[ '[ultimate-faqs]', 'A B Both Customs None' ],
		[ "[ultimate-faqs include_category='Shipping']", 'A B Both Customs' ],
		[ '[ultimate-faqs exclude_category_ids="101"]', 'None' ],
		[
			'[ultimate-faqs include_category=shipping orderby=date]',
			'Customs Both B A',
		],
		[ '[ultimate-faqs group_by_category=Yes]', 'Customs Both A B Both' ],
		[
			'[ultimate-faqs group_by_category=Yes include_category=shipping]',
			'A B Both',
		],
		[ '[ultimate-faqs include_tag=urgent]', 'A' ],
		[ '[ultimate-faqs post_count=3]', 'A B Both' ],
		[
			'[select-faq faq_id="11,16" faq_slug="b" faq_name="customs"]',
			'B Customs None',
		],
		[ '[recent-faqs post_count=2]', 'None Customs' ],
		[
			block( 'ultimate-faqs/ewd-ufaq-display-faq-block', {
				include_category_array: { abroad: true, returns: false },
			} ),
			'Customs',
		],
	] )( '%s shows %s', async ( content, titles ) => {
		expect( ( await site().page( content ) ).titles.join( ' ' ) ).toBe(
			titles
		);
	} );

	test( 'the site’s settings stand behind a shortcode’s, and categories get headings', async () => {
		const ultimateFaq = {
			'group-by-category': true,
			'faq-accordion': '1',
			'disable-microdata': true,
			'category-hierarchical': true,
		};
		const { page } = site( { ultimateFaq } );

		expect(
			(
				await page( '[ultimate-faqs include_category=shipping]' )
			).text.split( '\n\n' )
		).toEqual( [
			expect.stringMatching(
				/^<h3 .*id="ewd-ufaq-faq-category-shipping".*>Shipping</
			),
			'[pleat_accordion pattern="{Shipping},{Returns + Shipping}" heading_level="4" mode="single" /]',
			expect.stringContaining( '>Abroad</h3>' ),
			'[pleat_accordion pattern="{Abroad}" heading_level="4" mode="single" /]',
		] );
		expect(
			(
				await page(
					'[ultimate-faqs group_by_category=No faq_accordion=No exclude_category=abroad,returns]'
				)
			).text
		).toBe(
			'[pleat_accordion pattern="{Shipping},{Questions with no category}" heading_level="4" /]'
		);
	} );

	test( 'a new order, a copy and a protected question are named', async () => {
		const { page } = site();
		expect(
			( await page( '[ultimate-faqs include_category=shipping]' ) ).notes
		).toEqual( [] );
		expect(
			( await page( '[ultimate-faqs order=desc]' ) ).notes.join()
		).toMatch( /“Locked” is protected.*The order changes/ );
		expect(
			( await page( '[select-faq faq_id=15]' ) ).notes.join()
		).toContain( 'with copies' );
	} );

	test.each( [
		[ '[select-faq faq_slug=nothing]', 'no published question' ],
		[ '[select-faq faq_id=16]', 'no published question' ],
		[ '[ultimate-faq-search]', 'Search block' ],
		[ '[submit-question]', 'no form' ],
	] )( '%s is left as it was', async ( content, cause ) => {
		expect( ( await site().page( content ) ).problems ).toEqual( [
			expect.stringContaining( cause ),
		] );
	} );

	test( 'languages are never mixed, even under categories of their own', async () => {
		const { page, sets } = faqSite( {
			terms: [
				...terms,
				term( 1, 'English', { taxonomy: 'language' } ),
				term( 2, 'Français', { taxonomy: 'language' } ),
			],
			posts: [
				post( 11, 'Why', { terms: [ 1, 101 ] } ),
				post( 12, 'Pourquoi', { terms: [ 2, 102 ] } ),
			],
		} );
		expect(
			(
				await page( '[ultimate-faqs group_by_category=Yes]' )
			).problems.join()
		).toContain( 'several languages' );
		expect( ( await sets() ).map( ( { title } ) => title ) ).toEqual( [
			'Shipping (English)',
			'Returns (Français)',
		] );
	} );

	test( 'the page in the plugin’s settings gets the questions once', async () => {
		const { page } = site( { faqPage: { id: 'post-1' } } );
		const { update, titles } = await page( 'Ask us.' );
		expect( titles ).toHaveLength( 5 );
		expect( ( await page( update.content ) ).update ).toBeUndefined();
	} );

	test( 'a second scan offers no pattern again, and names one whose questions have changed', async () => {
		const movedSets = ( await site().sets() ).map(
			( { pattern } ) => pattern.set
		);
		expect( await site( { movedSets } ).sets() ).toEqual( [] );

		const later = site( {
			movedSets,
			posts: [ ...posts, post( 18, 'New' ) ],
		} );
		expect(
			( await later.page( '[ultimate-faqs]' ) ).notes.join()
		).toContain( 'lacks the changes' );
		expect( await later.sets() ).toMatchObject( [
			{
				title: 'Questions with no category',
				problems: [ expect.any( String ) ],
			},
		] );
	} );

	test( 'an answer comes whole and without its scripts, and one that is broken is named', async () => {
		const answer = async ( content: string ) =>
			(
				await faqSite( {
					posts: [ post( 1, 'Why', { content } ) ],
				} ).sets()
			)[ 0 ];

		const { update, notes } = await answer(
			'A\n\n<!--more-->\n\nB<script>go()</script>'
		);
		expect( outline( update.content ) ).toMatch(
			/<p>A<\/p>\n\tparagraph <p>B<\/p>$/
		);
		expect( notes[ 0 ] ).toContain( '“Why”: A script is left out' );
		expect(
			( await answer( '<!-- wp:paragraph --><p>A' ) ).problems
		).toEqual( [ '“Why”: Its HTML or settings are broken.' ] );
	} );

	test( 'any list by category shows its public questions once each, from the categories’ own patterns', async () => {
		const ids = fc.subarray( [ 101, 102, 103 ] );
		const question = fc.record( {
			terms: ids,
			status: fc.constantFrom(
				'publish',
				'publish',
				'publish',
				'private',
				'future'
			),
		} );
		// Abroad is a child of Shipping.
		const isIn = ( own: number[], asked: number[] ) =>
			own.some(
				( id ) =>
					asked.includes( id ) ||
					( id === 103 && asked.includes( 101 ) )
			);

		await fc.assert(
			fc.asyncProperty(
				fc.array( question, { minLength: 3, maxLength: 6 } ),
				ids,
				fc.subarray( [ 102, 103 ] ),
				async ( questions, included, excluded ) => {
					const all = questions.map( ( fields, index ) =>
						post( index + 1, `Q${ index }`, fields )
					);
					const wanted = all.filter(
						( each ) =>
							each.status === 'publish' &&
							( ! included.length ||
								isIn( each.terms, included ) ) &&
							! isIn( each.terms, excluded )
					);
					const { titles, text } = await site( { posts: all } ).page(
						`[ultimate-faqs include_category_ids="${ included }" exclude_category_ids="${ excluded }"]`
					);
					expect( titles.sort() ).toEqual(
						wanted.map( ( { title } ) => title )
					);
					expect( text ).not.toContain( 'Selected' );
				}
			),
			runs( 25 )
		);
	} );
} );

test( 'a plugin that cannot be converted is named, and so are its pages', async () => {
	const { page, sets } = faqSite( {
		otherPlugins: [
			{
				name: 'Acme FAQ',
				postType: 'acme',
				count: 3,
				shortcodes: [ 'faq' ],
				blocks: [ 'acme/' ],
			},
		],
		ultimateFaq: { 'woocommerce-faqs': true },
		inOtherFields: [ { id: 'post-2', title: 'Mug' } ],
	} );
	expect(
		( await sets() ).map(
			( { title, problems } ) => `${ title }: ${ problems }`
		)
	).toEqual( [
		expect.stringMatching( /^Mug: Its excerpt/ ),
		expect.stringMatching( /^Ultimate FAQ: .*WooCommerce/ ),
		expect.stringMatching( /^Acme FAQ: .*3 posts/ ),
	] );
	for ( const content of [ '[faq]', block( 'acme/list' ) ] ) {
		expect( ( await page( content ) ).problems.join() ).toContain(
			'Acme FAQ is left as it was.'
		);
	}
	expect( ( await page( '[faq_form] [[faq]]' ) ).problems ).toEqual( [] );
} );

test( 'the plugins’ own posts are never converted', () => {
	const { faqs } = faqSite( { posts: [ post( 7, 'Why' ) ] } );
	expect(
		faqs.itemsToPreview( [ { id: 'post-7' }, { id: 'post-8' } ], true )
	).toEqual( [ { id: 'post-8' } ] );
} );
