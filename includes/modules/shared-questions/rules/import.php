<?php
/**
 * Keeps rules pointing at the same terms and posts when the WordPress Importer gives those new ids.
 *
 * @package Pleat
 */

namespace Pleat;

use WP_Term;

defined( 'ABSPATH' ) || exit;

/**
 * Notes what the importer does, and rewrites the imported rules when it ends.
 */
function watch_rule_import(): void {
	$file_terms = array();
	$new_posts  = array();
	$set_guids  = array();

	foreach ( array( 'wp_import_categories', 'wp_import_tags', 'wp_import_terms' ) as $hook ) {
		add_filter(
			$hook,
			function ( $terms ) use ( &$file_terms ) {
				$file_terms = array_merge( $file_terms, (array) $terms );
				return $terms;
			}
		);
	}

	$note_post = function ( $post_id, array $file_post ) use ( &$new_posts ) {
		if ( is_numeric( $post_id ) && $post_id ) {
			$new_posts[ (int) $file_post['post_id'] ] = (int) $post_id;
		}
		return $post_id;
	};
	add_filter( 'wp_import_existing_post', $note_post, PHP_INT_MAX, 2 );
	add_action(
		'wp_import_insert_post',
		function ( $post_id, $file_id, $fields, array $file_post ) use ( $note_post, &$set_guids ): void {
			$note_post( $post_id, $file_post );
			if ( 'wp_block' === $file_post['post_type'] && is_int( $post_id ) ) {
				$set_guids[ $post_id ] = (string) $file_post['guid'];
			}
		},
		10,
		4
	);

	add_action(
		'import_end',
		function () use ( &$file_terms, &$new_posts, &$set_guids ): void {
			$sets    = array_intersect_key( sets_with_rules(), $set_guids );
			$new_ids = array(
				'terms' => $sets ? imported_term_ids( $file_terms ) : array(),
				'posts' => $new_posts,
			);
			foreach ( $sets as $id => list( 'rule' => $rule ) ) {
				// On another site, an id that the file does not explain belongs to something else.
				$is_from_this_site = 0 === strpos( set_url_scheme( $set_guids[ $id ] ), set_url_scheme( home_url( '/' ) ) );
				foreach ( $new_ids as $part => $ids ) {
					$rule[ $part ] = array_map( fn( int $old ): int => $ids[ $old ] ?? ( $is_from_this_site ? $old : 0 ), $rule[ $part ] );
				}
				update_post_meta( $id, RULE_META, $rule );
			}
			$set_guids = array();
		}
	);
}

/**
 * @param array<array<string, mixed>> $file_terms Categories, tags and other terms, as the importer has read them.
 * @return array<int, int> Their ids on this site, by their ids in the file.
 */
function imported_term_ids( array $file_terms ): array {
	$ids = array();
	foreach ( $file_terms as $file_term ) {
		$taxonomy = $file_term['term_taxonomy'] ?? ( isset( $file_term['tag_slug'] ) ? 'post_tag' : 'category' );
		$term     = get_term_by( 'slug', $file_term['slug'] ?? $file_term['tag_slug'] ?? $file_term['category_nicename'] ?? '', $taxonomy );
		if ( $term instanceof WP_Term ) {
			$ids[ (int) ( $file_term['term_id'] ?? 0 ) ] = $term->term_id;
		}
	}
	return $ids;
}
