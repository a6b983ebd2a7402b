<?php
/**
 * Where the Answers block goes, with no edit of a template.
 *
 * @package Pleat
 */

namespace Pleat\Tests;

class Answers_Placement_Test extends Answers_Test_Case {
	private const TEMPLATE = '/wp/v2/templates/twentytwentyfive//search';

	private const RESULTS = '<!-- wp:query {"query":{"inherit":true}} --><div class="wp-block-query">Results</div><!-- /wp:query -->';

	/** WordPress finds the page for the first, and nothing for the second. */
	private const QUERIES = array( 'bins', 'when is my bin collected' );

	protected function setUp(): void {
		parent::setUp();
		self::faq( self::question( 'When are bins collected?' ) );
	}

	private function assert_once_between( string $before, string $after ): void {
		foreach ( self::QUERIES as $query ) {
			$page = self::search( $query );
			$this->assertSame( 1, $page->count( self::BLOCK ), $query );
			$this->assertSame( 1, $page->count( self::BLOCK . "[preceding::$before][following::$after]" ), $query );
		}
	}

	private static function as_administrator( string $method, string $route, array $parameters = array() ): array {
		$before = new Snapshot();
		wp_set_current_user( 1 );
		$data = rest( $method, $route, $parameters + array( 'context' => 'edit' ) )->get_data();
		$before->restore();
		return $data;
	}

	public function test_in_a_block_theme_it_is_between_the_field_and_the_results(): void {
		$this->assert_once_between( 'form[@role="search"]', 'div[class(wp-block-query)]' );
	}

	public function test_the_site_editor_has_it_in_the_search_template_alone(): void {
		$contents = array_column( array_column( self::as_administrator( 'GET', '/wp/v2/templates' ), 'content', 'slug' ), 'raw' );
		$this->assertCount( 1, preg_grep( '~wp:pleat/answers~', $contents ) );
		$this->assertSame( 1, substr_count( self::as_administrator( 'GET', self::TEMPLATE )['content']['raw'], 'wp:pleat/answers' ) );
	}

	public function test_it_stays_where_it_is_moved_and_stays_away_when_it_is_removed(): void {
		$without = str_replace( block( 'pleat/answers' ), '', self::as_administrator( 'GET', self::TEMPLATE )['content']['raw'] );

		self::as_administrator( 'POST', self::TEMPLATE, array( 'content' => $without . block( 'pleat/answers' ) . paragraph( 'End' ) ) );
		$this->assert_once_between( 'footer', 'p[.="End"]' );

		$saved = self::as_administrator( 'POST', self::TEMPLATE, array( 'content' => $without ) );
		$this->assertStringNotContainsString( 'wp:pleat/answers', $saved['content']['raw'] );
		$this->assertSame( 0, self::search( 'bins' )->count( self::BLOCK ) );

		self::as_administrator( 'POST', self::TEMPLATE, array( 'content' => self::RESULTS ) );
		$this->assertSame( 0, self::search( 'bins' )->count( self::BLOCK ), 'A new Query Loop does not bring it back.' );
	}

	public static function templates(): array {
		$start = paragraph( 'Start' );
		$other = query_loop( array(), '' );
		return array(
			'another loop first'    => array( $other . $start . self::RESULTS . self::RESULTS ),
			'one pattern'           => array( block( 'pattern', array( 'slug' => 'test/page' ) ) ),
			'results in a part'     => array( $start . group( array( 'tagName' => 'main' ), block( 'template-part', array( 'slug' => 'sidebar' ) ) ) ),
			'nothing but its parts' => array( block( 'template-part', array( 'slug' => 'header' ) ) . block( 'template-part', array( 'slug' => 'sidebar' ) ) ),
		);
	}

	/**
	 * @dataProvider templates
	 */
	public function test_a_template_that_was_customised_earlier_gets_it( string $content ): void {
		register_block_pattern(
			'test/page',
			array(
				'title'   => 'Page',
				'content' => paragraph( 'Start' ) . group( array(), self::RESULTS ),
			)
		);
		replace_template_part( 'header', paragraph( 'Start' ) );
		replace_template_part( 'sidebar', self::RESULTS );
		update_option( 'pleat_site_search', false );
		self::as_administrator( 'POST', self::TEMPLATE, array( 'content' => $content ) );
		update_option( 'pleat_site_search', true );

		$this->assert_once_between( 'p[.="Start"]', 'div[.="Results"]' );
	}

	public function test_a_theme_with_no_search_template_has_it_in_its_index(): void {
		add_filter( 'get_block_templates', fn( $templates ) => wp_list_filter( $templates, array( 'slug' => 'search' ), 'NOT' ), 5 );

		$this->assert_once_between( 'header', 'div[class(wp-block-query)]' );
		$this->assertStringContainsString( 'wp:pleat/answers', self::as_administrator( 'GET', '/wp/v2/templates/twentytwentyfive//index' )['content']['raw'] );
	}

	/**
	 * @testWith [ true ]
	 *           [ false ]
	 */
	public function test_in_a_classic_theme_it_starts_the_results( bool $is_buffered ): void {
		use_classic_theme( $is_buffered );
		add_action( 'wp_head', 'have_posts' );
		add_filter( 'body_class', fn( $classes ) => have_posts() ? $classes : array( 'no-results' ) );
		print_at( 'wp_body_open', fn() => '<header>Council</header>' );

		$this->assert_once_between( 'header', 'aside' );
		$this->assertSame( array( 'Answers', 'Test' ), self::search( 'bins' )->texts( '//main//h1 | //main//h2' ) );
		$this->assertStringContainsString( 'pleat-answers-', implode( self::search( 'bins' )->values( '//style/@id | //link/@id' ) ) );
	}

	public function test_it_is_not_printed_into_a_classic_themes_heading(): void {
		use_classic_theme();
		add_action(
			'wp_body_open',
			function (): void {
				echo '<h1>';
				echo esc_html( have_posts() ? 'Results' : 'Nothing found' );
				echo '</h1>';
			}
		);
		$this->assert_once_between( 'h1', 'aside' );
	}

	public function test_a_classic_theme_with_no_loop_gets_it_before_the_footer(): void {
		use_classic_theme();
		add_action( 'wp_body_open', fn() => remove_all_actions( 'loop_no_results' ) );
		$this->assertSame( 1, self::search( self::QUERIES[1] )->count( self::BLOCK ) );
	}

	public function test_a_classic_theme_can_print_it_in_a_place_of_its_own(): void {
		use_classic_theme();
		print_at( 'loud_classic_sidebar', fn() => do_blocks( block( 'pleat/answers' ) ) );
		$this->assertSame( 1, self::search( 'bins' )->count( self::BLOCK ) );

		add_filter( 'pleat_add_answers', '__return_false' );
		$this->assertSame( 1, self::search( 'bins' )->count( '//aside' . self::BLOCK ) );
	}
}
