<?php
/**
 * What the editor's script needs to know about the site.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

/**
 * Titles are sorted in the site's language, and the editor knows only its user's.
 * Whether the site's search is on is a setting that only administrators could ask for.
 */
function add_site_facts_to_editor(): void {
	wp_add_inline_script( 'pleat-editor', 'window.pleatLocale = ' . wp_json_encode( get_locale(), JSON_HEX_TAG ) . ';', 'before' );
	wp_add_inline_script( 'pleat-editor', 'window.pleatSiteSearch = ' . wp_json_encode( is_site_search_on() ) . ';', 'before' );
}
