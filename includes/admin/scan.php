<?php
/**
 * Finds the items that may hold an accordion, a page at a time. The browser
 * says which texts to look for, and reads what is found.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

const POSTS_PER_SCAN = 500;
const ITEMS_PER_SCAN = 50;
const BYTES_PER_SCAN = 2 * MB_IN_BYTES;

/**
 * @param string[] $signs Any texts.
 */
function contains_any( string $text, array $signs ): bool {
	return (bool) array_filter( $signs, fn( string $sign ): bool => str_contains( $text, $sign ) );
}

/**
 * @param string[] $signs Any texts, at least one.
 * @return string Prepared SQL.
 */
function contains_any_sql( string $column, array $signs ): string {
	global $wpdb;

	$conditions = array_map( fn( string $sign ): string => $wpdb->prepare( '%i LIKE %s', $column, '%' . $wpdb->esc_like( $sign ) . '%' ), $signs );
	return '( ' . implode( ' OR ', $conditions ) . ' )';
}

/**
 * @return string Prepared SQL.
 */
function scanned_posts_sql( int $after ): string {
	global $wpdb;

	$types = convertible_post_types();
	$slots = implode( ', ', array_fill( 0, count( $types ), '%s' ) );
	return $wpdb->prepare( "FROM $wpdb->posts WHERE ID > %d AND post_type IN ( $slots ) AND post_status NOT IN ( 'trash', 'auto-draft', 'inherit' )", $after, ...$types );
}

/**
 * @return array<string, mixed> The item, with its `content` or the `obstacle` to converting it.
 */
function scanned_item( string $id, string $content ): array {
	$item = describe_item( $id );
	if ( ! can_edit_item( $id ) ) {
		return $item + array( 'obstacle' => __( 'You are not allowed to edit it.', 'pleat' ) );
	}
	// JSON would put question marks in their place.
	if ( ! preg_match( '//u', $content ) ) {
		return $item + array( 'obstacle' => __( 'It has characters that are not UTF-8. Convert it in the editor.', 'pleat' ) );
	}

	$post = item_post( $id );
	return $item + array(
		'content'   => $content,
		'hash'      => content_hash( $content ),
		'isClassic' => str_starts_with( $id, 'text-' ) || ( $post && ! has_blocks( $content ) && ! in_array( $post->post_type, array( 'wp_block', ...TEMPLATE_TYPES ), true ) ),
	);
}

/**
 * @return array<string, mixed> The item, with the `builder` that draws it if one does.
 */
function scanned_post( int $post_id, string $content ): array {
	$builder = builder_of( $post_id, $content );
	check_last_query();
	return $builder ? describe_item( "post-$post_id" ) + array( 'builder' => $builder ) : scanned_item( "post-$post_id", $content );
}

/**
 * @param string[] $signs         Texts that show an accordion may be there.
 * @param int      $after         The last post of the page before.
 * @param bool     $with_builders Whether to look for page builders' accordions too.
 * @return array{ items: array<int, array<string, mixed>>, checked: int, total: int|null, next: int|null }
 */
function scan_page( array $signs, int $after, bool $with_builders ): array {
	$from  = scanned_posts_sql( $after );
	$total = $after ? null : (int) select_column( "SELECT COUNT(*) $from" )[0];
	$ids   = array_map( 'intval', select_column( "SELECT ID $from ORDER BY ID LIMIT " . POSTS_PER_SCAN ) );
	if ( ! $ids ) {
		return array(
			'items'   => scan_outside_posts( $signs ),
			'checked' => 0,
			'total'   => $total,
			'next'    => null,
		);
	}

	$sought = $with_builders ? array( ...$signs, ...builder_signs_in_content() ) : $signs;
	$found  = array_flip(
		array(
			...select_column( "SELECT ID $from AND ID <= " . max( $ids ) . ' AND ' . contains_any_sql( 'post_content', $sought ) ),
			...( $with_builders ? posts_with_builder_accordions( min( $ids ), max( $ids ) ) : array() ),
		)
	);

	$items   = array();
	$bytes   = 0;
	$checked = 0;
	while ( $checked < count( $ids ) && count( $items ) < ITEMS_PER_SCAN && $bytes < BYTES_PER_SCAN ) {
		$post_id = $ids[ $checked++ ];
		$content = isset( $found[ $post_id ] ) ? item_content( "post-$post_id" ) : null;
		if ( null !== $content ) {
			$items[] = scanned_post( $post_id, $content );
			$bytes  += strlen( $content );
			free_memory();
		}
	}
	return array(
		'items'   => $items,
		'checked' => $checked,
		'total'   => $total,
		'next'    => $ids[ $checked - 1 ],
	);
}

/**
 * Widgets, and the templates that are files of the theme.
 *
 * @param string[] $signs Texts that show an accordion may be there.
 * @return array<int, array<string, mixed>>
 */
function scan_outside_posts( array $signs ): array {
	$items = array();
	foreach ( widget_contents() as $id => $content ) {
		if ( contains_any( $content, $signs ) ) {
			$items[] = scanned_item( $id, $content );
		}
	}

	foreach ( TEMPLATE_TYPES as $type ) {
		foreach ( get_block_templates( array(), $type ) as $template ) {
			if ( ! $template->wp_id && contains_any( (string) $template->content, $signs ) ) {
				$items[] = array(
					'id'       => "$type-$template->id",
					'title'    => $template->title,
					'type'     => get_post_type_object( $type )->labels->singular_name,
					'editUrl'  => admin_url( "site-editor.php?postType=$type&canvas=edit&postId=" . rawurlencode( $template->id ) ),
					'content'  => $template->content,
					'obstacle' => __( 'It is a file of the theme or a plugin. Convert it in the Site Editor.', 'pleat' ),
				);
			}
		}
	}
	return $items;
}
