<?php
/**
 * Works out the ids that a page gives its panels, without rendering it.
 *
 * @package Pleat
 */

namespace Pleat;

use WP_Post;

defined( 'ABSPATH' ) || exit;

/**
 * Goes through the stored blocks as rendering does, and claims the same ids in the same order.
 */
final class Page_Anchors {
	private WP_Post $post;

	private Ids $ids;

	/** The page that is being read, of a post that has page breaks. */
	private int $page = 0;

	/** @var array<int, array<int, array{ anchor: string, page: int }>> By the post or pattern that stores the panel, and its position there. */
	private array $found = array();

	/** @var array<callable> Shortcodes run after all the blocks, so their panels wait here. */
	private array $shortcodes = array();

	private bool $runs_shortcodes = false;

	/**
	 * @param bool $adds_related Whether the sets that match the post follow its content, as they do in a template.
	 */
	public function __construct( WP_Post $post, bool $adds_related ) {
		$this->post  = $post;
		$panel_count = 0;
		$has_breaks  = str_contains( $post->post_content, '<!--nextpage-->' );

		foreach ( $has_breaks ? generate_postdata( $post )['pages'] ?? array() : array( $post->post_content ) as $content ) {
			++$this->page;
			$this->ids = new Ids();
			array_map( array( $this->ids, 'reserve' ), anchors_like_title_ids( $content ) );
			$this->read_content( stored_blocks( $content, $panel_count ) );
			if ( $adds_related ) {
				$this->read_content( stored_blocks( '[pleat_accordion related]' ) );
			}
		}
	}

	/**
	 * @return array<int, array<int, array{ anchor: string, page: int }>> The first place of each panel, by the post or pattern that stores it and its position there.
	 */
	public function found(): array {
		return $this->found;
	}

	/**
	 * @param array<array<string, mixed>> $blocks From `stored_blocks()`.
	 */
	private function read_content( array $blocks ): void {
		$this->runs_shortcodes = false;
		$this->read_blocks( $blocks, array( $this->post->ID ), true );

		$this->runs_shortcodes = true;
		array_map( 'call_user_func', array_splice( $this->shortcodes, 0 ) );
	}

	/**
	 * @param array<array<string, mixed>> $blocks     From `stored_blocks()`.
	 * @param int[]                       $sources    The post or pattern that stores them, and then those around it.
	 * @param bool                        $is_indexed False inside an accordion that has opted out.
	 */
	private function read_blocks( array $blocks, array $sources, bool $is_indexed ): void {
		foreach ( array_filter( $blocks, __NAMESPACE__ . '\shows_stored_content' ) as $block ) {
			$inside = $is_indexed && ! is_opted_out( $block );
			if ( $this->runs_shortcodes || empty( $block['attrs']['isShortcode'] ) ) {
				$this->claim_id( $block, $inside ? $sources[0] : null );
				$this->read_patterns( $block, $sources, $inside );
				$this->read_blocks( $block['innerBlocks'], $sources, $inside );
			} else {
				$this->shortcodes[] = fn() => $this->read_blocks( array( $block ), $sources, $is_indexed );
			}
		}
	}

	/**
	 * @param array<string, mixed> $block   A parsed block, which may stand for patterns.
	 * @param int[]                $sources As for `read_blocks()`.
	 */
	private function read_patterns( array $block, array $sources, bool $is_indexed ): void {
		$references = array_filter( array( pattern_reference( $block ) ) );
		if ( 'pleat/related-questions' === $block['blockName'] && function_exists( 'Pleat\has_rules' ) && has_rules() ) {
			load_module( 'shared-questions' );
			$references = sets_for_post( $this->post );
		}

		foreach ( $references as $reference ) {
			$pattern = shown_pattern( (string) $reference );
			if ( $pattern && ! in_array( $pattern->ID, $sources, true ) ) {
				$this->read_blocks( stored_blocks( $pattern->post_content ), array( $pattern->ID, ...$sources ), $is_indexed );
			}
		}
	}

	/**
	 * @param array<string, mixed> $block  A parsed block.
	 * @param int|null             $source What to file a panel under, if anything.
	 */
	private function claim_id( array $block, ?int $source ): void {
		if ( 'pleat/panel' === $block['blockName'] ) {
			$panel  = stored_panel( $block );
			$anchor = id_from_anchor( $panel['anchor'] );
			$id     = null === $anchor && '' === $panel['title'] && ! $panel['topics'] ? null : $this->ids->claim( $anchor ?? id_from_title( $panel['title'] ), null !== $anchor );
			if ( null !== $id && null !== $source ) {
				$this->found[ $source ][ $block['position'] ] ??= array(
					'anchor' => $id,
					'page'   => $this->page,
				);
			}
		} elseif ( in_array( $block['blockName'], array( 'pleat/accordion', 'pleat/read-more' ), true ) ) {
			$anchor = id_from_anchor( with_defaults( $block['blockName'], (array) $block['attrs'] )['anchor'] );
			if ( null !== $anchor ) {
				$this->ids->claim( $anchor, true );
			}
			foreach ( 'pleat/accordion' === $block['blockName'] ? stored_panels( $block )['anchors'] : array() as $reserved ) {
				$this->ids->reserve( (string) id_from_anchor( $reserved ) );
			}
		}
	}
}
