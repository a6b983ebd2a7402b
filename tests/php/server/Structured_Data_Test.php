<?php
/**
 * The FAQPage that accordions can ask for.
 *
 * @package Pleat
 */

namespace Pleat\Tests;

class Structured_Data_Test extends Test_Case {
	private const SCRIPTS = '//script[@type="application/ld+json"]';

	private function faq( string ...$panels ): string {
		return accordion( array( 'faqSchema' => true ), ...$panels );
	}

	/**
	 * @param array<array{string, string}> $expected Each question and its answer, in the page's one FAQPage.
	 */
	private function assert_questions( array $expected, Html $page ): void {
		$scripts = $page->json( self::SCRIPTS );
		$this->assertCount( 1, $scripts );

		$questions = $scripts[0]['mainEntity'];
		unset( $scripts[0]['mainEntity'] );
		$this->assertEquals(
			array(
				'@context' => 'https://schema.org',
				'@type'    => 'FAQPage',
			),
			$scripts[0]
		);
		$this->assertSame( $expected, array_map( fn( $question ) => array( $question['name'], $question['acceptedAnswer']['text'] ), $questions ) );
	}

	public function test_there_is_no_structured_data_unless_it_is_asked_for() {
		$page = visit( accordion( array(), open( 'One' ) ) );
		$this->assertSame( array( 'One' ), $page->open_titles() );
		$this->assertSame( 0, $page->count( self::SCRIPTS ) );
	}

	public function test_one_faq_page_merges_the_accordions_that_ask_for_it_without_duplicates_and_text_stays_text() {
		$page = visit(
			blocks(
				$this->faq(
					panel( 'Fish &amp; <em>chips</em>?', array( 'badge' => 'New' ), paragraph( 'Y<b>e</b>s.' ), paragraph( 'Type &lt;/script&gt;' ) ),
					closed( 'Two' )
				),
				accordion( array(), closed( 'Not asked', $this->faq( closed( 'Nested' ) ) ) ),
				$this->faq( closed( 'Two', paragraph( 'Again.' ) ), closed( 'Empty', paragraph( '' ) ), closed( '', paragraph( 'Untitled.' ) ) )
			)
		);
		$this->assert_questions(
			array(
				array( 'Fish & chips?', 'Yes. Type &lt;/script&gt;' ),
				array( 'Two', 'About Two.' ),
				array( 'Nested', 'About Nested.' ),
			),
			$page
		);
	}

	public function test_nothing_protected_or_hidden_gets_in() {
		add_shortcode( 'members', '__return_empty_string' );
		add_to_template( '', group( HIDDEN, $this->faq( closed( 'Hidden in the template' ) ) ) . $this->faq( closed( 'Template' ) ) );
		$category = wp_create_category( 'Protected' );
		publish(
			$this->faq( closed( 'Behind a password' ) ),
			array(
				'post_type'     => 'post',
				'post_category' => array( $category ),
				'post_password' => 'x',
			)
		);

		$page = visit(
			blocks(
				$this->faq(
					closed( 'Public', paragraph( 'Shown. [members]Secret[/members]' ), html( '<p hidden>Secret</p><script>"Secret"</script>' ) ),
					panel( 'Hidden', HIDDEN ),
					panel( 'Disabled', array( 'disabled' => true ) ),
					query_loop( array( 'taxQuery' => array( 'category' => array( $category ) ) ), closed( 'From a protected post', block( 'post-content' ) ) )
				),
				group( HIDDEN, $this->faq( closed( 'In a hidden group' ) ) ),
				'[members]' . $this->faq( closed( 'For members' ) ) . '[/members]'
			)
		);
		$this->assertContains( 'From a protected post', $page->texts( '//button' ) );
		$this->assert_questions( array( array( 'Public', 'Shown.' ), array( 'Template', 'About Template.' ) ), $page );
	}

	/**
	 * Each plugin's filter, and a graph of the shape that it passes through that.
	 */
	public function seo_plugins(): array {
		$question = '{ "@type": "Question", "@id": "#q", "name": "Who\'s asking?" }';
		return array(
			'Yoast SEO' => array( 'wpseo_schema_graph', '[ { "@type": [ "WebPage", "FAQPage" ], "@id": "https://example.org/", "mainEntity": [ { "@id": "#q" } ] }, ' . $question . ' ]' ),
			'Rank Math' => array( 'rank_math/json_ld', '{ "publisher": { "@type": "Person" }, "faqs": { "@type": "FAQPage", "mainEntity": [ ' . $question . ' ] } }' ),
		);
	}

	/**
	 * @dataProvider seo_plugins
	 */
	public function test_beside_an_seo_plugins_faq_there_is_one_faq_page_with_each_question_once( string $filter, string $graph ) {
		// The plugin escapes no more than it must.
		$json = fn() => wp_json_encode( array( '@graph' => array_values( apply_filters( $filter, json_decode( $graph, true ) ) ) ), JSON_UNESCAPED_SLASHES );
		print_at( 'wp_head', fn() => '<script type="application/ld+json">' . $json() . '</script>' );

		$content = $this->faq( closed( "Who's asking?" ), closed( 'Ours &lt;/script&gt;' ) );
		$names   = fn( array $faq ) => array_map( fn( $question ) => $question['@id'] ?? $question['name'], $faq['mainEntity'] );
		$this->assertSame( array( array( '#q', 'Ours &lt;/script&gt;' ) ), array_map( $names, $this->faq_pages( visit( $content ) ) ) );

		// A classic theme prints its head before the post renders.
		use_classic_theme();
		list( $head, $footer ) = $this->faq_pages( visit( $content ) );
		$this->assertStringStartsWith( 'http', $footer['@id'] );
		$this->assertSame( $head['@id'], $footer['@id'] );
		$this->assertSame( array( 'Ours </script>' ), $names( $footer ) );
	}

	private function faq_pages( Html $page ): array {
		$nodes = array_merge( ...array_map( fn( $data ) => $data['@graph'] ?? array( $data ), $page->json( self::SCRIPTS ) ) );
		return array_values( array_filter( $nodes, fn( $node ) => in_array( 'FAQPage', (array) $node['@type'], true ) ) );
	}
}
