<?php
/**
 * Works out the ids that a page gives its panels, without rendering it.
 *
 * @package Pleat
 */

namespace Pleat;

use ArrayObject;
use WP_Post;

defined( 'ABSPATH' ) || exit;

/**
 * Goes through the stored blocks as rendering does, and claims the same ids in the same order.
 * tests/php/site-search/Question_Places_Test.php holds the two together on generated pages.
 *
 * A `Context` has the post or pattern that stores a block and then those around it, whether the
 * block is in the index and came by a rule, the sets of the accordion that a panel would join,
 * and how far down the page the shortcode is that it comes from.
 *
 * @phpstan-type Context array{ sources: int[], is_indexed: bool, is_by_rule: bool, sets: ArrayObject<int, bool>|null, shortcode_at: float|null }
 */
final class Page_Anchors {
	private WP_Post $post;

	private Ids $ids;

	/** The page that is being read, of a post that has page breaks. */
	private int $page = 0;

	/** @var array<int, array<int, array{ anchor: string, page: int }>> */
	private array $found = array();

	/** @var array<array{ float, int, int|null, int }> Each panel on this page: how far down it is, its claim, its source if it is in the index, and its position there. */
	private array $panels = array();

	/** @var array<callable> Shortcodes run after all the blocks, so their panels wait here. */
	private array $shortcodes = array();

	/**
	 * @param bool $adds_related Whether the sets that match the post follow its content, as they do in a template.
	 */
	public function __construct( WP_Post $post, bool $adds_related ) {
		$this->post  = $post;
		$panel_count = 0;
		$postdata    = str_contains( $post->post_content, '<!--nextpage-->' ) ? generate_postdata( $post ) : false;
		$context     = array(
			'sources'      => array( $post->ID ),
			'is_indexed'   => true,
			'is_by_rule'   => false,
			'sets'         => null,
			'shortcode_at' => null,
		);

		foreach ( $postdata ? $postdata['pages'] : array( $post->post_content ) as $content ) {
			++$this->page;
			$this->ids = new Ids();
			array_map( array( $this->ids, 'reserve' ), anchors_like_title_ids( $content ) );
			$this->read_content( stored_blocks( $content, $panel_count ), $context );
			if ( $adds_related ) {
				$this->read_content( stored_blocks( '[pleat_accordion related]' ), $context );
			}
			$this->finish_page();
		}
	}

	/**
	 * @return array<int, array<int, array{ anchor: string, page: int }>> The first place of each panel, by the post or pattern that stores it and its position there.
	 */
	public function found(): array {
		return $this->found;
	}

	/**
	 * As in `restore_wanted_ids()`, a panel gets the id that it wanted if that was kept for a block that never came.
	 */
	private function finish_page(): void {
		sort( $this->panels );
		foreach ( $this->panels as list( , $claim, $source, $position ) ) {
			$wanted = $this->ids->wanted_by( $claim );
			if ( null !== $wanted && null === $this->ids->claim_of( $wanted ) ) {
				$this->ids->rename( $claim, $wanted );
			}
			if ( $source ) {
				$this->found[ $source ][ $position ] ??= array(
					'anchor' => (string) $this->ids->id_of( $claim ),
					'page'   => $this->page,
				);
			}
		}
		$this->panels = array();
	}

	/**
	 * Reads blocks, and then the shortcodes among them.
	 *
	 * @param array<array<string, mixed>> $blocks  From `stored_blocks()`.
	 * @param Context                     $context Where they are.
	 */
	private function read_content( array $blocks, array $context ): void {
		$waiting = array_splice( $this->shortcodes, 0 );
		$this->read_blocks( $blocks, $context );
		array_map( 'call_user_func', array_splice( $this->shortcodes, 0 ) );
		$this->shortcodes = $waiting;
	}

	/**
	 * @param array<array<string, mixed>> $blocks  From `stored_blocks()`.
	 * @param Context                     $context Where they are.
	 */
	private function read_blocks( array $blocks, array $context ): void {
		foreach ( array_filter( $blocks, __NAMESPACE__ . '\shows_stored_content' ) as $block ) {
			if ( null === $context['shortcode_at'] && ! empty( $block['attrs']['isShortcode'] ) ) {
				$inside             = array( 'shortcode_at' => count( $this->panels ) - 0.5 ) + $context;
				$this->shortcodes[] = fn() => $this->read_blocks( array( $block ), $inside );
			} elseif ( 'pleat/accordion' === $block['blockName'] ) {
				$this->read_accordion( $block, $context );
			} elseif ( 'pleat/panel' === $block['blockName'] ) {
				$this->read_panel( $block, $context );
			} elseif ( in_array( $block['blockName'], array( 'core/block', 'pleat/related-questions' ), true ) ) {
				$this->read_shared( $block, $context );
			} else {
				$this->claim_anchor( 'pleat/read-more' === $block['blockName'] ? with_defaults( 'pleat/read-more', (array) $block['attrs'] )['anchor'] : null );
				$this->read_blocks( $block['innerBlocks'], $context );
			}
		}
	}

