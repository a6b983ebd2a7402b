<?php
/**
 * The base of the tests of the Tools screen's routes.
 *
 * @package Pleat
 */

namespace Pleat\Tests;

use WP_REST_Response;

/**
 * The browser does the converting, so to the server any two texts will do.
 */
abstract class Convert_Test_Case extends Test_Case {
	protected const BEFORE = '[su_spoiler title="C:\\Maps"]It\'s here.[/su_spoiler]';
	protected const AFTER  = '[pleat_panel title="C:\\Maps"]It\'s here.[/pleat_panel]';

	protected function setUp(): void {
		parent::setUp();
		\Pleat\load_all();
		wp_set_current_user( 1 );
	}

	/**
	 * Stores a post with no filter in between, and returns its id as an item.
	 */
	protected function add_post( string $content = self::BEFORE, array $fields = array() ): string {
		global $wpdb;

		$id = publish( '' );
		$wpdb->update( $wpdb->posts, array( 'post_content' => $content ) + $fields, array( 'ID' => $id ) );
		clean_post_cache( $id );
		return "post-$id";
	}

	protected function add_widget( string $content = self::BEFORE ): string {
		$widgets   = get_option( 'widget_block' );
		$widgets[] = array( 'content' => $content );
		update_option( 'widget_block', $widgets );
		return 'widget-' . array_key_last( $widgets );
	}

	protected function number( string $id ): int {
		return (int) explode( '-', $id )[1];
	}

	/**
	 * Reads an item's content from the database.
	 */
	protected function content( string $id ): string {
		wp_cache_flush();
		return str_starts_with( $id, 'post' ) ? get_post( $this->number( $id ) )->post_content : get_option( 'widget_block' )[ $this->number( $id ) ]['content'];
	}

	/**
	 * @return array[] The items of every page of a scan, by id.
	 */
	protected function scan(): array {
		$items = array();
		$page  = array( 'next' => 0 );
		while ( null !== $page['next'] ) {
			$parameters = array(
				'signs'    => array( '[su_spoiler' ),
				'after'    => $page['next'],
				'builders' => true,
			);
			$page       = rest( 'POST', '/pleat/v1/convert/scan', $parameters )->get_data();
			$items     += array_column( $page['items'], null, 'id' );
		}
		return $items;
	}

	protected function convert( string $id, string $content = self::AFTER, array $parameters = array() ): WP_REST_Response {
		$parameters += array(
			'content' => $content,
			'action'  => 'convert',
			'hash'    => $parameters['hash'] ?? hash( 'sha256', $this->content( $id ) ),
		);
		return rest( 'POST', "/pleat/v1/convert/items/$id", $parameters );
	}

	protected function undo( string $id, array $parameters = array() ): WP_REST_Response {
		return rest( 'POST', "/pleat/v1/convert/items/$id/undo", $parameters );
	}

	protected function deny( string $capability ): void {
		add_filter( 'map_meta_cap', fn( $needed, $asked ) => $capability === $asked ? array( 'do_not_allow' ) : $needed, 10, 2 );
		// WordPress chooses its save filters on this action.
		do_action( 'set_current_user' );
	}

	protected function assert_done( WP_REST_Response $response ): void {
		$this->assertSame( 200, $response->get_status(), $response->get_data()['message'] ?? '' );
	}

	protected function assert_refused( string $cause, WP_REST_Response $response, string $code = 'pleat_skipped' ): void {
		$this->assertStringContainsString( $cause, $response->get_data()['message'] ?? 'It succeeded.' );
		$this->assertSame( $code, $response->get_data()['code'] );
	}
}
