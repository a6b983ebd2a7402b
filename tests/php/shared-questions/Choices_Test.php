<?php
/**
 * What the editor's “Show on” offers, and to whom.
 *
 * @package Pleat
 */

namespace Pleat\Tests;

use function Pleat\add_sharing_facts_to_editor;

class Choices_Test extends Test_Case {
	private function choices( string $kind, array $query = array() ): array {
		$choices = rest( 'POST', '/pleat/v1/show-on-choices', compact( 'kind' ) + $query )->get_data();
		return array_map( fn( array $choice ): string => trim( "{$choice['name']} / {$choice['detail']}", ' /' ), $choices );
	}

	/**
	 * @testWith ["editor", true, true]
	 *           ["author", true, false]
	 *           ["contributor", false, false]
	 */
	public function test_each_role_is_offered_what_it_may_do( string $role, bool $can_create, bool $can_set_rules ): void {
		log_in_as( $role );
		\Pleat\load_all();
		add_sharing_facts_to_editor();
		$script = wp_scripts()->get_inline_script_data( 'pleat-editor', 'before' );

		$this->assertStringContainsString( '"canCreate":' . wp_json_encode( $can_create ) . ',"canSetRules":' . wp_json_encode( $can_set_rules ), $script );
		$this->assertSame( $can_create ? 201 : 403, rest( 'POST', '/wp/v2/blocks', array( 'title' => 'New' ) )->get_status() );
		$this->assertSame( $can_set_rules ? 200 : 403, rest( 'POST', '/pleat/v1/show-on-choices', array( 'kind' => 'posts' ) )->get_status() );
	}

	public function test_public_types_and_taxonomies_are_offered_even_without_rest(): void {
		log_in_as( 'editor' );
		register_post_type( 'course', array( 'label' => 'Courses' ) + array( 'public' => true ) );
		register_taxonomy( 'level', 'course', array( 'label' => 'Levels' ) + array_fill_keys( array( 'public', 'hierarchical' ), true ) );
		register_taxonomy( 'internal', 'course', array( 'public' => false ) );
		$parent = wp_insert_term( 'Adults', 'level' )['term_id'];
		$child  = wp_insert_term( 'Q & A', 'level', compact( 'parent' ) )['term_id'];
		wp_insert_term( 'Q & A', 'internal' );

		$types    = $this->choices( 'postTypes' );
		$searched = $this->choices( 'terms', array( 'search' => 'q & a' ) );
		$named    = $this->choices( 'terms', array( 'include' => array( $child, 999999 ) ) );
		unregister_taxonomy( 'level' );
		unregister_taxonomy( 'internal' );
		unregister_post_type( 'course' );

		$this->assertSame( array( 'All Posts', 'All Pages', 'Courses' ), $types );
		$this->assertSame( array( 'Q & A / Levels › Adults' ), $searched );
		$this->assertSame( $searched, $named );
	}

	public function test_an_exact_name_comes_first_among_many(): void {
		log_in_as( 'editor' );
		wp_insert_term( 'Tea', 'post_tag' );
		publish(
			'',
			array(
				'post_title' => 'Tea',
				'post_date'  => '2001-01-01 00:00:00',
			)
		);
		foreach ( range( 1, 25 ) as $number ) {
			wp_insert_term( "Steam $number", 'post_tag' );
			publish( '', array( 'post_title' => "Teapot $number" ) );
		}

		foreach ( array( 'terms', 'posts' ) as $kind ) {
			$choices = $this->choices( $kind, array( 'search' => 'Tea' ) );
			$this->assertCount( 21, $choices );
			$this->assertStringStartsWith( 'Tea /', $choices[0] );
		}
	}

	public function test_a_post_that_the_user_may_not_read_is_not_named(): void {
		$ids = array();
		foreach ( array( 'draft', 'private', 'trash' ) as $status ) {
			$ids[] = publish( '', array( 'post_status' => $status ) + array( 'post_title' => 'Plan' ) + array( 'post_type' => 'post' ) );
		}
		log_in_as( 'editor' );
		wp_get_current_user()->add_cap( 'read_private_posts', false );

		$this->assertSame( array( 'Plan / Post · Draft' ), $this->choices( 'posts', array( 'search' => 'plan' ) ) );
		$this->assertSame( array( 'Plan / Post · Draft' ), $this->choices( 'posts', array( 'include' => $ids ) ) );
	}
}
