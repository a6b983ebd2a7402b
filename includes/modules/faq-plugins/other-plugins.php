<?php
/**
 * The FAQ plugins that the scan names and cannot convert.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

/**
 * `blocks` are how the names of its blocks start. Several plugins use the post type `faq`.
 */
const OTHER_FAQ_PLUGINS = array(
	'helpie_faq'           => array(
		'name'       => 'Helpie FAQ',
		'shortcodes' => array( 'helpie_faq' ),
		'blocks'     => array( 'helpie-faq/helpie-faq' ),
	),
	'accordions'           => array(
		'name'       => 'Accordions (PickPlugins)',
		'shortcodes' => array( 'accordions', 'accordions_pplugins', 'accordions_pickplguins' ),
		'blocks'     => array(),
	),
	'responsive_accordion' => array(
		'name'       => 'Responsive Accordion And Collapse',
		'shortcodes' => array( 'WPSM_AC' ),
		'blocks'     => array(),
	),
	'sp_faq'               => array(
		'name'       => 'WP FAQ',
		'shortcodes' => array( 'sp_faq' ),
		'blocks'     => array( 'spfaq/sp-faq' ),
	),
	'faq'                  => array(
		'name'       => 'Arconix FAQ / Quick and Easy FAQs',
		'shortcodes' => array( 'faq', 'faqs' ),
		'blocks'     => array( 'quick-and-easy-faqs/' ),
	),
);

/**
 * A plugin counts only if it has posts, as `[faq]` alone could be anyone's.
 *
 * @return array<int, array{ name: string, shortcodes: string[], blocks: string[], postType: string, count: int }>
 */
function other_faq_plugins(): array {
	global $wpdb;

	$found = array();
	foreach ( OTHER_FAQ_PLUGINS as $type => $plugin ) {
		$count = (int) select_column( $wpdb->prepare( "SELECT COUNT(*) FROM $wpdb->posts WHERE post_type = %s AND post_status NOT IN ( 'trash', 'auto-draft' )", $type ) )[0];
		if ( $count ) {
			$found[] = $plugin + array(
				'postType' => $type,
				'count'    => $count,
			);
		}
	}
	return $found;
}
