<?php
/**
 * Renders a post as if the visitor had opened its page.
 *
 * @package Pleat
 */

namespace Pleat;

use Error;
use Exception;
use Throwable;
use WP_Block;
use WP_Block_Supports;
use WP_Post;
use WP_Query;

defined( 'ABSPATH' ) || exit;

// The main query, what its loop sets, and its template. `product` is WooCommerce's.
const LOOP_GLOBALS = array( 'wp_query', 'wp_the_query', 'post', 'id', 'authordata', 'currentday', 'currentmonth', 'page', 'pages', 'multipage', 'more', 'numpages', 'product', '_wp_current_template_id', '_wp_current_template_content' );

const EXIT_FILTERS = array( 'wp_redirect', 'wp_die_handler', 'wp_die_json_handler' );

/**
 * Makes a post the singular main query and runs its loop, because many membership plugins act only there.
 * The page that is really being served is as it was afterwards.
 *
 * @param int                $page_number The part of a post that has page breaks, from 1.
 * @param callable(): string $render      Runs in the loop, on a scratch page.
 * @return string Nothing if the visitor would not get the post.
 */
function render_in_own_loop( WP_Post $post, int $page_number, callable $render ): string {
	$saved = array();
	foreach ( array( ...LOOP_GLOBALS, 'wp_current_filter' ) as $name ) {
		$saved[ $name ] = $GLOBALS[ $name ] ?? null;
	}
	$block = WP_Block_Supports::$block_to_render;
	$level = ob_get_level();
	$query = new WP_Query();

	// phpcs:disable WordPress.WP.GlobalVariablesOverride, WordPress.NamingConventions.PrefixAllGlobals -- They are put back below.
	$GLOBALS['wp_query']     = $query;
	$GLOBALS['wp_the_query'] = $query;
	foreach ( EXIT_FILTERS as $name ) {
		add_filter( $name, __NAMESPACE__ . '\stop_before_exit', PHP_INT_MAX );
	}
	Page::start_scratch();
	// Some plugins print when a loop starts.
	ob_start();
	try {
		query_single_post( $query, $post, $page_number );
		$html = '';
		while ( $query->have_posts() ) {
			$query->the_post();
			$html = $query->is_singular() && get_the_ID() === $post->ID ? $render() : $html;
		}
		return $html;
	} catch ( Throwable $failure ) {
		// A page that turns the visitor away or fails shows nothing, and must not take the search page with it.
		if ( $failure instanceof Error ) {
			wp_trigger_error( __FUNCTION__, esc_html( $failure->getMessage() ) );
		}
		return '';
	} finally {
		while ( ob_get_level() > $level ) {
			ob_end_clean();
		}
		Page::end_scratch();
		foreach ( EXIT_FILTERS as $name ) {
			remove_filter( $name, __NAMESPACE__ . '\stop_before_exit', PHP_INT_MAX );
		}
		WP_Block_Supports::$block_to_render = $block;
		foreach ( $saved as $name => $value ) {
			$GLOBALS[ $name ] = $value;
		}
	}
	// phpcs:enable
}

/**
 * Runs the query of a post's own page. The post has just passed another query, so the
 * database is asked again only if a plugin has a hook with which to change this one.
 */
function query_single_post( WP_Query $query, WP_Post $post, int $page_number ): void {
	$may_change = preg_grep( '/^(parse_query|pre_get_posts|posts_(?!results))/', array_keys( $GLOBALS['wp_filter'] ) );
	$supply     = fn( $posts, WP_Query $asking ) => $asking === $query && ! $may_change ? array( $post ) : $posts;
	$id_name    = 'page' === $post->post_type ? 'page_id' : 'p';

	add_filter( 'posts_pre_query', $supply, 10, 2 );
	$query->query(
		array(
			$id_name       => $post->ID,
			'post_type'    => $post->post_type,
			'post_status'  => 'publish',
			'has_password' => false,
			'page'         => $page_number,
		)
	);
	remove_filter( 'posts_pre_query', $supply );
}

