<?php
/**
 * Tools > Questions.
 *
 * @package Pleat
 */

namespace Pleat\Tests;

use Pleat\Listed_Posts;
use Pleat\Question_Query;
use RuntimeException;

use function Pleat\add_questions_screen;
use function Pleat\add_references;
use function Pleat\csv_cell;
use function Pleat\is_index_built;
use function Pleat\is_site_search_on;
use function Pleat\load_module;
use function Pleat\questions_csv;
use function Pleat\restart_index;

class Questions_Screen_Test extends Index_Test_Case {
	private const HOOK = 'admin_page_pleat-questions';

	protected function setUp(): void {
		parent::setUp();
		load_module( 'site-search/screen' );
		log_in_as( 'editor' );
	}

	public function test_opening_it_builds_the_index_and_lists_each_question(): void {
		$page = publish( accordion( array(), closed( 'Fees' ), panel( 'Fees', array( 'topics' => array( 'A &amp; B' ) ) ) ), array( 'post_date' => '2021-03-04 12:00:00' ) );
		$set  = publish(
			closed( '&lt;b&gt; &amp;lt; 🚮' ),
			array(
				'post_type'  => 'wp_block',
				'post_title' => 'Bins',
			)
		);
		$host = publish( block( 'block', array( 'ref' => $set ) ), array( 'post_title' => 'Waste' ) );
		$html = self::open();

		$this->assertSame( array( true, false ), array( is_index_built(), is_site_search_on() ) );
		$this->assertSame( array( '<b> &lt; 🚮', 'Fees', 'Fees' ), self::rows( $html ) );
		$this->assertSame( array( 'WasteShared: Bins', 'Test', 'Test' ), $html->texts( '//tbody//td[class(page)]' ) );
		$this->assertSame( array( 'A & B' ), $html->texts( '//tbody//td[class(topics)]/a' ) );
		$this->assertSame( 'March 4, 2021', $html->texts( '//tbody//td[class(changed)]' )[1] );
		$this->assertSame(
			array( get_permalink( $host ) . '#pleat-b-lt', get_permalink( $page ) . '#pleat-fees', get_permalink( $page ) . '#pleat-fees-2' ),
			$html->values( '//span[class(view)]/a/@href' )
		);
		$this->assertSame(
			array_map( 'admin_url', array( "post.php?post=$set&action=edit&pleat-panel=1", "post.php?post=$page&action=edit&pleat-panel=1", "post.php?post=$page&action=edit&pleat-panel=2" ) ),
			$html->values( '//span[class(edit)]/a/@href' )
		);
	}

	public function test_it_is_searched_sorted_and_narrowed(): void {
		$topic = fn( string $title, string ...$topics ): string => panel( $title, compact( 'topics' ) );
		$set   = synced_pattern( $topic( 'c 100%', 'Tax' ) );
		$first = publish(
			$topic( 'B', 'Bins 🚮', 'Tax' ) . $set,
			array(
				'post_title' => 'Zoo',
				'post_date'  => '2020-01-01 00:00:00',
			)
		);
		publish(
			$topic( 'a 1000', 'Taxis' ),
			array(
				'post_title' => 'Art',
				'post_date'  => '2021-01-01 00:00:00',
			)
		);

		// A theme's number of posts does not shorten the list.
		add_action( 'pre_get_posts', fn( $query ) => $query->set( 'posts_per_page', 1 ) );

		$expected = array(
			''                               => 'a 1000|B|c 100%',
			'order=desc'                     => 'c 100%|B|a 1000',
			'orderby=changed&order=asc'      => 'B|a 1000|c 100%',
			'orderby=page&order=desc'        => 'B|c 100%|a 1000',
			'orderby=topics'                 => 'B|c 100%|a 1000',
			'orderby=id%3BDROP&view[]=1'     => 'a 1000|B|c 100%',
			's=100%25'                       => 'c 100%',
			's=ABOUT+taxis'                  => 'a 1000',
			's=%27+OR+1+%5C%FF'              => '',
			'topic=Tax'                      => 'B|c 100%',
			'topic=Bins+🚮'                   => 'B',
			"on_page=$first"                 => 'B|c 100%',
			"on_page=$first&topic=Tax&s=100" => 'c 100%',
		);
		foreach ( $expected as $query => $titles ) {
			$this->assertSame( $titles, implode( '|', self::rows( self::open( $query ) ) ), $query );
		}

		update_user_meta( get_current_user_id(), 'pleat_questions_per_page', 2 );
		$this->assertSame( array( 'c 100%' ), self::rows( self::open( 'paged=2' ) ) );
	}

