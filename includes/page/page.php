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
