<?php
/**
 * Compares every table before converting, after it, and after undoing.
 *
 * @package Pleat
 */

namespace Pleat\Tests;

// phpcs:disable WordPress.DB.PreparedSQL -- The names are WordPress's own.

class Whole_Database_Test extends Convert_Test_Case {
	protected const USES_TRANSACTION = false;

	private const OLD = '[su_spoiler title="Café &rarr; &#x1f600;"]C:\\Maps[/su_spoiler]';
	private const NEW = '<!-- wp:pleat/panel {"subtitle":"é → 😀"} --><h3>Café → 😀</h3>C:\\Maps<!-- /wp:pleat/panel -->';

	/** How the new content is spelled in a column of each character set. */
	private const SPELLINGS = array(
		'utf8mb4' => self::NEW,
		'utf8mb3' => '<!-- wp:pleat/panel {"subtitle":"é → \ud83d\ude00"} --><h3>Café → &#x1f600;</h3>C:\\Maps<!-- /wp:pleat/panel -->',
		'latin1'  => '<!-- wp:pleat/panel {"subtitle":"é \u2192 \ud83d\ude00"} --><h3>Café &#x2192; &#x1f600;</h3>C:\\Maps<!-- /wp:pleat/panel -->',
	);

	/**
	 * @return array[] The character sets of the options table, the other tables and the connection.
	 */
	public function character_sets(): array {
		$sets = array( 'utf8mb4' => array( 'utf8mb4', 'utf8mb4', 'utf8mb4' ) );
		return defined( 'SQLITE_DB_DROPIN_VERSION' ) ? $sets : $sets + array(
			'utf8mb3'                          => array( 'utf8mb3', 'utf8mb3', 'utf8mb4' ),
			'utf8mb3, and the connection too'  => array( 'utf8mb3', 'utf8mb3', 'utf8' ),
			'latin1'                           => array( 'latin1', 'latin1', 'utf8mb4' ),
			'latin1 options'                   => array( 'latin1', 'utf8mb4', 'utf8mb4' ),
			'latin1 but for options'           => array( 'utf8mb4', 'latin1', 'utf8mb4' ),
			'latin1 that holds bytes of UTF-8' => array( 'latin1', 'latin1', 'latin1' ),
		);
	}

	protected function tearDown(): void {
		$this->use_character_sets( 'utf8mb4', 'utf8mb4', 'utf8mb4' );
		parent::tearDown();
	}

	/**
	 * @dataProvider character_sets
	 */
	public function test_converting_changes_only_content_and_undoing_restores_every_table( string $options, string $others, string $connection ) {
		$this->use_character_sets( $options, $others, $connection );
		// Where the posts table can hold it, the copy must too, whatever the options table can.
		$outside = 'utf8mb4' === $others ? '日本 😀 ' : '';
		$posts   = $this->add_awkward_posts( $outside . self::OLD );
		$widgets = array( $this->add_widget( self::OLD ), $this->add_widget( self::OLD ) );
		$this->add_widget( 'Ünrelated "widget"' );
		$spelling = fn( string $charset ) => 'latin1' === $connection ? self::NEW : self::SPELLINGS[ $charset ];

		$this->scan();
		$before = $this->read_tables();
		$this->assertSame( array_merge( $posts, $widgets ), array_keys( $this->scan() ) );
		$this->assertSame( $before, $this->read_tables() );

		$expected = $before;
		$stored   = get_option( 'widget_block' );
		foreach ( $posts as $id ) {
			$this->assert_done( $this->convert( $id, $outside . self::NEW ) );
			$expected['posts'][ $this->number( $id ) ]['post_content'] = $outside . $spelling( $others );
		}
		foreach ( $widgets as $id ) {
			$this->assert_done( $this->convert( $id, self::NEW ) );
			$stored[ $this->number( $id ) ]['content'] = $spelling( $options );
		}
		$expected['options']['widget_block']['option_value'] = maybe_serialize( $stored );

		$converted = $this->without_new_revisions( $this->read_tables(), $before );
		foreach ( array_merge( $posts, $widgets ) as $id ) {
			$this->assertSame( 'off', $converted['options'][ "pleat_copy_$id" ]['autoload'] );
			unset( $converted['options'][ "pleat_copy_$id" ] );
		}
		$this->assertSame( $expected, $converted );

		foreach ( array_merge( $posts, $widgets ) as $id ) {
			$this->assert_done( $this->undo( $id ) );
		}
		$this->assertSame( $before, $this->without_new_revisions( $this->read_tables(), $before ) );
	}