	public function test_the_three_views(): void {
		$yes = paragraph( 'Yes.' );
		publish( blocks( closed( 'What’s the fee? 💷', $yes ), closed( 'Same?', $yes ), closed( 'C++', $yes ), closed( 'Empty', paragraph( '&nbsp;' ) ) ) );
		publish( blocks( closed( "what's the  fee", paragraph( 'No.' ) ), closed( 'Same?', paragraph( '<b>Yes</b>.' ) ), closed( 'C#' ) ) );
		publish( blocks( closed( 'Picture', html( '<img src="/a.png">' ) ), closed( 'Form', '[form]' ), closed( 'Dynamic', block( 'latest-posts' ) ) ) );
		publish( closed( 'Old' ), array( 'post_date' => gmdate( 'Y-m-d H:i:s', time() - 366 * DAY_IN_SECONDS ) ) );
		publish( closed( 'Recent' ), array( 'post_date' => gmdate( 'Y-m-d H:i:s', time() - 364 * DAY_IN_SECONDS ) ) );

		$this->assertEqualsCanonicalizing( array( 'What’s the fee? 💷', "what's the fee" ), self::rows( self::open( 'view=conflicting' ) ) );
		$this->assertSame( array( 'Empty' ), self::rows( self::open( 'view=unanswered' ) ) );
		$this->assertSame( array( 'Old' ), self::rows( self::open( 'view=old' ) ) );
		$this->assertSame( array( '(12)', '(2)', '(1)', '(1)' ), self::open()->texts( '//ul//*[class(count)]' ) );
	}

	public function test_nothing_shows_of_a_post_that_the_user_may_not_read(): void {
		$secret = fn( string $more = '' ): int => publish( panel( 'Open', array( 'topics' => array( 'Secret' ) ), paragraph( 'Secret' ) ) . $more, array( 'post_title' => 'Secret' ) );
		publish( closed( 'Open' ) );
		publish( closed( 'Secret and unused' ), array( 'post_type' => 'wp_block' ) );
		$denied   = $secret( synced_pattern( closed( 'Secret and shared' ) ) );
		$filtered = $secret();
		$hidden   = $secret();
		add_filter( 'map_meta_cap', fn( $caps, $cap, $user, $args ) => 'read_post' === $cap && $denied === $args[0] ? array( 'do_not_allow' ) : $caps, 10, 4 );
		add_filter( 'pleat_index_post', fn( $is_included, $post ): bool => $filtered !== $post->ID, 10, 2 );
		add_filter( 'posts_where', fn( string $where ): string => "$where AND ID <> $hidden" );

		foreach ( array( '', "on_page=$denied", "on_page=$hidden" ) as $query ) {
			$html = self::open( $query );
			$this->assertStringNotContainsString( 'Secret', $html->source );
			$this->assertSame( array( '(1)', '(0)', '(0)', '(0)' ), $html->texts( '//ul//*[class(count)]' ) );
		}
	}

	public function test_it_says_what_the_list_lacks(): void {
		$page = publish( closed( 'Fees' ), array( 'post_title' => 'Too large' ) );
		self::open();
		add_references( $page, array( array( 'unread', '' ) ) );
		$this->assertStringEndsWith( ': Too large.', self::open()->texts( '//*[class(notice-warning)]' )[0] );

		// Another request takes over the batch, so this one leaves the index unfinished.
		restart_index();
		add_filter( 'query', fn( string $query ): string => str_starts_with( $query, 'UPDATE' ) && str_contains( $query, 'pleat_index' ) ? "$query AND 1 = 0" : $query );
		$html = self::open();
		$this->assertSame( array( 'Building the index: 0 of 1 post read.' ), $html->texts( '//label[@for=//progress/@id]' ) );
		$this->assertSame( 0, $html->count( '//a[.="Export as CSV"]' ) );
	}

