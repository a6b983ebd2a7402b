<?php
/**
 * Tells when a post is rendered more than once.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

/**
 * A run is one pass of a post's or widget's content through its filter. Themes and plugins
 * often run a post only to count its words or find an image, and never print the result.
 */
final class Content_Runs {
	private Ids $ids;

	/** @var array<int, array{ post: int|null, first_claim: int, first_claim_of_post: int, is_outside_loop: bool }> The runs that are under way, by depth. */
	private array $runs = array();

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
		// An exception may have cut an earlier run short.
		$this->end( $depth );

		$is_viewed = null !== $post && isset( $GLOBALS['wp_query'] ) && is_singular() && get_queried_object_id() === $post;
		if ( $is_viewed && in_the_loop() ) {
			$this->has_rendered_in_loop = true;
		}

		// A shortcode may put a piece of its own post through the filter, and that is no repeat.
		$outer_runs_of_post = array_filter( $this->runs, fn( array $run ): bool => $run['post'] === $post );

		$this->runs[ $depth ] = array(
			'post'                => $post,
			'first_claim'         => $this->ids->next_claim(),
			'first_claim_of_post' => $outer_runs_of_post ? reset( $outer_runs_of_post )['first_claim_of_post'] : $this->ids->next_claim(),
			'is_outside_loop'     => $is_viewed && ! in_the_loop() && ( get_post()->post_content ?? null ) === $content,
		);
	}

	/**
	 * Ends the run at this depth, and any inside it.
	 */
	public function end( int $depth ): void {
		$this->runs = array_filter( $this->runs, fn( int $own_depth ): bool => $own_depth < $depth, ARRAY_FILTER_USE_KEY );
	}

	public function is_running(): bool {
		return (bool) $this->runs;
	}

	/**
	 * @return int[] The posts whose content is rendering, outermost first.
	 */
	public function current_posts(): array {
		return array_values( array_filter( array_column( $this->runs, 'post' ) ) );
	}

	/**
	 * Returns the first claim of the run at this depth, or null if there is no such run.
	 */
	public function first_claim( int $depth ): ?int {
		return $this->runs[ $depth ]['first_claim'] ?? null;
	}

	/**
	 * Tells whether the outermost run renders the viewed post outside the loop.
	 */
	public function is_viewed_post_outside_loop(): bool {
		return $this->runs[1]['is_outside_loop'] ?? false;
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
		$run = end( $this->runs );
		if ( $run && null !== $run['post'] ) {
			$this->posts[ $claim ] = $run['post'];
		} elseif ( ! $run && did_action( 'wp_head' ) ) {
			$this->posts[ $claim ] = (int) get_the_ID();
		}
	}

	/**
	 * Tells whether the post that is rendering made this claim in an earlier run. Nothing on the server shows whether that run was printed.
	 */
	public function is_from_earlier_render( ?int $claim ): bool {
		$run = end( $this->runs );
		return $run
			&& null !== $claim
			&& isset( $this->posts[ $claim ] )
			&& $this->posts[ $claim ] === $run['post']
			&& $claim < $run['first_claim_of_post'];
	}

	public function forget( int $claim ): void {
		unset( $this->posts[ $claim ] );
	}
}
