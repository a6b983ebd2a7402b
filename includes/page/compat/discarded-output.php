<?php
/**
 * Notices when rendered HTML is discarded, and makes the page forget the blocks in it.
 *
 * WordPress renders a hidden block and then discards the result, and so do
 * the plugins that show a block or a part of a post to members only.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

/**
 * Forgets each claim whose id is no longer in the HTML that it was printed in.
 *
 * @param array<int, string> $claimed The ids to look for, by claim.
 */
function release_ids_missing_from( string $html, array $claimed ): void {
	$present = $claimed ? ids_in_html( $html ) : array();
	foreach ( $claimed as $claim => $id ) {
		if ( ! isset( $present[ $id ] ) ) {
			page()->forget( $claim );
		}
	}
}

/**
 * Runs after each block's filters, so that the next block finds a discarded anchor free, and can open in place of a discarded panel.
 *
 * @param int|null $first_claim The first claim made inside the block, if that is known.
 * @param string   $before      The block's HTML before the filters.
 * @param mixed    $after       The block's HTML after them.
 */
function release_ids_discarded_by_block( string $block_name, ?int $first_claim, string $before, $after ): void {
	// Another plugin's block may leave out some of its inner blocks before any filter runs. Pleat's print all or none.
	$is_changed = $after !== $before;
	if ( ! $is_changed && '' !== $after && 0 === strpos( $block_name, 'pleat/' ) ) {
		return;
	}

	$claimed = null === $first_claim ? array() : page()->ids()->since( $first_claim );
	// A template's shortcodes run before its blocks, so a block there can contain earlier claims too.
	if ( $is_changed && ( null === $first_claim || ! page()->content_stack()->is_rendering() ) ) {
		$claimed += claims_in_html( $before );
	}
	release_ids_missing_from( is_string( $after ) ? $after : '', $claimed );
}

/**
 * Forgets what a theme or plugin rendered and never printed. That shows only if one buffer holds all of the page so far.
 */
function release_unprinted_ids(): void {
	$printed = 0 === ( ob_get_status()['chunk_size'] ?? null ) ? (string) ob_get_contents() : '';
	if ( false !== stripos( $printed, '</head>' ) ) {
		release_ids_missing_from( $printed, page()->ids()->since( 1 ) );
	}
}

/**
 * Gives blocks the ids that they wanted, where the block that had such an id has since been discarded.
 *
 * @return array<string, string> The new ids, by the old. The caller changes the HTML.
 */
function restore_wanted_ids( string $html ): array {
	$ids     = page()->ids();
	$present = $ids->has_renamed_any() ? ids_in_html( $html ) : array();
	$new_ids = array();

	foreach ( array_keys( $present ) as $id ) {
		$claim  = (int) $ids->claim_of( (string) $id );
		$wanted = $ids->wanted_by( $claim );
		if ( null === $wanted || isset( $present[ $wanted ] ) || null !== $ids->claim_of( $wanted ) ) {
			continue;
		}
		// Only a block's root is restored. Links lead to it, and no ARIA attribute refers to it.
		if ( page()->accordions()->is_panel( $claim ) || $ids->is_repeated_anchor( $claim ) ) {
			$ids->rename( $claim, $wanted );
			$new_ids[ $id ] = $wanted;
		}
	}
	return $new_ids;
}
