import {
	accordion,
	block,
	blocks,
	closed,
	group,
	html,
	open,
	panel,
	paragraph,
	queryLoop,
} from '../../examples/markup';
import { expect, test } from '../support/fixtures';

const faq = ( ...panels ) => accordion( { faqSchema: true }, ...panels );

async function questionsOn( page ) {
	const scripts = await page
		.locator( '[type="application/ld+json"]' )
		.allTextContents();
	return scripts.map( ( json ) => {
		const { mainEntity, ...rest } = JSON.parse( json );
		expect( rest ).toEqual( {
			'@context': 'https://schema.org',
			'@type': 'FAQPage',
		} );
		return mainEntity.map( ( { name, acceptedAnswer } ) => [
			name,
			acceptedAnswer.text,
		] );
	} );
}

test( 'there is no structured data unless it is asked for', async ( {
	visit,
} ) => {
	expect(
		await questionsOn( await visit( accordion( {}, open( 'One' ) ) ) )
	).toEqual( [] );
} );

test( 'one FAQPage merges the accordions that ask for it, without duplicates, and text stays text', async ( {
	visit,
} ) => {
	const page = await visit(
		blocks(
			faq(
				panel(
					'Fish &amp; <em>chips</em>?',
					{ badge: 'New' },
					paragraph( 'Y<b>e</b>s.' ),
					paragraph( 'Type &lt;/script&gt;' )
				),
				closed( 'Two' )
			),
			accordion( {}, closed( 'Not asked', faq( closed( 'Nested' ) ) ) ),
			faq(
				closed( 'Two', paragraph( 'Again.' ) ),
				closed( 'Empty', paragraph( '' ) ),
				closed( '', paragraph( 'Untitled.' ) )
			)
		)
	);
	expect( await questionsOn( page ) ).toEqual( [
		[
			[ 'Fish & chips?', 'Yes. Type &lt;/script&gt;' ],
			[ 'Two', 'About Two.' ],
			[ 'Nested', 'About Nested.' ],
		],
	] );
} );

test( 'nothing protected or hidden gets in', async ( { visit, site } ) => {
	const hidden = { metadata: { blockVisibility: false } };
	const { id: category } = await site.post( '/wp/v2/categories', {
		name: crypto.randomUUID(),
	} );
	const query = { taxQuery: { category: [ category ] } };
	await site.publish( faq( closed( 'Behind a password' ) ), {
		type: 'posts',
		categories: [ category ],
		password: 'x',
	} );

	const page = await visit(
		blocks(
			faq(
				closed(
					'Public',
					paragraph( 'Shown. [members]Secret[/members]' ),
					html( '<p hidden>Secret</p><script>"Secret"</script>' )
				),
				panel( 'Hidden', hidden ),
				panel( 'Disabled', { disabled: true } ),
				queryLoop(
					query,
					{},
					closed( 'From a protected post', block( 'post-content' ) )
				)
			),
			group( hidden, faq( closed( 'In a hidden group' ) ) ),
			`[members]${ faq( closed( 'For members' ) ) }[/members]`
		),
		{
			plugin: `
				add_shortcode( 'members', '__return_empty_string' );
				add_filter( 'template_include', function ( $file ) {
					$GLOBALS['_wp_current_template_content'] .= base64_decode( '${ btoa( group( hidden, faq( closed( 'Hidden in the template' ) ) ) + faq( closed( 'Template' ) ) ) }' );
					return $file;
				} );`,
		}
	);
	expect( await questionsOn( page ) ).toEqual( [
		[
			[ 'Public', 'Shown.' ],
			[ 'Template', 'About Template.' ],
		],
	] );
} );
