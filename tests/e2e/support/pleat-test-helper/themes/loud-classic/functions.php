<?php
/**
 * Sets the theme up.
 *
 * @package Pleat
 */

add_theme_support( 'title-tag' );
add_action( 'wp_enqueue_scripts', fn() => wp_enqueue_style( 'loud-classic', get_stylesheet_uri(), array(), '1' ) );
