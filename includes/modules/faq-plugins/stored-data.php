<?php
/**
 * Reads what Easy Accordion and Ultimate FAQ have stored. It asks the database itself,
 * as their post types and taxonomies are not registered once they are gone.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

/** The post types, and the meta of each that converting needs. */
const FAQ_POST_META = array(
	'sp_easy_accordion' => array( 'sp_eap_upload_options', 'sp_eap_shortcode_options' ),
	'sp_accordion_faqs' => array(),
	'sp_eap_template'   => array(),
	'ufaq'              => array( 'ufaq_order', 'ufaq_view_count', 'FAQ_Total_Score' ),
);

/**
 * @return array<string, mixed> `FaqData`, in src/convert/faq-plugins/types.ts.
 */
function read_faq_plugins(): array {
	$sidebars = (array) get_option( 'sidebars_widgets' );
	unset( $sidebars['wp_inactive_widgets'] );
	$posts = array_merge( ...array_map( __NAMESPACE__ . '\read_faq_posts', array_keys( FAQ_POST_META ) ) );

	return array(
		'posts'         => $posts,
		'terms'         => read_faq_terms(),
		'easyAccordion' => (object) read_plugin_settings( 'sp_eap_settings' ),
		'ultimateFaq'   => (object) read_plugin_settings( 'ewd-ufaq-settings' ),
		'faqPage'       => scanned_faq_page(),
		'inOtherFields' => $posts ? posts_with_faqs_in_other_fields() : array(),
		'widgets'       => array_merge( array(), ...array_map( 'array_values', array_values( array_filter( $sidebars, 'is_array' ) ) ) ),
		'movedSets'     => describe_moved_sets(),
		'otherPlugins'  => other_faq_plugins(),
	);
}

/**
 * A product's short description is its excerpt, and page builders keep their layouts in meta.
 *
 * @return array<int, array<string, string>> The items that show either plugin's questions outside their content.
 */
function posts_with_faqs_in_other_fields(): array {
	global $wpdb;

	$signs   = array( '[sp_easyaccordion', '[sp_eap_template', '"widgetType":"sp_easy_accordion', '[ultimate-faq', '[select-faq' );
	$in_meta = "ID IN ( SELECT post_id FROM $wpdb->postmeta WHERE " . contains_any_sql( 'meta_value', $signs ) . ' )';
	$ids     = select_column( 'SELECT ID ' . scanned_posts_sql( 0 ) . ' AND ( ' . contains_any_sql( 'post_excerpt', $signs ) . " OR $in_meta ) ORDER BY ID" );
	return array_map( fn( string $id ): array => describe_item( "post-$id" ), $ids );
}

/**
 * Never makes an object, since stored text could name any class.
 *
 * @return mixed Null if the text is damaged, as after a careless search and replace.
 */
function unserialize_safely( string $stored ) {
	if ( ! is_serialized( $stored, false ) ) {
		return $stored;
	}
	// phpcs:ignore WordPress.PHP.DiscouragedPHPFunctions.serialize_unserialize, WordPress.PHP.NoSilencedErrors.Discouraged -- No class is allowed, and the caller is told of damage.
	$value = @unserialize( $stored, array( 'allowed_classes' => false ) );
	return is_array( $value ) ? $value : null;
}

/**
 * @return array<mixed>
 */
function read_plugin_settings( string $option ): array {
	$settings = unserialize_safely( (string) read_raw_option( $option ) );
	return is_array( $settings ) ? $settings : array();
}

/**
 * @return array<int, array<string, mixed>> In the order of their titles, which depends on the database's collation.
 */
function read_faq_posts( string $type ): array {
	global $wpdb;

	$rows       = select_rows( $wpdb->prepare( "SELECT * FROM $wpdb->posts WHERE post_type = %s AND post_status NOT IN ( 'trash', 'auto-draft' ) ORDER BY post_title, ID", $type ) );
	$restricted = $rows && in_array( $type, array( 'ufaq', 'sp_accordion_faqs' ), true ) ? restricted_question_ids( $type ) : array();
	$posts      = array();
	foreach ( $rows as $row ) {
		$posts[ $row['ID'] ] = array(
			'id'          => (int) $row['ID'],
			'type'        => $type,
			'title'       => $row['post_title'],
			'slug'        => $row['post_name'],
			'content'     => $row['post_content'],
			'excerpt'     => $row['post_excerpt'],
			'date'        => $row['post_date'],
			'modified'    => $row['post_modified'],
			'menuOrder'   => (int) $row['menu_order'],
			'status'      => $row['post_status'],
			'isProtected' => '' !== $row['post_password'] || in_array( (int) $row['ID'], $restricted, true ),
			'isUtf8'      => (bool) preg_match( '//u', implode( ' ', $row ) ),
			'meta'        => array(),
			'terms'       => array(),
		);
	}
	if ( ! $posts ) {
		return array();
	}

	foreach ( FAQ_POST_META[ $type ] as $key ) {
		// Of several values, WordPress gives the first.
		foreach ( select_rows( $wpdb->prepare( "SELECT post_id, meta_value FROM $wpdb->postmeta WHERE meta_key = %s ORDER BY meta_id DESC", $key ) ) as $row ) {
			if ( isset( $posts[ $row['post_id'] ] ) ) {
				$posts[ $row['post_id'] ]['meta'][ $key ] = preg_match( '//u', (string) $row['meta_value'] ) ? unserialize_safely( (string) $row['meta_value'] ) : null;
			}
		}
	}
	foreach ( select_rows( $wpdb->prepare( "SELECT r.object_id, t.term_id FROM $wpdb->term_relationships r JOIN $wpdb->term_taxonomy t ON t.term_taxonomy_id = r.term_taxonomy_id JOIN $wpdb->posts p ON p.ID = r.object_id WHERE p.post_type = %s", $type ) ) as $row ) {
		if ( isset( $posts[ $row['object_id'] ] ) ) {
			$posts[ $row['object_id'] ]['terms'][] = (int) $row['term_id'];
		}
	}
	return array_values( $posts );
}

/**
 * @return array<int, array<string, mixed>> Ultimate FAQ's categories and tags, and Polylang's languages, in the order of their names.
 */
function read_faq_terms(): array {
	global $wpdb;

	$rows = select_rows(
		"SELECT t.term_id, t.name, t.slug, x.taxonomy, x.parent, x.count, m.meta_value FROM $wpdb->terms t
		JOIN $wpdb->term_taxonomy x ON x.term_id = t.term_id
		LEFT JOIN $wpdb->termmeta m ON m.term_id = t.term_id AND m.meta_key = 'ufaq_category_order'
		WHERE x.taxonomy IN ( 'ufaq-category', 'ufaq-tag', 'language' ) ORDER BY t.name, t.term_id"
	);
	return array_map(
		fn( array $row ): array => array(
			'id'       => (int) $row['term_id'],
			'taxonomy' => $row['taxonomy'],
			'name'     => $row['name'],
			'slug'     => $row['slug'],
			'parent'   => (int) $row['parent'],
			'count'    => (int) $row['count'],
			'order'    => (int) $row['meta_value'],
		),
		$rows
	);
}
