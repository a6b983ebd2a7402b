<?php
/**
 * Keeps the posts and widgets whose content is rendering, and tells when a post is rendered more than once.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

/**
 * Themes and plugins often render a post only to count its words or find an image, and never print the result.
 */
final class Content_Stack {
	private Ids $ids;

	/** @var array<int, array{ post: int|null, first_claim: int, first_claim_of_post: int, is_outside_loop: bool }> The renders that are under way, by depth. */
	private array $renders = array();

	/** @var array<int, int> The post that made each claim. */
	private array $posts = array();

	private bool $has_rendered_in_loop = false;

	public function __construct( Ids $ids ) {
		$this->ids = $ids;
	}

	/**
	 * @param int|null $post    The post's ID, or null for a widget.
	 * @param mixed    $content What is being filtered, which need not be the post's whole content.
	 */
	public function start( int $depth, ?int $post, $content ): void {
		// An exception may have cut an earlier render short.
		$this->end( $depth );

		$is_viewed = null !== $post && isset( $GLOBALS['wp_query'] ) && is_singular() && get_queried_object_id() === $post;
		if ( $is_viewed && in_the_loop() ) {
			$this->has_rendered_in_loop = true;
		}

		// A shortcode may put a piece of its own post through the filter, and that is no repeat.
		$outer_renders_of_post = array_filter( $this->renders, fn( array $render ): bool => $render['post'] === $post );

		$this->renders[ $depth ] = array(
			'post'                => $post,
			'first_claim'         => $this->ids->next_claim(),
			'first_claim_of_post' => $outer_renders_of_post ? reset( $outer_renders_of_post )['first_claim_of_post'] : $this->ids->next_claim(),
			'is_outside_loop'     => $is_viewed && ! in_the_loop() && ( get_post()->post_content ?? null ) === $content,
		);
	}

	/**
	 * Ends the render at this depth, and any inside it.
	 */
	public function end( int $depth ): void {
		$this->renders = array_filter( $this->renders, fn( int $own_depth ): bool => $own_depth < $depth, ARRAY_FILTER_USE_KEY );
	}

	public function is_rendering(): bool {
		return (bool) $this->renders;
	}

	/**
	 * @return int[] The posts whose content is rendering, outermost first.
	 */
	public function current_posts(): array {
		return array_values( array_filter( array_column( $this->renders, 'post' ) ) );
	}

	/**
	 * Returns the first claim of the render at this depth, or null if there is no such render.
	 */
	public function first_claim( int $depth ): ?int {
		return $this->renders[ $depth ]['first_claim'] ?? null;
	}

	/**
	 * Tells whether the outermost render is of the viewed post outside the loop.
	 */
	public function is_viewed_post_outside_loop(): bool {
		return $this->renders[1]['is_outside_loop'] ?? false;
	}

	/**
	 * Tells whether the loop has rendered the viewed post.
	 */
	public function has_rendered_in_loop(): bool {
		return $this->has_rendered_in_loop;
	}

	/**
	 * Notes which post a claim comes from. Templates and widgets render only once,
	 * but after the head any code may render a post's blocks without the filter.
	 */
	public function record_post_of( int $claim ): void {
		$render = end( $this->renders );
		if ( $render && null !== $render['post'] ) {
			$this->posts[ $claim ] = $render['post'];
		} elseif ( ! $render && did_action( 'wp_head' ) ) {
			$this->posts[ $claim ] = (int) get_the_ID();
		}
	}

	/**
	 * Tells whether the post that is rendering made this claim in an earlier render. Nothing on the server shows whether that render was printed.
	 */
	public function is_from_earlier_render( ?int $claim ): bool {
		$render = end( $this->renders );
		return $render
			&& null !== $claim
			&& isset( $this->posts[ $claim ] )
			&& $this->posts[ $claim ] === $render['post']
			&& $claim < $render['first_claim_of_post'];
	}

	public function forget( int $claim ): void {
		unset( $this->posts[ $claim ] );
	}
}
