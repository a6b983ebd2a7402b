<?php
/**
 * The image beside a panel's title.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

function title_image_html( ?int $image_id ): string {
	if ( ! $image_id || ! may_show_attachment( $image_id ) ) {
		return '';
	}

	// The title names the button, so the image is decoration.
	$attributes = array(
		'class' => PANEL_CLASS . '__image',
		'alt'   => '',
	);
	return wp_get_attachment_image( $image_id, 'thumbnail', false, $attributes );
}

/**
 * Anyone who can write a post can type an id. The file of a post that is not public
 * shows only if the author could have picked it, which is the same for every visitor.
 */
function may_show_attachment( int $attachment_id ): bool {
	$attachment = get_post( $attachment_id );
	if ( ! $attachment ) {
		return false;
	}

	$owner        = ( $attachment->post_parent ? get_post( $attachment->post_parent ) : null ) ?? $attachment;
	$has_password = '' !== $owner->post_password;
	if ( ! $has_password && is_post_status_viewable( (string) get_post_status( $attachment ) ) ) {
		return true;
	}

	$post = get_post();
	return ( $post && $post->ID === $owner->ID )
		|| user_can( $post ? (int) $post->post_author : get_current_user_id(), $has_password ? 'edit_post' : 'read_post', $owner->ID );
}
