<?php
/**
 * An item is a post, a block widget or a Text widget, named as in `post-12`, `widget-3` or `text-2`.
 *
 * @package Pleat
 */

namespace Pleat;

use WP_Post;

defined( 'ABSPATH' ) || exit;

const ITEM_PATTERN   = '(?:post|widget|text)-\d+';
const TEMPLATE_TYPES = array( 'wp_template', 'wp_template_part' );

/**
 * @return string[]
 */
function convertible_post_types(): array {
	$public = array_filter( get_post_types(), fn( string $type ): bool => get_post_type_object( $type )->public || is_post_type_viewable( $type ) );
	return array_values( array_diff( array_unique( array( ...array_values( $public ), 'wp_block', ...TEMPLATE_TYPES ) ), array( 'attachment' ) ) );
}

function item_number( string $id ): int {
	return (int) explode( '-', $id )[1];
}

function is_widget_item( string $id ): bool {
	return (bool) preg_match( '/^(widget|text)-/', $id );
}

function item_post( string $id ): ?WP_Post {
	$post = str_starts_with( $id, 'post-' ) && item_number( $id ) ? get_post( item_number( $id ) ) : null;
	return $post && in_array( $post->post_type, convertible_post_types(), true ) ? $post : null;
}

/**
 * @return array<string, string> The content of each widget, by its id as an item.
 */
function widget_contents(): array {
	$contents = array();
	foreach ( WIDGET_KINDS as $prefix => $kind ) {
		foreach ( parse_widgets( read_raw_option( $kind['option'] ) ) as $number => $widget ) {
			if ( is_array( $widget ) && is_string( $widget[ $kind['field'] ] ?? null ) ) {
				$contents[ "$prefix-$number" ] = $widget[ $kind['field'] ];
			}
		}
	}
	return $contents;
}

/**
 * What is stored now, which a cache might not know. Null if the item is gone.
 */
function item_content( string $id ): ?string {
	global $wpdb;

	if ( is_widget_item( $id ) ) {
		return widget_contents()[ $id ] ?? null;
	}
	$row = select_rows( $wpdb->prepare( "SELECT post_type, post_content FROM $wpdb->posts WHERE ID = %d", item_number( $id ) ) )[0] ?? null;
	return $row && in_array( $row['post_type'], convertible_post_types(), true ) ? $row['post_content'] : null;
}

function content_hash( string $content ): string {
	return hash( 'sha256', $content );
}

function can_edit_item( string $id ): bool {
	if ( is_widget_item( $id ) ) {
		return current_user_can( 'edit_theme_options' );
	}
	return item_post( $id ) && current_user_can( 'edit_post', item_number( $id ) );
}

/**
 * How the screen names an item. All of it is plain text.
 *
 * @return array{ id: string, title: string, type: string, editUrl: string }
 */
function describe_item( string $id ): array {
	$post = item_post( $id );
	$item = array(
		'id'      => $id,
		/* translators: %d: the id of a post. */
		'title'   => sprintf( __( 'Post %d', 'pleat' ), item_number( $id ) ),
		'type'    => '',
		'editUrl' => '',
	);

	if ( is_widget_item( $id ) ) {
		$is_text = str_starts_with( $id, 'text-' );
		$sidebar = wp_find_widgets_sidebar( $is_text ? $id : 'block-' . item_number( $id ) );
		/* translators: %d: the number of a widget. */
		$item['title']   = sprintf( $is_text ? __( 'Text widget %d', 'pleat' ) : __( 'Block widget %d', 'pleat' ), item_number( $id ) );
		$item['type']    = wp_get_sidebar( (string) $sidebar )['name'] ?? __( 'Widget', 'pleat' );
		$item['editUrl'] = current_theme_supports( 'widgets' ) ? admin_url( 'widgets.php' ) : '';
	} elseif ( $post && can_edit_item( $id ) ) {
		$status          = 'publish' === $post->post_status ? null : get_post_status_object( $post->post_status );
		$item['title']   = '' === trim( $post->post_title ) ? __( '(no title)', 'pleat' ) : html_entity_decode( $post->post_title, ENT_QUOTES | ENT_HTML5, 'UTF-8' );
		$item['type']    = implode( ' · ', array_filter( array( get_post_type_object( $post->post_type )->labels->singular_name, $status->label ?? '' ) ) );
		$item['editUrl'] = (string) get_edit_post_link( $post, 'raw' );

		// Only the active theme's templates can be opened.
		$themes = in_array( $post->post_type, TEMPLATE_TYPES, true ) ? get_the_terms( $post, 'wp_theme' ) : false;
		if ( is_array( $themes ) && get_stylesheet() !== $themes[0]->name ) {
			$item['type']   .= ' · ' . $themes[0]->name;
			$item['editUrl'] = '';
		}
	}
	return $item;
}

/**
 * Forgets the posts that this request has read, once they add up.
 */
function free_memory(): void {
	static $baseline = null;

	$baseline ??= memory_get_usage();
	if ( memory_get_usage() - $baseline > 8 * MB_IN_BYTES && wp_cache_supports( 'flush_runtime' ) ) {
		wp_cache_flush_runtime();
	}
}
