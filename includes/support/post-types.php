<?php
/**
 * Names the post types that visitors can see.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

/**
 * @return string[]
 */
function viewable_post_types(): array {
	return array_values( array_filter( get_post_types(), 'is_post_type_viewable' ) );
}