/**
 * A shortcode that turns visitors away, by a redirect or with `wp_die()`, would end the request next.
 *
 * @param mixed $target The address or the handler. It is empty if another filter has cancelled the redirect.
 * @return mixed
 * @throws Exception In place of the exit.
 */
function stop_before_exit( $target ) {
	if ( $target ) {
		throw new Exception( 'The page turns this visitor away.' );
	}
	return $target;
}

/**
 * Returns what `the_content()` would print, or in a block theme the Content block.
 *
 * That block's filters are applied here. Its own callback would refuse the post for the rest of the request after one exception.
 */
function filtered_content(): string {
	// phpcs:disable WordPress.NamingConventions -- The hooks are WordPress's own.
	$html = apply_filters( 'the_content', get_the_content() );
	if ( is_string( $html ) && wp_is_block_theme() ) {
		$parsed  = parsed_block( 'core/post-content', array(), array() );
		$context = array(
			'postId'   => get_the_ID(),
			'postType' => get_post_type(),
		);
		$block   = new WP_Block( $parsed, $context );
		$html    = apply_filters( 'pre_render_block', null, $parsed, null ) ?? "<div>$html</div>";
		$html    = apply_filters( 'render_block_core/post-content', apply_filters( 'render_block', $html, $parsed, $block ), $parsed, $block );
	}
	// phpcs:enable
	return is_string( $html ) ? $html : '';
}

/**
 * Returns the content together with the questions that a rule puts outside it: in WooCommerce's tab, or in the block template.
 */
function content_with_related_questions( WP_Post $post ): string {
	if ( 'product' === $post->post_type && function_exists( 'WC' ) ) {
		load_module( 'shared-questions' );
		return filtered_content() . product_tab_html( $post );
	}

	// Each of these sets the global that holds the template's blocks.
	$GLOBALS['_wp_current_template_content'] = ''; // phpcs:ignore WordPress.NamingConventions.PrefixAllGlobals -- The global is WordPress's own.

	$file = is_front_page() ? get_front_page_template() : '';
	foreach ( array( is_page() ? 'get_page_template' : 'get_single_template', 'get_singular_template', 'get_index_template' ) as $get_template ) {
		$file = '' === $file ? $get_template() : $file;
	}

	// A header is costly, and its navigation would count as one of the search page's.
	$blocks = array_filter(
		parse_blocks( do_shortcode( $GLOBALS['_wp_current_template_content'] ) ),
		fn( array $block ): bool => 'core/template-part' !== $block['blockName'] || may_hold_questions( $block['attrs'] )
	);
	return wptexturize( implode( array_map( 'render_block', $blocks ) ) );
}

/**
 * @param array<string, mixed> $part The attributes of a Template Part block.
 */
function may_hold_questions( array $part ): bool {
	$template = get_block_template( ( $part['theme'] ?? get_stylesheet() ) . '//' . ( $part['slug'] ?? '' ), 'wp_template_part' );
	return $template && preg_match( '~pleat|wp:(block|template-part) ~', (string) $template->content );
}

/**
 * Renders, and takes back the scripts and styles that this enqueued. They are wanted only if some of the HTML is printed.
 *
 * @param callable(): string $render Renders a post.
 * @return array{ html: string, styles: string[], scripts: string[] }
 */
function render_without_assets( callable $render ): array {
	$styles   = wp_styles()->queue;
	$scripts  = wp_scripts()->queue;
	$rendered = array(
		'html'    => $render(),
		'styles'  => array_diff( wp_styles()->queue, $styles ),
		'scripts' => array_diff( wp_scripts()->queue, $scripts ),
	);
	wp_styles()->dequeue( $rendered['styles'] );
	wp_scripts()->dequeue( $rendered['scripts'] );
	return $rendered;
}
