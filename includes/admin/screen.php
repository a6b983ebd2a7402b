<?php
/**
 * Tools > Convert accordions, and the ways to it. src/convert/tools-screen/ draws it.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

const CONVERT_PAGE       = 'pleat-convert';
const CONVERT_CAPABILITY = 'manage_options';

function convert_screen_url(): string {
	return admin_url( 'tools.php?page=' . CONVERT_PAGE );
}

function add_convert_screen(): void {
	$title = __( 'Convert accordions', 'pleat' );
	add_management_page( $title, $title, CONVERT_CAPABILITY, CONVERT_PAGE, __NAMESPACE__ . '\print_convert_screen' );
}

function print_convert_screen(): void {
	echo '<div class="wrap pleat-convert"><h1>' . esc_html( get_admin_page_title() ) . '</h1><hr class="wp-header-end">';
	wp_admin_notice(
		esc_html__( 'Converting needs JavaScript.', 'pleat' ),
		array(
			'type'               => 'error',
			'additional_classes' => array( 'hide-if-js' ),
		)
	);
	echo '<div id="pleat-convert"></div></div>';
}

function enqueue_convert_screen( ?string $screen ): void {
	if ( ! str_ends_with( (string) $screen, '_page_' . CONVERT_PAGE ) ) {
		return;
	}
	// In the head, the block editor's scripts would keep the browser from showing the page for seconds.
	wp_script_add_data( 'pleat-editor', 'group', 1 );
	wp_script_add_data( 'pleat-convert-screen', 'group', 1 );

	// The converters write WordPress's blocks and Pleat's, so both have to be registered.
	wp_enqueue_script( 'pleat-editor' );
	wp_enqueue_script( 'wp-block-library' );
	wp_add_inline_script( 'wp-block-library', 'wp.blockLibrary.registerCoreBlocks();' );
	print_facts_for_converting();

	wp_enqueue_script( 'pleat-convert-screen' );
	wp_set_script_translations( 'pleat-convert-screen', 'pleat', PLUGIN_DIR . '/languages' );
	wp_enqueue_style( 'wp-components' );
	wp_enqueue_style( 'pleat-convert-screen' );
}

/**
 * For src/convert/site.ts.
 */
function print_facts_for_converting(): void {
	$facts = array(
		'canHideBlocks'    => function_exists( 'wp_render_block_visibility_support' ),
		'shortcodes'       => array_map( 'strval', array_keys( $GLOBALS['shortcode_tags'] ) ),
		'ultimatePrefix'   => (string) get_option( 'su_option_prefix', 'su_' ),
		'toolUrl'          => current_user_can( CONVERT_CAPABILITY ) ? convert_screen_url() : '',
		'isFiltered'       => ! current_user_can( 'unfiltered_html' ) || ! current_user_can( 'edit_css' ),
		'keepsDetailsName' => current_user_can( 'unfiltered_html' ) || isset( wp_kses_allowed_html( 'post' )['details']['name'] ),
	);
	wp_add_inline_script( 'pleat-editor', 'window.pleatConvert = ' . wp_json_encode( $facts, JSON_HEX_TAG ) . ';', 'before' );
}

/**
 * @param string[] $links Those in Pleat's row of the Plugins screen.
 * @return string[]
 */
function add_convert_link( array $links ): array {
	if ( current_user_can( CONVERT_CAPABILITY ) ) {
		$links['convert'] = '<a href="' . esc_url( convert_screen_url() ) . '">' . esc_html__( 'Convert accordions', 'pleat' ) . '</a>';
	}
	return $links;
}
