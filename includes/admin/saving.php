<?php
/**
 * Stores an item's content to the byte, and changes nothing else about it.
 *
 * @package Pleat
 */

namespace Pleat;

use WP_HTML_Tag_Processor;
use WP_Post;

defined( 'ABSPATH' ) || exit;

/**
 * @return bool Whether exactly this is now stored.
 */
function store_item_content( string $id, string $content ): bool {
	$post = item_post( $id );
	if ( $post ) {
		store_post_content( $post, $content );
	} else {
		$widgets                                  = get_option( 'widget_block' );
		$widgets[ item_number( $id ) ]['content'] = $content;
		update_option( 'widget_block', $widgets );
	}
	return item_content( $id ) === $content;
}

/**
 * `wp_update_post()` tells caches, search indexes and revisions. Left to itself it would
 * also filter the title and content, date a draft today and publish an overdue post.
 */
function store_post_content( WP_Post $post, string $content ): void {
	global $wpdb;

	$stored = $wpdb->get_row( $wpdb->prepare( "SELECT * FROM $wpdb->posts WHERE ID = %d", $post->ID ), ARRAY_A );
	$fields = wp_slash( array( 'post_content' => $content ) + $stored );
	$keep   = fn( array $data, array $given ): array => (int) ( $given['ID'] ?? 0 ) === $post->ID ? array_intersect_key( $fields, $data ) : $data;

	wp_save_post_revision( $post->ID );
	add_filter( 'wp_insert_post_data', $keep, PHP_INT_MAX, 2 );
	// The links are the same, so the sites behind them need no second ping.
	$pings = remove_action( 'publish_post', '_publish_post_hook', 5 );

	wp_update_post(
		array(
			'ID'            => $post->ID,
			'post_content'  => $fields['post_content'],
			// Or a template that the theme no longer has would be reset.
			'page_template' => '',
		)
	);

	remove_filter( 'wp_insert_post_data', $keep, PHP_INT_MAX );
	if ( $pings ) {
		add_action( 'publish_post', '_publish_post_hook', 5 );
	}
}

/**
 * An old database holds emoji only as entities, which converting may have spelled out.
 */
function fit_for_database( string $content ): string {
	global $wpdb;

	return in_array( $wpdb->get_col_charset( $wpdb->posts, 'post_content' ), array( 'utf8', 'utf8mb3' ), true ) ? wp_encode_emoji( $content ) : $content;
}

/**
 * Whether this user may store this content. Kses respells what it allows, as
 * in `<br />` for `<br/>`, so the test is whether a browser would read the same.
 */
function survives_kses( string $content ): bool {
	return current_user_can( 'unfiltered_html' ) || html_tokens( $content ) === html_tokens( wp_kses_post( $content ) );
}

/**
 * @return array<int, mixed> Each tag, text and comment.
 */
function html_tokens( string $html ): array {
	$tokens = array();
	$reader = new WP_HTML_Tag_Processor( $html );

	while ( $reader->next_token() ) {
		$attributes = array();
		foreach ( $reader->get_attribute_names_with_prefix( '' ) ?? array() as $name ) {
			$value               = $reader->get_attribute( $name );
			$value               = true === $value ? '' : $value;
			$attributes[ $name ] = 'style' === $name ? array_filter( array_map( 'trim', explode( ';', $value ) ) ) : $value;
		}
		$text = $reader->get_modifiable_text();
		if ( '#comment' === $reader->get_token_name() ) {
			// A lone ampersand in a block's settings becomes an entity.
			$text = str_replace( '\u0026amp; ', '\u0026 ', $text );
		}
		$tokens[] = array( $reader->get_token_name(), $reader->is_tag_closer(), $attributes, $text );
	}
	// Text after a tag that never ends is no token, but could become one on the page.
	return $reader->paused_at_incomplete_token() ? array( $html ) : $tokens;
}
