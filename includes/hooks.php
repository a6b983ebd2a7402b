<?php
/**
 * Every hook that Pleat adds.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

// Without a build no block is registered, and posts show their stored headings and content.
if ( ! is_built() ) {
	add_action( 'admin_notices', __NAMESPACE__ . '\show_missing_build_notice' );
	return;
}

// Registration.
add_action( 'wp_default_scripts', __NAMESPACE__ . '\register_scripts' );
add_action( 'init', __NAMESPACE__ . '\register_styles' );
add_action( 'init', __NAMESPACE__ . '\register_blocks' );
add_action( 'init', __NAMESPACE__ . '\register_patterns' );
add_action( 'init', __NAMESPACE__ . '\register_post_title_source' );
add_filter( 'block_bindings_supported_attributes_pleat/panel', __NAMESPACE__ . '\allow_title_binding' );
add_filter( 'block_editor_settings_all', __NAMESPACE__ . '\add_global_gaps_to_editor' );
add_action( 'enqueue_block_assets', __NAMESPACE__ . '\shield_editor' );
add_shortcode( 'pleat_accordion', __NAMESPACE__ . '\render_accordion_shortcode' );
add_shortcode( 'pleat_panel', __NAMESPACE__ . '\render_panel_shortcode' );

// Attributes are made valid before core's block supports read them.
add_filter( 'render_block_data', __NAMESPACE__ . '\sanitize_parsed_block', 1 );

// Ids.
add_filter( 'template_include', __NAMESPACE__ . '\start_page_ids', PHP_INT_MAX );
add_action( 'wp_head', __NAMESPACE__ . '\set_page_ids_aside', PHP_INT_MIN );
add_action( 'wp_head', __NAMESPACE__ . '\restore_page_ids', PHP_INT_MAX );
add_filter( 'the_content', __NAMESPACE__ . '\start_content_ids', PHP_INT_MIN );

// Lists of topics.
add_filter( 'render_block_pleat/accordion', __NAMESPACE__ . '\offer_topics' );

// Excerpts.
add_filter( 'excerpt_allowed_wrapper_blocks', __NAMESPACE__ . '\allow_in_excerpts' );
add_filter( 'strip_shortcodes_tagnames', __NAMESPACE__ . '\keep_shortcodes_in_excerpts' );
add_filter( 'content_pagination', __NAMESPACE__ . '\add_titles_to_excerpt' );

// FAQ structured data.
add_filter( 'template_include', __NAMESPACE__ . '\start_page_questions', PHP_INT_MAX );
add_filter( 'the_content', __NAMESPACE__ . '\collect_questions', PHP_INT_MAX );
add_filter( 'widget_block_content', __NAMESPACE__ . '\collect_questions', PHP_INT_MAX );
add_filter( 'render_block_pleat/accordion', __NAMESPACE__ . '\collect_questions', PHP_INT_MAX );
add_action( 'wp_footer', __NAMESPACE__ . '\print_faq_schema' );

/**
 * These run for every block, so they are added only once a page has questions.
 */
function watch_for_hidden_questions(): void {
	add_filter( 'render_block', __NAMESPACE__ . '\note_questions_before_filters', PHP_INT_MIN );
	add_filter( 'render_block', __NAMESPACE__ . '\withdraw_hidden_questions', PHP_INT_MAX );
}

/**
 * Likewise, only once a field waits for the topics of an accordion further down.
 */
function watch_for_later_accordions(): void {
	add_filter( 'render_block', __NAMESPACE__ . '\fill_topic_gaps' );
	// After the shortcodes.
	add_filter( 'the_content', __NAMESPACE__ . '\fill_topic_gaps', 12 );
}

/**
 * Once closed content may hold a shortcode. This comes just after they run.
 */
function watch_for_shortcode_media(): void {
	add_filter( 'the_content', __NAMESPACE__ . '\defer_shortcode_media', 11 );
}

/**
 * Once an anchor has come twice.
 */
function watch_for_renamed_targets(): void {
	add_filter( 'render_block_core/block', __NAMESPACE__ . '\follow_renamed_targets' );
	add_filter( 'the_content', __NAMESPACE__ . '\follow_renamed_targets', 13 );
}
