<?php
/**
 * Leads a link to one of the old plugin's questions to the panel that it became.
 *
 * @package Pleat
 */

namespace Pleat;

use WP_Post;
use WP_Query;

defined( 'ABSPATH' ) || exit;

/**
 * Turns the redirects on while any converted question had an address, and otherwise off.
 */
function update_old_bases(): void {
	$base  = read_plugin_settings( 'ewd-ufaq-settings' )['slug-base'] ?? '';
	$bases = array(
		'ufaq'              => $base && is_string( $base ) ? trim( $base, '/' ) : 'ufaqs',
		'sp_accordion_faqs' => 'sp_accordion_faqs',
	);
	$bases = wp_array_slice_assoc( $bases, array_unique( array_column( moved_sources(), 'type' ) ) );
	if ( $bases ) {
		update_option( OLD_BASES_OPTION, $bases, true );
	} else {
		delete_option( OLD_BASES_OPTION );
	}
}

/**
 * @return array<int, array{ id: int, type: string, slug: string, modified: string, anchor?: string }>
 */
function moved_sources(): array {
	return array_merge( array(), ...array_column( moved_sets(), 'sources' ) );
}

function redirect_old_faq_link(): void {
	try {
		$url = new_address_of_request();
	} catch ( Convert_Error $error ) {
		// A visitor then gets what WordPress has for the address.
		return;
	}
	if ( $url ) {
		// Where it leads depends on the visitor, and Undo must be able to end it.
		nocache_headers();
		if ( wp_safe_redirect( $url, 301, 'Pleat' ) ) {
			exit;
		}
	}
}

/**
 * @return array{ type: string, id?: int, slug?: string, page?: int }|null The question that was asked for, and the page that was to show it.
 */
function requested_old_question(): ?array {
	$query = array_filter( wp_unslash( $_GET ), 'is_string' ); // phpcs:ignore WordPress.Security.NonceVerification.Recommended -- It is a visitor's link.
	$path  = '/' . $GLOBALS['wp']->request;

	if ( isset( $query['Display_FAQ'] ) ) {
		return array(
			'type' => 'ufaq',
			'id'   => (int) $query['Display_FAQ'],
			'page' => is_singular() ? get_queried_object_id() : 0,
		);
	}
	if ( preg_match( '#^(.*)/single-faq/([^/]+)$#', $path, $parts ) ) {
		return array(
			'type' => 'ufaq',
			'slug' => sanitize_title( $parts[2] ),
			'page' => url_to_postid( home_url( "$parts[1]/" ) ),
		);
	}

	// A real post at the address wins. Rewrite rules that the plugin left behind lead to the front page.
	if ( is_singular() && ! is_front_page() ) {
		return null;
	}
	foreach ( (array) get_option( OLD_BASES_OPTION ) as $type => $base ) {
		// Until its settings name a base, Ultimate FAQ's addresses start with the name of the post type.
		$slug = preg_match( "#/(?:$type|" . preg_quote( $base, '#' ) . ')/([^/]+)$#', rawurldecode( $path ), $parts ) ? $parts[1] : ( $query[ $type ] ?? null );
		if ( ! post_type_exists( $type ) && ( null !== $slug || get_post_type( (int) ( $query['p'] ?? -1 ) ) === $type ) ) {
			return array( 'type' => $type ) + ( null === $slug ? array( 'id' => (int) $query['p'] ) : array( 'slug' => sanitize_title( $slug ) ) );
		}
	}
	return null;
}

function new_address_of_request(): ?string {
	$wanted = requested_old_question();
	$source = $wanted ? current( wp_list_filter( moved_sources(), array_diff_key( $wanted, array( 'page' => true ) ) ) ) : null;
	if ( ! $wanted || empty( $source['anchor'] ) ) {
		return null;
	}

	$url = empty( $wanted['page'] ) ? null : address_of_panel( array( $wanted['page'] ), $source['anchor'] );
	// While the plugin is active, it still answers for the pages that were not converted.
	return $url || post_type_exists( $wanted['type'] ) ? $url : address_of_panel( posts_with_anchor( $source['anchor'] ), $source['anchor'] );
}

/**
 * Looks for the anchor itself, so that a panel is still found after someone has moved it.
 *
 * @return int[] The posts that hold the anchor, and those that show a pattern which does.
 */
function posts_with_anchor( string $anchor ): array {
	global $wpdb;

	$ids = array_map( 'intval', select_column( "SELECT ID FROM $wpdb->posts WHERE post_type != 'revision' AND " . contains_any_sql( 'post_content', array( "\"$anchor\"" ) ) ) );
	for ( $index = 0; isset( $ids[ $index ] ); $index++ ) {
		$pattern = 'wp_block' === get_post_type( $ids[ $index ] ) ? get_post( $ids[ $index ] ) : null;
		array_push( $ids, ...array_diff( $pattern ? posts_showing_pattern( $pattern ) : array(), $ids ) );
	}
	return $ids;
}

/**
 * @param int[] $post_ids The posts that may show the panel.
 * @return string|null Its address on the first of them where this visitor gets it.
 */
function address_of_panel( array $post_ids, string $anchor ): ?string {
	$query = new WP_Query(
		array(
			'post__in'            => array( 0, ...$post_ids ),
			'post_type'           => viewable_post_types(),
			'perm'                => 'readable',
			// Each is rendered, so only the first few are tried.
			'posts_per_page'      => 10,
			'orderby'             => 'ID',
			'order'               => 'ASC',
			'ignore_sticky_posts' => true,
			'no_found_rows'       => true,
		)
	);

	$url = null;
	while ( ! $url && $query->have_posts() ) {
		$query->the_post();
		$url = $query->post instanceof WP_Post && ! post_password_required( $query->post ) ? address_in_post( $query->post, $anchor ) : null;
	}
	wp_reset_postdata();
	return $url;
}

function address_in_post( WP_Post $post, string $anchor ): ?string {
	foreach ( explode( '<!--nextpage-->', $post->post_content ) as $index => $content ) {
		Page::start_scratch();
		$html = apply_filters( 'the_content', $content ); // phpcs:ignore WordPress.NamingConventions.PrefixAllGlobals.NonPrefixedHooknameFound -- This is how a visitor gets a post.
		Page::end_scratch();

		if ( isset( ids_in_html( $html )[ $anchor ] ) ) {
			$url = (string) get_permalink( $post );
			return ( $index ? add_query_arg( 'page', $index + 1, $url ) : $url ) . "#$anchor";
		}
	}
	return null;
}
