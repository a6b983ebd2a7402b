<?php
/**
 * Ultimate FAQ adds every question to the page that its settings name, with no shortcode.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

// The accordion that takes the list's place has this anchor. Also in src/convert/faq-plugins/ultimate-faq.ts.
const FAQ_PAGE_ANCHOR = 'ewd-ufaq-faq-list';

/**
 * @return array<string, mixed>|null The page as an item of the scan.
 */
function scanned_faq_page(): ?array {
	$page_id = (int) ( read_plugin_settings( 'ewd-ufaq-settings' )['faq-page'] ?? 0 );
	$content = item_content( "post-$page_id" );
	return null === $content || 'trash' === get_post_status( $page_id ) ? null : scanned_post( $page_id, $content );
}

/**
 * Keeps Ultimate FAQ, while it is still active, from listing the questions a second time.
 *
 * @param mixed $page_id The plugin's setting.
 * @return mixed
 */
function release_converted_faq_page( $page_id ) {
	$page = $page_id && is_numeric( $page_id ) ? get_post( (int) $page_id ) : null;
	return $page && false !== strpos( $page->post_content, '"' . FAQ_PAGE_ANCHOR . '"' ) ? null : $page_id;
}
