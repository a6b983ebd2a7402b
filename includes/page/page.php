<?php
/**
 * Gives the rest of the plugin the state of the page that is rendering.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

function page(): Page {
	return Page::current();
}

/**
 * Starts afresh with the template, because nothing that was rendered before it is on the page.
 *
 * @param mixed $template The template's path, which is passed through.
 * @return mixed
 */
function start_page( $template ) {
	Page::start( is_string( $template ) && 'template-canvas.php' === basename( $template ) );
	return $template;
}

/**
 * Loads a class of this folder when it is first used. A page without Pleat's blocks needs few of them.
 */
function load_page_class( string $class_name ): void {
	if ( preg_match( '/^Pleat\\\\(\w+)$/', $class_name, $found ) ) {
		$file = __DIR__ . '/class-' . strtolower( strtr( $found[1], '_', '-' ) ) . '.php';
		if ( is_file( $file ) ) {
			require_once $file;
		}
	}
}
