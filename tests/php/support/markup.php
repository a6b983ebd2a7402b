<?php
/**
 * Writes blocks as the editor stores them, like tests/examples/markup.ts.
 *
 * @package Pleat
 */

namespace Pleat\Tests;

/** The attributes of a block that is hidden from visitors. */
const HIDDEN = array( 'metadata' => array( 'blockVisibility' => false ) );

function block( string $name, array $attributes = array(), ?string $inner = null ): string {
	$opener = "<!-- wp:$name " . ( $attributes ? serialize_block_attributes( $attributes ) . ' ' : '' );
	return null === $inner ? "$opener/-->" : "$opener-->\n$inner\n<!-- /wp:$name -->";
}

function blocks( string ...$parts ): string {
	return implode( "\n\n", $parts );
}

function paragraph( string $text ): string {
	return block( 'paragraph', array(), "<p>$text</p>" );
}

function html( string $markup ): string {
	return block( 'html', array(), $markup );
}

function group( array $attributes, string ...$content ): string {
	return block( 'group', $attributes, '<div class="wp-block-group">' . blocks( ...$content ) . '</div>' );
}

function query_loop( array $query, string $template ): string {
	$query += array(
		'perPage'  => 10,
		'postType' => 'post',
		'order'    => 'asc',
		'orderBy'  => 'title',
		'inherit'  => false,
	);
	return block( 'query', array( 'query' => $query ), '<div class="wp-block-query">' . block( 'post-template', array(), $template ) . '</div>' );
}

function accordion( array $attributes, string ...$panels ): string {
	return block( 'pleat/accordion', $attributes, blocks( ...$panels ) );
}

/**
 * With no content given, a panel holds the paragraph "About TITLE."
 */
function panel( string $title, array $attributes = array(), string ...$content ): string {
	return block( 'pleat/panel', $attributes, "<h3>$title</h3>" . ( $content ? blocks( ...$content ) : paragraph( "About $title." ) ) );
}

function closed( string $title, string ...$content ): string {
	return panel( $title, array(), ...$content );
}

function open( string $title, string ...$content ): string {
	return panel( $title, array( 'openByDefault' => true ), ...$content );
}

function read_more( array $attributes, string ...$content ): string {
	return block( 'pleat/read-more', $attributes, blocks( ...$content ) );
}

function toggle( array $attributes = array() ): string {
	return block( 'pleat/toggle', $attributes );
}

function radio_group( array $attributes = array() ): string {
	return block( 'pleat/radio-group', $attributes );
}
