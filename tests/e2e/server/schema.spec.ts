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
import { CLASSIC_THEME } from '../support/site';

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

// Each prints a graph of the plugin's shape through its filter, and escapes no more than it must.
const seoPlugin = ( filter, graph ) => `
	add_action( 'wp_head', fn() => print '<script type="application/ld+json">' . json_encode(
		array( '@graph' => array_values( apply_filters( '${ filter }', json_decode( base64_decode( '${ btoa( JSON.stringify( graph ) ) }' ), true ) ) ) ),
		JSON_UNESCAPED_SLASHES
	) . '</script>' );`;

const theirs = { '@type': 'Question', '@id': '#q', name: "Who's asking?" };
const SEO_PLUGINS = {
	'Yoast SEO': seoPlugin( 'wpseo_schema_graph', [
		{
			'@type': [ 'WebPage', 'FAQPage' ],
			'@id': 'https://example.org/',
			mainEntity: [ { '@id': '#q' } ],
		},
		theirs,
	] ),
	'Rank Math': seoPlugin( 'rank_math/json_ld', {
		publisher: { '@type': 'Person' },
		faqs: { '@type': 'FAQPage', mainEntity: [ theirs ] },
	} ),
};

async function faqPagesOn( page ) {
	const scripts = await page
		.locator( '[type="application/ld+json"]' )
		.allTextContents();
	return scripts
		.map( ( json ) => JSON.parse( json ) )
		.flatMap( ( data ) => data[ '@graph' ] ?? data )
		.filter( ( node ) => node[ '@type' ].includes( 'FAQPage' ) );
}

const namesIn = ( { mainEntity } ) =>
	mainEntity.map( ( question ) => question[ '@id' ] ?? question.name );

for ( const [ name, plugin ] of Object.entries( SEO_PLUGINS ) ) {
	test( `beside an FAQ of ${ name } there is one FAQPage, with each question once`, async ( {
		visit,
	} ) => {
		const content = faq(
			closed( "Who's asking?" ),
			closed( 'Ours &lt;/script&gt;' )
		);
		const page = await visit( content, { plugin } );
		expect( ( await faqPagesOn( page ) ).map( namesIn ) ).toEqual( [
			[ '#q', 'Ours &lt;/script&gt;' ],
		] );

		// A classic theme prints its head before the post renders.
		await visit( content, { plugin: CLASSIC_THEME + plugin } );
		const [ head, footer ] = await faqPagesOn( page );
		expect( footer[ '@id' ] ).toMatch( /^http/ );
		expect( footer[ '@id' ] ).toBe( head[ '@id' ] );
		expect( namesIn( footer ) ).toEqual( [ 'Ours </script>' ] );
	} );
}
