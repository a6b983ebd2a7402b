<?php
/**
 * The "Get started" link in the plugin's row, which opens a new draft page with a short FAQ.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

const GET_STARTED_ACTION = 'pleat_get_started';

function can_get_started(): bool {
	$type = get_post_type_object( 'page' );
	return $type && current_user_can( $type->cap->create_posts );
}

/**
 * @param string[] $links Those in Pleat's row of the Plugins screen.
 * @return string[]
 */
function add_get_started_link( array $links ): array {
	if ( ! can_get_started() ) {
		return $links;
	}
	$url = wp_nonce_url( admin_url( 'admin-post.php?action=' . GET_STARTED_ACTION ), GET_STARTED_ACTION );
	return array( 'get-started' => '<a href="' . esc_url( $url ) . '">' . esc_html__( 'Get started', 'pleat' ) . '</a>' ) + $links;
}

/**
 * Its answers tell the author what to do next.
 */
function starter_faq(): string {
	$panels = pattern_panels(
		array(
			__( 'How do I write my own questions?', 'pleat' ) => __( 'Type over these. At the end of an answer, press Enter twice to start the next question.', 'pleat' ),
			__( 'Can I bring in an FAQ that I already have?', 'pleat' ) => __( 'Yes. Choose “Add panel”, and paste all of it into the empty title. For a spreadsheet, choose “Import…” under “Accordion tools” in the toolbar.', 'pleat' ),
			__( 'How do visitors find an answer in a long list?', 'pleat' ) => __( 'Click a question, open “Accordion tools” in the toolbar, and choose “Add search”. Preview the page to try it.', 'pleat' ),
		)
	);
	// These are the FAQ variation's, in src/blocks/accordion/attributes.ts, at the level below a page's title.
	$attributes = array(
		'headingLevel' => 2,
		'mode'         => 'single',
		'icon'         => 'plus',
		'updateUrl'    => true,
	);
	return serialize_block( parsed_block( 'pleat/accordion', $attributes, $panels ) );
}

function open_starter_page(): void {
	check_admin_referer( GET_STARTED_ACTION );
	if ( ! can_get_started() ) {
		wp_die( esc_html__( 'Sorry, you are not allowed to create pages.', 'pleat' ), '', array( 'response' => 403 ) );
	}

	$id = wp_insert_post(
		array(
			'post_type'    => 'page',
			'post_status'  => 'draft',
			'post_title'   => wp_slash( __( 'Frequently asked questions', 'pleat' ) ),
			'post_content' => wp_slash( starter_faq() ),
		),
		true
	);
	if ( is_wp_error( $id ) ) {
		wp_die( esc_html( $id->get_error_message() ), '', array( 'back_link' => true ) );
	}

	wp_safe_redirect( admin_url( "post.php?post=$id&action=edit" ) );
	exit;
}
