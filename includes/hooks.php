<?php
/**
 * The hooks that Pleat adds. Those that an ordinary page does not run are `on_demand()`: see load.php.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

// Registration.
add_action( 'wp_default_scripts', __NAMESPACE__ . '\register_scripts' );
add_action( 'init', __NAMESPACE__ . '\register_styles' );
add_action( 'init', __NAMESPACE__ . '\register_blocks' );
add_action( 'init', __NAMESPACE__ . '\register_patterns' );
add_action( 'init', __NAMESPACE__ . '\register_post_title_source' );
add_filter( 'block_bindings_supported_attributes_pleat/panel', __NAMESPACE__ . '\allow_title_binding' );
add_filter( 'block_editor_settings_all', on_demand( 'add_generated_css_to_editor' ) );
add_action( 'enqueue_block_assets', __NAMESPACE__ . '\shield_editor' );
add_action( 'enqueue_block_editor_assets', on_demand( 'add_site_facts_to_editor' ) );
add_action( 'enqueue_block_editor_assets', on_demand( 'add_sharing_facts_to_editor' ) );
add_shortcode( 'pleat_accordion', on_demand( 'render_accordion_shortcode' ) );
add_shortcode( 'pleat_panel', on_demand( 'render_panel_shortcode' ) );
add_shortcode( 'pleat_read_more', on_demand( 'render_read_more_shortcode' ) );
add_filter( 'render_block_core/shortcode', __NAMESPACE__ . '\keep_rendered_shortcode', 0, 2 );

// The title design of the whole site.
add_action( 'init', __NAMESPACE__ . '\register_title_design_setting' );
add_action( 'enqueue_block_editor_assets', on_demand( 'add_title_design_to_editor' ) );
add_action( 'post_updated', on_demand( 'keep_title_design_of_global_styles' ), 10, 3 );

// Attributes are made valid before core's block supports read them.
add_filter( 'render_block_data', __NAMESPACE__ . '\sanitize_parsed_block', 1 );
add_filter( 'rest_pre_dispatch', on_demand( 'accept_rich_text_over_rest' ), 10, 3 );

// Plain-text attributes are escaped before core's filters for saved content run, at 10.
add_filter( 'pre_kses', __NAMESPACE__ . '\escape_attributes_before_kses', 9 );

// The page. What SEO plugins render in the head, to make a description, is no part of it.
add_filter( 'template_include', __NAMESPACE__ . '\start_page', PHP_INT_MAX );
add_action( 'wp_head', array( Page::class, 'start_scratch' ), PHP_INT_MIN, 0 );
add_action( 'wp_head', array( Page::class, 'end_scratch' ), PHP_INT_MAX, 0 );

// Its content. Shortcodes run at 11.
add_filter( 'the_content', __NAMESPACE__ . '\start_content', PHP_INT_MIN );
add_filter( 'the_content', __NAMESPACE__ . '\defer_shortcode_media', 11 );
add_filter( 'the_content', __NAMESPACE__ . '\end_content', PHP_INT_MAX );
add_filter( 'widget_block_content', __NAMESPACE__ . '\start_content', PHP_INT_MIN );
add_filter( 'widget_block_content', __NAMESPACE__ . '\defer_shortcode_media', 11 );
add_filter( 'widget_block_content', __NAMESPACE__ . '\end_content', PHP_INT_MAX );

// Its blocks, whose output may be thrown away.
add_filter( 'pre_render_block', __NAMESPACE__ . '\start_parent_block', PHP_INT_MIN, 3 );
add_filter( 'render_block', __NAMESPACE__ . '\start_block_filters', PHP_INT_MIN, 3 );

// Panels from posts. Other plugins change the query first.
add_filter( 'query_loop_block_query_vars', __NAMESPACE__ . '\filter_panel_loop', 100, 2 );
add_action( 'rest_api_init', on_demand( 'register_loop_count_route' ) );

// Client-side navigation.
add_filter( 'wp_script_attributes', __NAMESPACE__ . '\offer_script_to_router' );

// Excerpts.
add_filter( 'excerpt_allowed_wrapper_blocks', __NAMESPACE__ . '\allow_in_excerpts' );
add_filter( 'strip_shortcodes_tagnames', __NAMESPACE__ . '\keep_shortcodes_in_excerpts' );
add_filter( 'content_pagination', __NAMESPACE__ . '\add_titles_to_excerpt' );

// FAQ structured data.
add_action( 'wp_footer', __NAMESPACE__ . '\print_faq_schema' );
add_filter( 'wpseo_schema_graph', __NAMESPACE__ . '\join_faq_graph', PHP_INT_MAX );
add_filter( 'rank_math/json_ld', __NAMESPACE__ . '\join_faq_graph', PHP_INT_MAX );

// The first page.
add_filter( 'plugin_action_links_' . plugin_basename( PLUGIN_FILE ), on_demand( 'add_get_started_link' ) );
add_action( 'admin_post_pleat_get_started', on_demand( 'open_starter_page' ) );

// Converting a whole site.
add_action( 'admin_menu', on_demand( 'add_convert_screen' ) );
add_action( 'admin_enqueue_scripts', on_demand( 'enqueue_convert_screen' ) );
add_action( 'enqueue_block_editor_assets', on_demand( 'print_facts_for_converting' ) );
add_filter( 'plugin_action_links_' . plugin_basename( PLUGIN_FILE ), on_demand( 'add_convert_link' ) );
add_action( 'rest_api_init', on_demand( 'register_convert_routes' ) );
add_action( 'deleted_post', on_demand( 'discard_copies_of_post' ), 10, 2 );

require_once __DIR__ . '/modules/shared-questions/hooks.php';
require_once __DIR__ . '/modules/site-search/hooks.php';
require_once __DIR__ . '/modules/faq-plugins/hooks.php';