	public function test_only_an_administrator_has_the_setting(): void {
		$tick = array(
			'pleat_action'      => 'setting',
			'pleat_site_search' => '1',
		);
		$this->assertSame( 0, self::open()->count( '//input[@name="pleat_site_search"]' ) );
		$this->assertStringContainsString( 'Only an administrator', self::submit( $tick ) );
		$this->assertStringContainsString( 'done=rebuild', self::submit( array( 'pleat_action' => 'rebuild' ) ) );

		log_in_as( 'administrator' );
		self::submit( array( '_wpnonce' => 'wrong' ) + $tick );
		$this->assertFalse( is_site_search_on() );
		self::submit( $tick );
		$this->assertSame( 1, self::open()->count( '//input[@name="pleat_site_search"][@checked]' ) );
		self::submit( array( 'pleat_action' => 'setting' ) );
		$this->assertFalse( is_site_search_on() );

		log_in_as( 'author' );
		add_questions_screen();
		$this->assertArrayHasKey( 'pleat-questions', $GLOBALS['_wp_submenu_nopriv']['tools.php'] );
	}

	public function test_the_export_has_the_current_view_and_no_formula(): void {
		$page = publish(
			closed( '=1+1', paragraph( 'Say "hi", twice' ) ) . closed( 'Other' ),
			array(
				'post_title' => '@Home',
				'post_date'  => '2021-03-04 12:00:00',
			)
		);
		self::open();
		$listed = new Listed_Posts();
		$link   = get_permalink( $page );

		$this->assertSame(
			"\u{FEFF}Question,Answer,Topics,Page,Link,Shared questions,Last change\r\n\"'=1+1\",\"Say \"\"hi\"\", twice\",,\"'@Home\",$link#pleat-1-1,,2021-03-04 12:00\r\n",
			questions_csv( $listed, ( new Question_Query( $listed, array( 's' => 'twice' ) ) )->ids() )
		);
		$this->assertSame(
			array( "\"'+1\"", "\"'-1\"", "\"'''=1\"", "\"'\t1\"", "\"'\r1\"", '"a;=1"', "'a", '0' ),
			array_map( fn( string $cell ): string => csv_cell( $cell ), array( '+1', '-1', "''=1", "\t1", "\r1", 'a;=1', "'a", '0' ) )
		);
	}

	private static function open( string $query = '', array $form = array() ): Html {
		$before = new Snapshot();
		wp_parse_str( $query, $arguments );

		// phpcs:disable WordPress.WP.GlobalVariablesOverride, WordPress.Security.NonceVerification -- This stands in for wp-admin/admin.php.
		$_GET                 = wp_slash( $arguments );
		$_POST                = wp_slash( $form );
		$_REQUEST             = $_GET + $_POST;
		$GLOBALS['page_hook'] = self::HOOK;
		// phpcs:enable
		$GLOBALS['hook_suffix'] = self::HOOK; // phpcs:ignore WordPress.WP.GlobalVariablesOverride -- The same.
		set_current_screen( self::HOOK );
		add_questions_screen();

		ob_start();
		try {
			do_action( 'load-' . self::HOOK ); // phpcs:ignore WordPress.NamingConventions.ValidHookName -- It is WordPress's.
			do_action( self::HOOK );
		} finally {
			$html = ob_get_clean();
			$before->restore();
		}
		return new Html( $html );
	}

	/**
	 * @return string The address that it leads to, or the refusal.
	 */
	private static function submit( array $form ): string {
		add_filter( 'wp_redirect', fn( string $url ) => self::throw_instead_of_dying( $url ) );
		try {
			self::open( '', $form + array( '_wpnonce' => wp_create_nonce( 'pleat_questions' ) ) );
		} catch ( RuntimeException $stopped ) {
			return $stopped->getMessage();
		}
		return '';
	}

	private static function rows( Html $html ): array {
		return $html->texts( '//tbody//strong' );
	}
}
