<?php
/**
 * Pattern: Course outline.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

load_all();

print_pattern(
	__( 'What you will learn', 'pleat' ),
	array( 'className' => 'is-style-cards' ),
	array(
		pattern_panel(
			__( 'Week 1: Flour, water and time', 'pleat' ),
			__( 'Begin a starter, learn to read it, and bake a first simple loaf in a tin.', 'pleat' ),
			array(
				'subtitle'      => __( '4 lessons, 50 minutes', 'pleat' ),
				'badge'         => __( 'Free', 'pleat' ),
				'openByDefault' => true,
			)
		),
		pattern_panel(
			__( 'Week 2: Shaping and proving', 'pleat' ),
			__( 'Build tension in the dough, shape rounds and batons, and tell when they are ready.', 'pleat' ),
			array( 'subtitle' => __( '5 lessons, 70 minutes', 'pleat' ) )
		),
		pattern_panel(
			__( 'Week 3: The bake', 'pleat' ),
			__( 'Score with confidence, make steam in a home oven, and work out what went wrong from the crumb.', 'pleat' ),
			array( 'subtitle' => __( '4 lessons, 60 minutes', 'pleat' ) )
		),
	)
);
