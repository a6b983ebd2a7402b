<?php
/**
 * Pattern: Help centre. The pills have no options, so they list the panels’ topics.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

load_all();

print_pattern(
	__( 'Help centre', 'pleat' ),
	array(),
	array(
		parsed_block(
			'pleat/search',
			array(
				'label'       => __( 'Search the answers', 'pleat' ),
				'placeholder' => __( 'Try “refund” or “password”', 'pleat' ),
			),
			array()
		),
		parsed_block(
			'pleat/radio-group',
			array(
				'label'       => __( 'Topic', 'pleat' ),
				'orientation' => 'horizontal',
				'className'   => 'is-style-pills',
			),
			array()
		),
		parsed_block(
			'pleat/toggle',
			array(
				'label'     => __( 'Expand all', 'pleat' ),
				'openLabel' => __( 'Collapse all', 'pleat' ),
				'style'     => array( 'typography' => array( 'textAlign' => is_rtl() ? 'left' : 'right' ) ),
			),
			array()
		),
		...pattern_topic(
			__( 'Orders', 'pleat' ),
			array(
				__( 'Can I change or cancel an order?', 'pleat' ) => __( 'Yes, until it is packed. Reply to your confirmation email and we will sort it out.', 'pleat' ),
				__( 'Which ways can I pay?', 'pleat' ) => __( 'By card or bank transfer. We take the money only when your parcel leaves us.', 'pleat' ),
				__( 'Can I send an order as a gift?', 'pleat' ) => __( 'Add a message at the checkout. We wrap the parcel and leave the prices out.', 'pleat' ),
			)
		),
		...pattern_topic(
			__( 'Delivery', 'pleat' ),
			array(
				__( 'How long does delivery take?', 'pleat' ) => __( 'Orders leave us within two working days and usually arrive three days after that. You get a tracking link as soon as yours is on its way.', 'pleat' ),
				__( 'Do you deliver to other countries?', 'pleat' ) => __( 'To more than forty. The checkout shows the price, with any duties included.', 'pleat' ),
				__( 'What if my parcel is late?', 'pleat' ) => __( 'Tell us if it has not come after ten days. We send another or refund you, as you prefer.', 'pleat' ),
			),
			array(
				0 => _x( 'shipping time', 'search keywords, with commas', 'pleat' ),
				1 => _x( 'abroad, international shipping', 'search keywords, with commas', 'pleat' ),
			)
		),
		...pattern_topic(
			__( 'Returns', 'pleat' ),
			array(
				__( 'What if something does not fit?', 'pleat' ) => __( 'Send it back within thirty days for an exchange or a full refund. Returns are free.', 'pleat' ),
				__( 'When will I get my refund?', 'pleat' ) => __( 'Within five working days of your parcel reaching us, the same way that you paid.', 'pleat' ),
				__( 'What if something arrives damaged?', 'pleat' ) => __( 'Send us a photo and we replace it at once. There is no need to return it.', 'pleat' ),
			),
			array(
				1 => _x( 'money back', 'search keywords, with commas', 'pleat' ),
				2 => _x( 'broken, faulty', 'search keywords, with commas', 'pleat' ),
			)
		),
		...pattern_topic(
			__( 'Account', 'pleat' ),
			array(
				__( 'Do I need an account to order?', 'pleat' ) => __( 'No. An account only saves your address and keeps your orders in one place.', 'pleat' ),
				__( 'How do I reset my password?', 'pleat' ) => __( 'Ask for a new one on the sign-in page. The link that we email you works for an hour.', 'pleat' ),
				__( 'How do I close my account?', 'pleat' ) => __( 'Write to us from its email address, and we delete it within a week.', 'pleat' ),
			)
		),
	)
);
