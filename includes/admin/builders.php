<?php
/**
 * Page builders keep layouts of their own, so the scan only names them.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

/**
 * Each has the meta key that is set while it draws a post and the one with its
 * layout, or a text that its posts contain. `signs` are its accordions.
 */
const PAGE_BUILDERS = array(
	'Elementor'      => array(
		'switch' => '_elementor_edit_mode',
		'layout' => '_elementor_data',
		'signs'  => array( 'accordion"', '"widgetType":"toggle"' ),
	),
	'Beaver Builder' => array(
		'switch' => '_fl_builder_enabled',
		'layout' => '_fl_builder_data',
		'signs'  => array( '"accordion"' ),
	),
	'Bricks'         => array(
		'switch' => '_bricks_page_content_2',
		'layout' => '_bricks_page_content_2',
		'signs'  => array( '"accordion' ),
	),
	'SiteOrigin'     => array(
		'switch' => 'panels_data',
		'layout' => 'panels_data',
		'signs'  => array( 'Widget_Accordion' ),
	),
	'Divi'           => array(
		'marks' => array( '[et_pb_section', 'wp:divi/' ),
		'signs' => array( '[et_pb_accordion', '[et_pb_toggle', 'wp:divi/accordion', 'wp:divi/toggle' ),
	),
	'WPBakery'       => array(
		'marks' => array( '[vc_row' ),
		'signs' => array( '[vc_tta_accordion', '[vc_accordion', '[vc_toggle' ),
	),
	'Avada'          => array(
		'marks' => array( '[fusion_builder_' ),
		'signs' => array( '[fusion_accordion' ),
	),
);

/**
 * @return string[] The builders' accordions that stand in a post's content.
 */
function builder_signs_in_content(): array {
	return array_merge( ...array_column( array_filter( PAGE_BUILDERS, fn( array $builder ): bool => isset( $builder['marks'] ) ), 'signs' ) );
}

/**
 * @return int[] The posts in a range of ids whose layout, kept in meta, has an accordion.
 */
function posts_with_builder_accordions( int $first, int $last ): array {
	global $wpdb;

	$conditions = array();
	foreach ( PAGE_BUILDERS as $builder ) {
		if ( isset( $builder['layout'] ) ) {
			$conditions[] = $wpdb->prepare( '( meta_key = %s AND ', $builder['layout'] ) . contains_any_sql( 'meta_value', $builder['signs'] ) . ' )';
		}
	}
	$ids = select_column( $wpdb->prepare( "SELECT post_id FROM $wpdb->postmeta WHERE post_id BETWEEN %d AND %d", $first, $last ) . ' AND ( ' . implode( ' OR ', $conditions ) . ' )' );
	return array_map( 'intval', $ids );
}

/**
 * The builder that draws a post, if one does.
 */
function builder_of( int $post_id, string $content ): ?string {
	foreach ( PAGE_BUILDERS as $name => $builder ) {
		$draws_it = isset( $builder['switch'] )
			? get_post_meta( $post_id, $builder['switch'], true )
			: contains_any( $content, array( ...$builder['marks'], ...$builder['signs'] ) );
		if ( $draws_it ) {
			return $name;
		}
	}
	return null;
}
