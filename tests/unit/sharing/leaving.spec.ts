import { beforeEach, describe, expect, test } from 'vitest';

import { previewItem } from '../../../src/convert/tools-screen/scan';
import {
	accordion,
	block,
	blocks,
	closed,
	html,
	paragraph,
} from '../../examples/markup';
import { panels, sketch } from '../authoring/posts';
import { notes, post } from '../authoring/steps';
import { transformTo } from '../convert/steps';
import { addPattern, writeWithPatterns, startSite } from './site';

beforeEach( startSite );

const RELATED = block( 'pleat/related-questions' );
const SET = blocks( ...panels( 'A', 'B' ) );

const details = ( ...names: string[] ) =>
	names
		.map(
			( name ) =>
				`<details><summary>${ name }</summary><p>${ name.toLowerCase() }</p></details>`
		)
		.join( ' | ' );

describe( 'the block switcher', () => {
	test( 'copies shared questions, and says so', async () => {
		await writeWithPatterns(
			accordion( {}, block( 'block', { ref: addPattern( SET ) } ) )
		);
		await transformTo( 'core/details' );
		expect( post() ).toBe( details( 'A', 'B' ) );
		expect( notes() ).toContain( 'no longer follow their pattern' );
	} );

	test.each( [
		[ 'unpublished', { status: 'draft' }, {} ],
		[ 'protected', { password: 'secret' }, {} ],
		[ 'hidden', {}, { metadata: { blockVisibility: false } } ],
	] )( 'copies none that are %s', async ( _, fields, attributes ) => {
		await writeWithPatterns(
			accordion(
				{},
				...panels( 'C' ),
				block( 'block', {
					ref: addPattern( SET, fields ),
					...attributes,
				} ),
				RELATED
			)
		);
		await transformTo( 'core/details' );
		expect( post() ).toBe(
			`${ details( 'C' ) } | block | accordion[ related-questions ]`
		);
		expect( notes() ).toMatch(
			/Patterns among the panels are kept.*related questions/
		);
	} );
} );

describe( 'the Tools screen', () => {
	async function leave(
		content: string,
		{ isClassic = false, target = 'details' } = {}
	) {
		const { update, ...finding } = await previewItem(
			{ id: 'post-1', content, isClassic },
			{ action: 'leave', coreBlocks: [], target }
		);
		return {
			content: update?.content,
			notes: finding.notes.join( ' ' ),
			problems: finding.problems.join( ' ' ),
			panels: finding.panels,
		};
	}

	const shortcode = ( text: string ) => block( 'shortcode', {}, text );

	test( 'makes one accordion of a pattern’s bare panels', async () => {
		const left = await leave( SET, { target: 'accordion' } );
		expect( left.content.match( /<!-- wp:accordion /g ) ).toHaveLength( 1 );
		expect( left.panels ).toBe( 2 );
		expect( left.notes ).toContain( 'no longer by “Show on”' );
	} );

	test( 'keeps a pattern in its place, and names related questions and answers', async () => {
		const left = await leave(
			blocks(
				accordion(
					{},
					...panels( 'C' ),
					block( 'block', { ref: 7 } ),
					RELATED
				),
				block( 'pleat/answers' )
			)
		);
		expect( sketch( left.content ) ).toBe(
			`${ details( 'C' ) } | block | related-questions | answers`
		);
		expect( left.problems ).toMatch(
			/Insert their patterns by hand.*WordPress has no such block/
		);
	} );

	test( 'puts the patterns in place of their shortcode', async () => {
		const [ first, second ] = [
			addPattern( SET, { slug: 'shipping' } ),
			addPattern( SET ),
		];
		const left = await leave(
			shortcode(
				`[pleat_accordion pattern="shipping, ${ second }" id="faq"]`
			)
		);
		expect( left.content ).toContain( 'id="faq"' );
		expect( left.content ).toContain(
			blocks(
				block( 'block', { ref: first } ),
				block( 'block', { ref: second } )
			)
		);
	} );

	test( 'copies the questions into a classic post', async () => {
		const left = await leave(
			`Before\n\n[pleat_accordion pattern="${ addPattern( SET ) }" /]\n\nAfter`,
			{ isClassic: true }
		);
		expect( left.content ).toMatch(
			/^Before\s+<details.*>A<\/summary>.*>B<\/summary>.*<\/details>\s+After$/s
		);
		expect( left.content ).not.toContain( '<!--' );
		expect( left.panels ).toBe( 2 );
	} );

	test.each( [
		[ '[pleat_accordion related]', 'related questions' ],
		[
			'[pleat_accordion related="yes"][pleat_panel title="A"]a[/pleat_panel][/pleat_accordion]',
			'related questions',
		],
		[
			'[pleat_accordion pattern="set"][pleat_panel title="A"]a[/pleat_panel][/pleat_accordion]',
			'also holds content',
		],
		[ '[pleat_accordion pattern="gone"]', '“gone” was not found' ],
		[ '[pleat_accordion pattern="draft"]', 'unpublished' ],
		[ '[pleat_accordion pattern="dynamic"]', 'cannot be copied' ],
		[ '[pleat_accordion pattern="script"]', 'cannot be copied' ],
		[ '[pleat_accordion pattern="hidden"]', 'cannot be copied' ],
	] )( 'leaves %s as it is, and says why', async ( text, cause ) => {
		addPattern( SET, { slug: 'set' } );
		addPattern( SET, { slug: 'draft', status: 'draft' } );
		addPattern( closed( 'A', html( '<script>a();\n\nb();</script>' ) ), {
			slug: 'script',
		} );
		addPattern( closed( 'A', paragraph( 'a' ), block( 'latest-posts' ) ), {
			slug: 'dynamic',
		} );
		addPattern(
			closed(
				'A',
				block(
					'paragraph',
					{ metadata: { blockVisibility: false } },
					'<p>a</p>'
				)
			),
			{ slug: 'hidden' }
		);
		const left = await leave( text, { isClassic: true } );
		expect( left.content ).toBeUndefined();
		expect( left.problems ).toContain( cause );
	} );
} );
