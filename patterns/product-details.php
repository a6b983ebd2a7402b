<?php
/**
 * Pattern: Product details.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

load_all();

print_pattern(
	__( 'About this shirt', 'pleat' ),
	array(
		'openFirst' => true,
		'className' => 'is-style-boxed',
	),
	array(
		pattern_panel( __( 'Description', 'pleat' ), __( 'A relaxed shirt in washed linen, with a soft collar, one chest pocket and shell buttons.', 'pleat' ) ),
		pattern_panel( __( 'Size and fit', 'pleat' ), __( 'Cut generously through the body. If you are between sizes, take the smaller one.', 'pleat' ) ),
		pattern_panel( __( 'Materials and care', 'pleat' ), __( 'Pure linen. Wash at 30 degrees and dry in the air; it softens with every wash.', 'pleat' ) ),
		pattern_panel( __( 'Delivery and returns', 'pleat' ), __( 'Delivered in three to five working days. Returns are free for thirty days.', 'pleat' ) ),
	)
);
