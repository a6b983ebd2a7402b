<?php
/**
 * Renders a Search whose `scope` is the site.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

/**
 * It is a form for the site's own search, which the script turns into a filter with links to other pages.
 *
 * @param array<string, mixed> $root       The attributes that a Search of the page would have.
 * @param string               $label      HTML.
 * @param array<string, mixed> $input      The same for its input.
 * @param string               $empty_text HTML.
 */
function site_search_field( array $root, string $label, array $input, string $empty_text ): string {
	unset( $root['data-needs-script'], $input['form'] );
	$root['data-other-pages'] = wp_json_encode( other_pages_settings(), JSON_UNESCAPED_UNICODE | JSON_UNESCAPED_SLASHES );
	$input['name']            = 's';

	$form = array(
		'class'  => 'wp-block-pleat-search__control',
		'role'   => 'search',
		'action' => home_url( '/' ),
	);

	$language = current_language_code();
	$hidden   = $language ? '<input type="hidden" name="lang" value="' . esc_attr( $language ) . '">' : '';

	$styles = use_filter() . use_styles( 'other-pages' );
	use_scripts( 'other-pages' );

	return '<div' . root_attributes( $root ) . ">$styles$label"
		. '<form' . html_attributes( $form ) . '><input' . html_attributes( $input ) . ">$hidden</form>"
		. status_html( _x( 'Nothing here', 'no result on this page', 'pleat' ) ) . $empty_text
		. '<div class="wp-block-pleat-search__other-pages-speaker screen-reader-text" aria-live="polite"></div></div>';
}

/**
 * @return array{ url: string, title: string, count: string, none: string } For src/view/features/other-pages.ts.
 */
function other_pages_settings(): array {
	return array(
		'url'   => answers_route_url(),
		'title' => __( 'On other pages', 'pleat' ),
		/* translators: %s: The number of links to answers. Screen readers say this. */
		'count' => __( 'Answers on other pages: %s', 'pleat' ),
		'none'  => default_empty_text(),
	);
}
