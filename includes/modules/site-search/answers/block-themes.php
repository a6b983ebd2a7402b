<?php
/**
 * Puts the Answers block into a block theme's search template, by Block Hooks.
 *
 * @package Pleat
 */

namespace Pleat;

use stdClass;
use WP_Block_Template;

defined( 'ABSPATH' ) || exit;

// The blocks that list the results, when they inherit the page's query.
const RESULT_BLOCKS = array( 'core/query', 'woocommerce/product-collection' );

/**
 * Adds the block to whichever template serves the search: the theme's, the site's own copy or a plugin's.
 */
function add_answers_to_current_template(): void {
	$template          = new WP_Block_Template();
	$template->id      = (string) ( $GLOBALS['_wp_current_template_id'] ?? '' );
	$template->slug    = substr( (string) strrchr( $template->id, '/' ), 1 );
	$template->type    = 'wp_template';
	$template->content = (string) ( $GLOBALS['_wp_current_template_content'] ?? '' );

	$GLOBALS['_wp_current_template_content'] = content_with_answers( $template ); // phpcs:ignore WordPress.NamingConventions.PrefixAllGlobals -- The global is WordPress's own.
}

/**
 * Shows the block in the Site Editor, in each template that may serve a search.
 *
 * @param mixed $found A template or a list of them.
 * @return mixed
 */
function add_answers_to_edited_templates( $found ) {
	$templates = is_array( $found ) ? $found : array( $found );
	foreach ( $templates as $key => $template ) {
		if ( $template instanceof WP_Block_Template && 'wp_template' === $template->type && serves_search( $template->slug ) ) {
			$templates[ $key ]          = clone $template;
			$templates[ $key ]->content = content_with_answers( $template );
		}
	}
	return is_array( $found ) ? $templates : $templates[0];
}

/**
 * Notes that a template was saved without the block, as WordPress does for its own hooks. The anchor may be new since it was opened.
 *
 * @param mixed $changes The fields of the template's post.
 * @return mixed
 */
function remember_removal_of_answers( $changes ) {
	if ( $changes instanceof stdClass && isset( $changes->post_content ) ) {
		$template          = new WP_Block_Template();
		$template->slug    = $changes->post_name ?? get_post_field( 'post_name', $changes->ID ?? 0 );
		$template->type    = 'wp_template';
		$template->content = $changes->post_content;
		if ( serves_search( $template->slug ) ) {
			$changes->post_content = content_with_answers( $template, 'set_ignored_hooked_blocks_metadata' );
		}
	}
	return $changes;
}

function serves_search( string $slug ): bool {
	return 'index' === $slug
		? ! get_block_templates( array( 'slug__in' => array( 'search' ) ) )
		: in_array( $slug, array( 'search', 'product-search-results' ), true );
}

/**
 * Hooks the block before the results. WordPress notes that on the anchor, so a block that is removed in the Site Editor stays away.
 *
 * Patterns are expanded first, as the editor does, since a hook into a pattern would reach every template that shares it.
 * Nor is the hook registered for all content, which WordPress would then walk through on every page.
 *
 * @param callable-string $apply The function of WordPress's that acts on the anchor.
 */
function content_with_answers( WP_Block_Template $template, string $apply = 'insert_hooked_blocks_and_set_ignored_hooked_blocks_metadata' ): string {
	$blocks = resolve_pattern_blocks( parse_blocks( (string) $template->content ) );
	if ( str_contains( serialize_blocks( $blocks ), 'pleat/answers' ) ) {
		return (string) $template->content;
	}

	// The results may be in a template part, or in a block of a plugin's own.
	foreach ( array( 'lists_results', 'is_in_main_element', 'is_below_header' ) as $test ) {
		$is_anchor = __NAMESPACE__ . "\\$test";
		$is_hooked = false;
		$hook      = function ( array &$block, ?array $outer ) use ( $is_anchor, &$is_hooked, $template, $apply ): string {
			if ( $is_hooked || ! $block['blockName'] || ! $is_anchor( $block, $outer ) ) {
				return '';
			}
			$is_hooked = true;
			$hooked    = array( $block['blockName'] => array( 'before' => array( 'pleat/answers' ) ) );
			return $apply( $block, 'before', $hooked, $template );
		};

		$content = traverse_and_serialize_blocks( $blocks, $hook );
		if ( $is_hooked ) {
			return $content;
		}
	}
	return (string) $template->content;
}

/**
 * @param array<string, mixed> $block A parsed block.
 */
function lists_results( array $block ): bool {
	// A Query Loop with no settings inherits the query.
	return in_array( $block['blockName'], RESULT_BLOCKS, true ) && ( ! isset( $block['attrs']['query'] ) || ! empty( $block['attrs']['query']['inherit'] ) );
}

/**
 * @param array<string, mixed>      $block A parsed block.
 * @param array<string, mixed>|null $outer The block that it is in.
 */
function is_in_main_element( array $block, ?array $outer ): bool {
	return 'main' === ( $outer['attrs']['tagName'] ?? null ) && 'core/query-title' !== $block['blockName'];
}

/**
 * @param array<string, mixed> $block A parsed block.
 */
function is_below_header( array $block ): bool {
	return ! $block['innerBlocks'] && ! ( 'core/template-part' === $block['blockName'] && str_contains( (string) wp_json_encode( $block['attrs'] ), 'header' ) );
}

/**
 * Lines the block up with results that are wide.
 *
 * @param mixed                $block  The hooked block, unless another filter has withdrawn it.
 * @param array<string, mixed> $anchor The block that it is hooked to.
 * @return mixed
 */
function align_answers_with_anchor( $block, string $name, string $position, array $anchor ) {
	if ( is_array( $block ) && 'wide' === ( $anchor['attrs']['align'] ?? null ) && 'constrained' !== ( $anchor['attrs']['layout']['type'] ?? null ) ) {
		$block['attrs']['align'] = 'wide';
	}
	return $block;
}
