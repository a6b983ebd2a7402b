<?php
/**
 * The markup that Panel and Read More share: a trigger and the content it controls.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

/**
 * @return array{ trigger: string, content: string } Ids that no title can give, as they have two hyphens.
 */
function part_ids( string $id ): array {
	// `aria-controls` is a list, and an anchor may hold any character.
	$stem = replace_or_keep( '/[^\p{L}\p{M}\p{N}_-]/u', '_', $id );
	return array(
		'trigger' => claim_id( "$stem--trigger" ),
		'content' => claim_id( "$stem--content" ),
	);
}

/**
 * @param array{ trigger: string, content: string } $ids   From `part_ids()`.
 * @param array<string, string|bool|null>           $extra More attributes.
 */
function trigger_html( string $block_class, array $ids, bool $open, string $label_html, array $extra = array() ): string {
	$attributes = array(
		'type'          => 'button',
		'class'         => "{$block_class}__trigger",
		'id'            => $ids['trigger'],
		'aria-expanded' => $open ? 'true' : 'false',
		'aria-controls' => $ids['content'],
		// Safari focuses a clicked button only if it has this, and focus is the fallback for a blocked script.
		'tabindex'      => '0',
	);
	return '<button' . html_attributes( array_merge( $attributes, $extra ) ) . ">$label_html</button>";
}

/**
 * @param array{ trigger: string, content: string } $ids   From `part_ids()`.
 * @param array<string, string|bool|null>           $extra More attributes.
 */
function content_html( string $block_class, array $ids, bool $open, string $html, array $extra = array() ): string {
	$attributes = array(
		'class'  => "{$block_class}__content",
		'id'     => $ids['content'],
		'hidden' => $open ? null : 'until-found',
	);
	// Padding goes on the body, since content hidden until found keeps its own box.
	return '<div' . html_attributes( array_merge( $attributes, $extra ) ) . ">\n"
		. "<div class=\"{$block_class}__body is-layout-flow\">$html</div></div>";
}

/**
 * The two labels of a button whose script switches between them.
 *
 * @return array{ 'data-closed-label': string, 'data-open-label': string }
 */
function label_attributes( ?string $closed, string $closed_default, ?string $open, string $open_default ): array {
	return array(
		'data-closed-label' => '' === typed_text( $closed ) ? $closed_default : typed_text( $closed ),
		'data-open-label'   => '' === typed_text( $open ) ? $open_default : typed_text( $open ),
	);
}

/**
 * The stylesheet that lets wide blocks out, if there is one. Only the HTML
 * tells, as a pattern or a shortcode may bring it.
 *
 * @return string[] Names for `use_styles()`.
 */
function wide_style( string $children ): array {
	return str_contains( $children, 'alignwide' ) || str_contains( $children, 'alignfull' ) ? array( 'wide' ) : array();
}

/**
 * The label that a button does not show at first, to print after it. As text,
 * translation plugins and browsers find it; the script swaps the two.
 *
 * @param array{ 'data-closed-label': string, 'data-open-label': string } $labels From `label_attributes()`.
 */
function spare_label_html( array $labels, bool $open ): string {
	$state = $open ? 'closed' : 'open';
	return " <span data-label-for=\"$state\" hidden>" . text( stored_text( $labels[ "data-$state-label" ] ) ) . '</span>';
}

/**
 * Shows closed content on wide screens from the first paint, until the script takes over.
 *
 * @return string A name for `use_styles()`.
 */
function open_from_width_style( int $width ): string {
	use_scripts( 'open-from-width' );
	register_inline_style(
		"from-$width",
		"@media (min-width:{$width}px){[data-open-from=\"$width\"]:not([data-synced])>[class*=__content][hidden]"
		. '{display:flow-root!important;content-visibility:visible;max-height:none;mask:none}}'
	);
	return "from-$width";
}
