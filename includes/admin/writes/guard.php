<?php
/**
 * Every conversion and undo of a post, template or widget goes through here.
 *
 * Each takes the item's lock and checks what is stored now. A conversion stores
 * its copy before it writes the item, and an undo drops the copy afterwards, so
 * a request may end at any point and lose nothing.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

// phpcs:disable WordPress.Security.EscapeOutput.ExceptionNotEscaped -- The screen shows an error's message as text.

/**
 * Checks that this user may save this content, and spells it so that the database can hold it.
 *
 * @throws Convert_Error If WordPress or the database would change what it says.
 */
function prepare_content( string $id, string $content ): string {
	global $wpdb;

	$unstorable = is_widget_item( $id ) ? unstorable_characters( $wpdb->options, 'option_value', $content ) : unstorable_characters( $wpdb->posts, 'post_content', $content );
	$prepared   = escape_characters( $content, $unstorable );
	if ( ! is_same_markup( $content, $prepared ) ) {
		throw Convert_Error::unstorable();
	}

	check_html_is_allowed( $prepared );
	$filtered = is_widget_item( $id ) ? apply_widget_save_filters( $id, $prepared ) : apply_post_save_filters( item_number( $id ), $prepared );
	if ( null === $filtered || ! is_same_markup( $prepared, $filtered ) ) {
		throw Convert_Error::skipped( __( 'Saving would change more than its accordions: WordPress or a plugin filters something in it, such as custom CSS that your account may not edit. Convert it in the editor.', 'pleat' ) );
	}
	return $prepared;
}

/**
 * @throws Convert_Error If WordPress would remove part of it when this user saves it.
 */
function check_html_is_allowed( string $content ): void {
	if ( ! current_user_can( 'unfiltered_html' ) && ! is_same_markup( $content, wp_kses_post( $content ) ) ) {
		throw Convert_Error::skipped( __( 'It has HTML that your account may not save, so WordPress would remove part of it. Someone who may post unfiltered HTML can convert it.', 'pleat' ) );
	}
}

/**
 * @param string $hash   The hash of the content that was scanned.
 * @param string $action Either `convert` or `leave`.
 */
function change_item( string $id, string $hash, string $content, string $action ): void {
	$content = prepare_content( $id, $content );
	with_item_lock( $id, fn() => change_locked_item( $id, $hash, $content, $action ) );
}

/**
 * @throws Convert_Error If the item is not changed.
 */
function change_locked_item( string $id, string $hash, string $content, string $action ): void {
	$current = existing_content( $id );
	// Another tab has done it, or an earlier request whose answer never arrived.
	if ( $current === $content ) {
		return;
	}
	if ( content_hash( $current ) !== $hash ) {
		throw Convert_Error::changed_since_scan();
	}
	check_not_being_edited( $id );

	$earlier = copies_to_undo( $id, $current );
	$copy    = array(
		'content' => $current,
		'became'  => content_hash( $content ),
		'action'  => $action,
		'time'    => time(),
	);

	try {
		store_copies( $id, array( ...$earlier, $copy ) );
		write_item( $id, $current, $content );
	} catch ( Convert_Error $error ) {
		if ( Convert_Error::SKIPPED === $error->kind || item_content( $id ) === $current ) {
			store_copies( $id, $earlier );
		}
		throw $error;
	}
}

/**
 * The save filters do not apply, as this only brings back what the site had stored.
 *
 * @param string|null $restores The hash of the content that the user expects back. With
 *                              it, a repeated request cannot take back a second change.
 */
function undo_item( string $id, ?string $restores = null ): void {
	with_item_lock( $id, fn() => undo_locked_item( $id, $restores ) );
}

/**
 * @throws Convert_Error If the item is not restored.
 */
function undo_locked_item( string $id, ?string $restores ): void {
	$current = existing_content( $id );
	$copies  = copies_to_undo( $id, $current );
	$is_done = null === $restores ? ! $copies : content_hash( $current ) === $restores;

	if ( ! $is_done ) {
		$index = undo_index( $copies );
		if ( ! $copies || ( null !== $restores && content_hash( $copies[ $index ]['content'] ) !== $restores ) ) {
			throw Convert_Error::skipped( __( 'Its copy was discarded or replaced in another tab.', 'pleat' ) );
		}
		if ( content_hash( $current ) !== end( $copies )['became'] ) {
			throw Convert_Error::skipped( __( 'It has been edited since, and undoing would lose those edits.', 'pleat' ) );
		}
		check_not_being_edited( $id );
		if ( '' === $copies[ $index ]['content'] && null !== moved_set_key( $id ) ) {
			load_module( 'faq-plugins' );
			delete_moved_set( item_number( $id ) );
		} else {
			write_item( $id, $current, $copies[ $index ]['content'] );
		}
		$copies = array_slice( $copies, 0, $index );
	}
	store_copies( $id, $copies );
}

function discard_copies( string $id ): void {
	with_item_lock( $id, fn() => store_copies( $id, array() ) );
}

/**
 * @throws Convert_Error If the item does not end with exactly the new content.
 */
function write_item( string $id, string $old, string $new ): void {
	try {
		if ( is_widget_item( $id ) ) {
			write_widget( $id, $old, $new );
		} else {
			write_post( item_number( $id ), $old, $new );
		}
	} catch ( Convert_Error $error ) {
		$copies = Convert_Error::NOT_PUT_BACK === $error->kind ? read_copies( $id ) : array();
		$last   = array_pop( $copies );
		if ( $last ) {
			// Undo must not take the damaged content for someone's edit.
			$last['became'] = content_hash( (string) item_content( $id ) );
			store_copies( $id, array( ...$copies, $last ) );
		}
		throw $error;
	}
}

/**
 * @throws Convert_Error If the item is gone.
 */
function existing_content( string $id ): string {
	$content = item_content( $id );
	if ( null === $content ) {
		throw Convert_Error::gone();
	}
	return $content;
}

/**
 * The user's own post lock does not count, as it can outlast their editor by minutes.
 *
 * @throws Convert_Error If someone else has the item open in the post editor.
 */
function check_not_being_edited( string $id ): void {
	require_once ABSPATH . 'wp-admin/includes/post.php'; // @phpstan-ignore requireOnce.fileNotFound (PHPStan has WordPress's stubs, not its files.)

	$user = is_widget_item( $id ) ? false : get_userdata( (int) wp_check_post_lock( item_number( $id ) ) );
	if ( $user ) {
		/* translators: %s: a user's name. */
		throw Convert_Error::skipped( sprintf( __( '%s is editing it.', 'pleat' ), $user->display_name ) );
	}
}

/**
 * Runs some work with filters that have the last word, and removes them again.
 *
 * @param array<string, callable> $filters Each is given its hook's first two arguments.
 */
function with_filters( array $filters, callable $work ): void {
	foreach ( $filters as $hook => $callback ) {
		add_filter( $hook, $callback, PHP_INT_MAX, 2 );
	}
	try {
		$work();
	} finally {
		foreach ( $filters as $hook => $callback ) {
			remove_filter( $hook, $callback, PHP_INT_MAX );
		}
	}
}
