<?php
/**
 * Who may set a rule, and what is stored of it.
 *
 * @package Pleat
 */

namespace Pleat\Tests;

class Rule_Meta_Test extends Test_Case {
	private const NONE = array(
		'postTypes' => array(),
		'terms'     => array(),
		'posts'     => array(),
	);

	private const PAGES = array( 'postTypes' => array( 'page' ) ) + self::NONE;

	private function save( ?int $id, $rule ): int {
		$fields = array(
			'title' => 'Saved',
			'meta'  => array( 'pleat_show_on' => $rule ),
		);
		return rest( 'POST', '/wp/v2/blocks' . ( $id ? "/$id" : '' ), $fields )->get_status();
	}

	private function read( int $id ): array {
		return rest( 'GET', "/wp/v2/blocks/$id" )->get_data()['meta']['pleat_show_on'];
	}

	public function test_an_editor_sets_a_rule_and_always_reads_a_whole_one(): void {
		log_in_as( 'editor' );
		$id = set( '' );

		$this->assertSame( self::NONE, $this->read( $id ) );
		$this->assertSame( 200, $this->save( $id, array( 'postTypes' => array( 'page', 'page' ) ) ) );
		$this->assertSame( 400, $this->save( $id, array( 'terms' => array( 'shoes' ) ) ) );
		$this->assertSame( self::PAGES, $this->read( $id ) );
		$this->assertSame( 200, $this->save( $id, null ) );
		$this->assertSame( self::NONE, $this->read( $id ) );
	}

	public function test_any_value_is_stored_as_a_rule(): void {
		$id = set( '' );
		foreach ( array( 'text', 7, array( 'terms' => array( -3, 0, 'x', array( 1 ), null ) ), array( 'postTypes' => array( 1, '<>' ) ), array( 'other' => array( 1 ) ) ) as $value ) {
			update_post_meta( $id, 'pleat_show_on', $value );
			$this->assertSame( self::NONE, get_post_meta( $id, 'pleat_show_on', true ) );
		}
		$this->assertFalse( \Pleat\has_rules() );
	}

	public function test_an_author_saves_their_pattern_but_cannot_change_its_rule(): void {
		$own   = array( 'post_author' => log_in_as( 'author' ) );
		$plain = set( '', array(), $own );
		$ruled = set( '', self::PAGES, $own );

		$this->assertSame( array( 403, 403, 403, 403 ), array( $this->save( null, self::PAGES ), $this->save( $plain, self::PAGES ), $this->save( $ruled, self::NONE ), $this->save( $ruled, null ) ) );
		$this->assertSame( array(), get_posts( array( 'post_type' => 'wp_block' ) + array( 'post_status' => 'any' ) + array( 'title' => 'Saved' ) ) );

		$this->assertSame( array( 201, 200, 200 ), array( $this->save( null, self::NONE ), $this->save( $plain, self::NONE ), $this->save( $ruled, self::PAGES ) ) );
		$this->assertSame( array( self::NONE, self::PAGES ), array( $this->read( $plain ), $this->read( $ruled ) ) );
	}

	public function test_an_author_cannot_set_a_rule_as_a_custom_field_or_by_translating(): void {
		$id = set( closed( 'Mine' ), array(), array( 'post_author' => log_in_as( 'author' ) ) );

		foreach ( array( 'add', 'edit', 'delete' ) as $verb ) {
			$this->assertFalse( current_user_can( "{$verb}_post_meta", $id, 'pleat_show_on' ) );
		}
		$this->assertSame( array( 'other' ), apply_filters( 'pll_copy_post_metas', array( 'other', 'pleat_show_on' ) ) ); // phpcs:ignore WordPress.NamingConventions.PrefixAllGlobals -- The hook is Polylang's.

		add_post_meta( $id, 'Pleat_Show_On', self::PAGES );
		$this->assertSame( array(), accordions_in( visit( related() ) ) );
	}
}