	/**
	 * In a script, an entity would not stand for the character.
	 *
	 * @dataProvider character_sets
	 */
	public function test_what_has_no_other_spelling_is_stored_whole_or_not_at_all( string $options, string $others, string $connection ) {
		$this->use_character_sets( $options, $others, $connection );
		$script = '<script>say("😀")</script>';
		$items  = array(
			$this->add_post()   => $others,
			$this->add_widget() => $options,
		);
		foreach ( $items as $id => $charset ) {
			$fits     = 'utf8mb4' === $charset || 'latin1' === $connection;
			$response = $this->convert( $id, $script );
			$fits ? $this->assert_done( $response ) : $this->assert_refused( 'this database cannot store', $response );
			$this->assertSame( $fits ? $script : self::BEFORE, $this->content( $id ) );
			$this->assertSame( $fits, (bool) get_option( "pleat_copy_$id" ) );
		}
	}

	/**
	 * @return string[] Posts that an ordinary save would change in some other way.
	 */
	private function add_awkward_posts( string $content ): array {
		global $wpdb;

		$add = fn( array $fields = array() ) => $this->add_post( $content, $fields + array( 'post_type' => 'post' ) );
		$day = fn( string $date ) => array_fill_keys( array( 'post_date', 'post_date_gmt' ), "$date 00:00:00" );
		register_taxonomy( 'acme_topic', 'post', array( 'default_term' => 'General' ) );
		add_filter( 'wp_revisions_to_keep', fn() => 1 );

		$posts = array(
			'no category'          => $add(),
			'overdue'              => $add( array( 'post_status' => 'future' ) + $day( '2020-01-01' ) ),
			'scheduled'            => $add( array( 'post_status' => 'future' ) + $day( '2037-01-01' ) ),
			'published early'      => $add( $day( '2037-01-01' ) ),
			'undated draft'        => $add( array( 'post_status' => 'draft' ) + array( 'post_date_gmt' => '0000-00-00 00:00:00' ) ),
			'private with a key'   => $add( array( 'post_status' => 'private' ) + array( 'post_password' => 'secret' ) ),
			'no slug'              => $add( array( 'post_name' => '' ) ),
			'slug of trashed post' => $add( array( 'post_name' => 'taken' ) ),
			'pings to send'        => $add( array( 'to_ping' => 'not an address' ) ),
			'namesake tag'         => $add(),
			'lost template'        => $add( array( 'post_type' => 'page' ) ),
			'pattern'              => $add( array( 'post_type' => 'wp_block' ) ),
			'template part'        => $add( array( 'post_type' => 'wp_template_part' ) ),
		);
		$add( array( 'post_status' => 'trash' ) + array( 'post_name' => 'taken' ) );

		$ids = array_map( array( $this, 'number' ), $posts );
		wp_schedule_single_event( strtotime( '2037-01-01 00:00:07' ), 'publish_future_post', array( $ids['scheduled'] ) );
		wp_insert_term( "Men's", 'post_tag', array( 'slug' => 'first' ) );
		wp_set_object_terms( $ids['namesake tag'], wp_insert_term( "Men's", 'post_tag', array( 'slug' => 'second' ) )['term_id'], 'post_tag' );
		update_post_meta( $ids['lost template'], '_wp_page_template', 'gone.php' );
		wp_save_post_revision( $ids['lost template'] );
		$wpdb->query( "DELETE FROM $wpdb->postmeta WHERE meta_key IN ( '_pingme', '_encloseme' )" );
		return array_values( $posts );
	}

	/**
	 * @return array[] The rows of every table, by their id or name.
	 */
	private function read_tables(): array {
		global $wpdb;

		$tables = array();
		foreach ( $wpdb->tables() as $name => $table ) {
			$tables[ $name ] = $wpdb->get_results( "SELECT * FROM $table ORDER BY 1, 2", ARRAY_A );
		}
		$tables['posts']   = array_column( $tables['posts'], null, 'ID' );
		$tables['options'] = array_column( $tables['options'], null, 'option_name' );
		return $tables;
	}

	private function without_new_revisions( array $tables, array $before ): array {
		$tables['posts'] = array_filter( $tables['posts'], fn( $post ) => 'revision' !== $post['post_type'] || isset( $before['posts'][ $post['ID'] ] ) );
		return $tables;
	}

	private function use_character_sets( string $options, string $others, string $connection ): void {
		global $wpdb;

		foreach ( $wpdb->tables() as $name => $table ) {
			$charset = 'options' === $name ? $options : $others;
			if ( ! str_starts_with( $wpdb->get_row( "SHOW TABLE STATUS LIKE '$table'" )->Collation, $charset ) ) {
				$wpdb->query( "ALTER TABLE $table CONVERT TO CHARACTER SET $charset" );
			}
		}
		if ( $connection !== $wpdb->charset ) {
			$wpdb->charset = $connection;
			$wpdb->set_charset( $wpdb->dbh, $connection, '' );
		}
		// WordPress remembers each table's character set, and has no function to forget it.
		$forget = function () {
			$this->table_charset = array();
			$this->col_meta      = array();
		};
		$forget->call( $wpdb );
	}
}