	/**
	 * @param array<string, mixed> $block   A parsed accordion.
	 * @param Context              $context Where it is.
	 */
	private function read_accordion( array $block, array $context ): void {
		foreach ( $block['innerBlocks'] as $index => $child ) {
			$named = 'core/block' === $child['blockName'] && isset( $child['attrs']['named'] ) ? find_shared_questions( (string) pattern_reference( $child ) ) : null;
			if ( $named ) {
				$block['innerBlocks'][ $index ] = parsed_pattern( $named->ID, as_bare_panels( stored_blocks( $named->post_content ) ) );
			}
		}

		$stored  = stored_panels( $block );
		$related = $stored['related'] ? array_diff_key( $this->related_sets( $context ), array_flip( $stored['sets'] ) ) : array();
		$id      = $this->claim_anchor( with_defaults( 'pleat/accordion', (array) $block['attrs'] )['anchor'] );
		$before  = count( $this->panels );
		foreach ( array_merge( $stored['anchors'], stored_panels( stored_blocks_of( $related ) )['anchors'] ) as $anchor ) {
			$this->ids->reserve( (string) id_from_anchor( $anchor ) );
		}

		$context['sets']       = new ArrayObject( array_fill_keys( $stored['sets'], true ) );
		$context['is_indexed'] = $context['is_indexed'] && ! is_opted_out( $block );
		$this->read_blocks( $block['innerBlocks'], $context );

		// An accordion with no panels prints nothing.
		if ( null !== $id && count( $this->panels ) === $before ) {
			$this->ids->forget( (int) $this->ids->claim_of( $id ) );
		}
	}

	/**
	 * @param array<string, mixed> $block   A parsed panel.
	 * @param Context              $context Where it is.
	 */
	private function read_panel( array $block, array $context ): void {
		$panel = stored_panel( $block );
		$id    = $this->claim_anchor( $panel['anchor'] );
		if ( null === $id && ( '' !== $panel['title'] || $panel['topics'] ) ) {
			$id = $this->ids->claim( id_from_title( $panel['title'] ) );
		}

		if ( null !== $id ) {
			$source         = $context['is_indexed'] ? $context['sources'][0] : null;
			$this->panels[] = array( $context['shortcode_at'] ?? (float) count( $this->panels ), (int) $this->ids->claim_of( $id ), $source, $block['position'] );
		}
		$this->read_blocks( $block['innerBlocks'], array( 'sets' => null ) + $context );
	}

	/**
	 * @param array<string, mixed> $block   A pattern block, Related Questions, or one from `parsed_pattern()`.
	 * @param Context              $context Where it is.
	 */
	private function read_shared( array $block, array $context ): void {
		$pattern = 'core/block' === $block['blockName'] ? pattern_of_block( $block ) : null;
		$id      = $block['pattern'] ?? $pattern->ID ?? 0;
		$inside  = array( 'sources' => array( $id, ...$context['sources'] ) ) + $context;
		if ( in_array( $id, $context['sources'], true ) || ( 'core/block' === $block['blockName'] && ! $pattern ) ) {
			return;
		}

		$blocks = $pattern ? stored_blocks( $pattern->post_content ) : array();
		if ( ! $context['sets'] && ( ! $pattern || is_set( $blocks ) ) ) {
			$this->read_accordion( parsed_block( 'pleat/accordion', array(), array( $block ) ), $context );
		} elseif ( isset( $block['pattern'] ) ) {
			$this->read_content( $block['innerBlocks'], $inside );
		} elseif ( $pattern ) {
			$this->read_blocks( ! $context['is_by_rule'] || self::add_set( $id, $context ) ? $blocks : array(), $inside );
		} else {
			foreach ( $this->related_sets( $context ) as $set ) {
				if ( self::add_set( $set->ID, $context ) ) {
					$this->read_shared( parsed_pattern( $set->ID, as_bare_panels( stored_blocks( $set->post_content ) ) ), array( 'is_by_rule' => true ) + $context );
				}
			}
		}
	}

	/**
	 * @param Context $context Where the set is to show.
	 * @return bool False if the accordion has it already.
	 */
	private static function add_set( int $id, array $context ): bool {
		$is_new = ! isset( $context['sets'][ $id ] );
		if ( $context['sets'] ) {
			$context['sets'][ $id ] = true;
		}
		return $is_new;
	}

	/**
	 * @param Context $context Where Related Questions is.
	 * @return array<int, WP_Post> By ID.
	 */
	private function related_sets( array $context ): array {
		return $context['is_by_rule'] || ! has_rules() ? array() : array_column( related_sets( $this->post ), null, 'ID' );
	}

	/**
	 * @return string|null The id, or null if there is no anchor.
	 */
	private function claim_anchor( ?string $anchor ): ?string {
		$wanted = id_from_anchor( $anchor );
		return null === $wanted ? null : $this->ids->claim( $wanted, true );
	}
}
