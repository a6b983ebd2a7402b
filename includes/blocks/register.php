<?php
/**
 * Registers the blocks and renders what they hold.
 *
 * @package Pleat
 */

namespace Pleat;

use WP_Block;

defined( 'ABSPATH' ) || exit;

const MANIFEST = PLUGIN_DIR . '/build/blocks-manifest.php';

// The blocks that a module renders.
const BLOCK_MODULES = array(
	'pleat/answers'           => 'site-search',
	'pleat/related-questions' => 'shared-questions',
);

function is_built(): bool {
	return is_readable( MANIFEST );
}

function show_missing_build_notice(): void {
	if ( current_user_can( 'activate_plugins' ) ) {
		wp_admin_notice(
			esc_html__( 'Pleat’s blocks are off because its build folder is missing. Reinstall the plugin, or run “npm run build” in its folder.', 'pleat' ),
			array( 'type' => 'error' )
		);
	}
}

/**
 * The filters are there only for Pleat's blocks, or they would run for each of core's too.
 */
function register_blocks(): void {
	add_filter( 'block_type_metadata', __NAMESPACE__ . '\withdraw_navigation_claim' );
	add_filter( 'block_type_metadata_settings', __NAMESPACE__ . '\add_renderer', PHP_INT_MIN );

	wp_register_block_types_from_metadata_collection( PLUGIN_DIR . '/build/blocks', MANIFEST );

	remove_filter( 'block_type_metadata', __NAMESPACE__ . '\withdraw_navigation_claim' );
	remove_filter( 'block_type_metadata_settings', __NAMESPACE__ . '\add_renderer', PHP_INT_MIN );
}

/**
 * Gives a block `render_NAME()` as its renderer. A renderer calls
 * `render_children()` itself, so that it can set things up for them first.
 *
 * @param array<string, mixed> $settings The block type's.
 * @return array<string, mixed>
 */
function add_renderer( array $settings ): array {
	$render = on_demand( 'render_' . strtr( substr( $settings['name'], strlen( 'pleat/' ) ), '-', '_' ), BLOCK_MODULES[ $settings['name'] ] ?? null );

	$settings['skip_inner_blocks'] = true;
	$settings['render_callback']   = function ( array $attributes, string $content, WP_Block $block ) use ( $render ): string {
		page()->block_stack()->push( $block );
		return $render( $attributes, $content, $block );
	};
	return $settings;
}

/**
 * Renders a block's inner blocks and the HTML stored between them.
 *
 * @param array<string|null>|null $chunks Stands in for the block's `innerContent`.
 */
function render_children( WP_Block $block, ?array $chunks = null ): string {
	$html  = '';
	$index = 0;
	foreach ( $chunks ?? $block->inner_content as $chunk ) {
		if ( null !== $chunk ) {
			$html .= $chunk;
			continue;
		}

		$child  = $block->inner_blocks[ $index ];
		$parsed = $child->parsed_block;
		$html  .= render_child( $child, $block );
		// The list would keep every instance, which takes several times the memory of its HTML.
		$block->inner_blocks[ $index++ ] = is_array( $block->inner_blocks ) ? $child : $parsed;
	}
	return $html;
}

/**
 * Renders one inner block through the filters that `WP_Block::render()` applies to it.
 */
function render_child( WP_Block $child, WP_Block $parent_block ): string {
	$early = apply_filters( 'pre_render_block', null, $child->parsed_block, $parent_block );
	if ( null !== $early ) {
		return (string) $early;
	}

	$source  = $child->parsed_block;
	$context = $child->context;

	$child->parsed_block = apply_filters( 'render_block_data', $source, $source, $parent_block );
	$child->context      = apply_filters( 'render_block_context', $context, $child->parsed_block, $parent_block );

	if ( $child->context !== $context ) {
		$child->refresh_context_dependents();
	} elseif ( $child->parsed_block !== $source ) {
		$child->refresh_parsed_block_dependents();
	}
	return (string) $child->render();
}

/**
 * Whether the author has hidden a block. WordPress would render it only to drop the result.
 *
 * @param array<string, mixed> $attributes The block's attributes.
 */
function is_hidden_block( array $attributes ): bool {
	return false === ( $attributes['metadata']['blockVisibility'] ?? null )
		&& function_exists( 'wp_render_block_visibility_support' );
}
