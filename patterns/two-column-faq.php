<?php
/**
 * Pattern: Two-column FAQ.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

load_all();

print_pattern(
	__( 'Frequently asked questions', 'pleat' ),
	array(
		'icon'  => 'plus',
		'align' => 'wide',
	),
	array(
		pattern_columns(
			pattern_panels(
				array(
					__( 'How long does delivery take?', 'pleat' ) => __( 'Orders leave us within two working days and usually arrive three days after that. You get a tracking link as soon as yours is on its way.', 'pleat' ),
					__( 'Can I change or cancel an order?', 'pleat' ) => __( 'Yes, until it is packed. Reply to your confirmation email and we will sort it out.', 'pleat' ),
					__( 'What if something does not fit?', 'pleat' ) => __( 'Send it back within thirty days for an exchange or a full refund. Returns are free.', 'pleat' ),
				)
			),
			pattern_panels(
				array(
					__( 'Which ways can I pay?', 'pleat' ) => __( 'By card, bank transfer or gift card. We take the payment when your order is packed.', 'pleat' ),
					__( 'Do I need an account?', 'pleat' ) => __( 'No. With one, you can see past orders and need not type your address again.', 'pleat' ),
					__( 'How do I reach a person?', 'pleat' ) => __( 'Write or call on weekdays between nine and five. We answer every message by the next working day.', 'pleat' ),
				)
			)
		),
	)
);
