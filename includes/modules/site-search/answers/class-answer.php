<?php
/**
 * Holds a question and its answer as one visitor gets them on one page.
 *
 * @package Pleat
 */

namespace Pleat;

use WP_Post;

defined( 'ABSPATH' ) || exit;

/**
 * @phpstan-type Rendered_Panel array{ id: string, title_id: string, keywords: string, title: string, badge: string, subtitle: string, body: string }
 */
final class Answer {
	private WP_Post $post;

	private int $page_number;

	/** @var Rendered_Panel */
	private array $panel;

	/** @var array{ question: string, answer: string } */
	private array $text;

	/** @var array{ styles: string[], scripts: string[] } */
	private array $assets;

	/**
	 * @param Rendered_Panel                                $panel  From `wanted_panels()`.
	 * @param array{ question: string, answer: string }     $text   What shows of it.
	 * @param array{ styles: string[], scripts: string[] } $assets What its page enqueued.
	 */
	public function __construct( WP_Post $post, int $page_number, array $panel, array $text, array $assets ) {
		$this->post        = $post;
		$this->page_number = $page_number;
		$this->panel       = $panel;
		$this->text        = $text;
		$this->assets      = $assets;
	}

	/**
	 * Returns the id that its stored title would give, by which the index's question is found.
	 */
	public function title_id(): string {
		return $this->panel['title_id'];
	}

	/**
	 * Returns a string that is the same for a question that is asked and answered alike on another page.
	 */
	public function key(): string {
		return title_hash( $this->text['question'] ) . ' ' . title_hash( $this->text['answer'] );
	}

	/**
	 * @return array{ title: string, keywords: string, content: string } The plain text, for the ranking.
	 */
	public function words(): array {
		return array(
			'title'    => $this->text['question'],
			'keywords' => $this->panel['keywords'],
			'content'  => trim( text_of_html( "{$this->panel['subtitle']} {$this->panel['badge']}" ) . " {$this->text['answer']}" ),
		);
	}

	/**
	 * @return array{ title: string, url: string, page: string } The titles are plain text.
	 */
	public function link(): array {
		return array(
			'title' => $this->text['question'],
			'url'   => page_url( $this->post, $this->page_number ) . '#' . rawurlencode( $this->panel['id'] ),
			'page'  => text_of_html( get_the_title( $this->post ) ),
		);
	}

	/**
	 * @return array{ title: string, badge: string, subtitle: string } The attributes of a Panel.
	 */
	public function title_attributes(): array {
		return array(
			'title'    => $this->panel['title'],
			'badge'    => stored_text( text_of_html( $this->panel['badge'] ) ),
			'subtitle' => stored_text( text_of_html( $this->panel['subtitle'] ) ),
		);
	}

	/**
	 * Returns the content, ready to print on another page.
	 */
	public function content_html( string $id_prefix ): string {
		return relocate_html( $this->panel['body'], page_url( $this->post, $this->page_number ), $id_prefix );
	}

	/**
	 * Enqueues what its page enqueued. Pleat's own files are needed only if the answer holds one of Pleat's blocks.
	 */
	public function enqueue_assets(): void {
		$has_own_blocks = str_contains( $this->panel['body'], 'wp-block-pleat-' );
		$is_needed      = fn( string $handle ): bool => $has_own_blocks || ! str_starts_with( $handle, 'pleat-' );

		wp_scripts()->enqueue( array_filter( $this->assets['scripts'], $is_needed ) );
		wp_styles()->enqueue( array_filter( $this->assets['styles'], $is_needed ) );
	}
}
