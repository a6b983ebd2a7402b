<?php
/**
 * Finds the questions that one post stores, and the patterns that it shows.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

/**
 * @phpstan-type Stored_Question array{ position: int, title: string, details: string, answer_html: string, keywords: string[], topics: string[] }
 */
final class Question_Reader {
	/** @var Stored_Question[] */
	private array $questions = array();

	/** @var array<string, array{ string, string }> */
	private array $references = array();

	/** @var array<string, true> The patterns in the answer that is being read. Each is read once, so one that holds itself ends. */
	private array $patterns_read = array();

	public function __construct( string $content ) {
		$this->read_blocks( stored_blocks( $content ), array() );
	}

	/**
	 * @return Stored_Question[] In the order of the post.
	 */
	public function questions(): array {
		return $this->questions;
	}

	/**
	 * @return array<array{ string, string }> The kind and the pattern of each row for the table of references.
	 */
	public function references(): array {
		return array_values( $this->references );
	}

	/**
	 * @param array<array<string, mixed>> $blocks From `stored_blocks()`.
	 * @param string[]                    $topics Those of the panels around them.
	 */
	private function read_blocks( array $blocks, array $topics ): void {
		foreach ( $blocks as $block ) {
			if ( ! shows_stored_content( $block ) || is_opted_out( $block ) ) {
				continue;
			}

			$pattern = pattern_reference( $block );
			if ( null !== $pattern ) {
				$this->add_reference( USES_PATTERN, $pattern );
			} elseif ( 'pleat/related-questions' === $block['blockName'] ) {
				$this->add_reference( USES_RELATED, '' );
			} elseif ( 'pleat/panel' === $block['blockName'] ) {
				$this->read_panel( $block, $topics );
			} else {
				$this->read_blocks( $block['innerBlocks'], $topics );
			}
		}
	}

	/**
	 * @param array<string, mixed> $block  A parsed panel.
	 * @param string[]             $topics Those of the panels around it.
	 */
	private function read_panel( array $block, array $topics ): void {
		$panel  = stored_panel( $block );
		$topics = array_values( array_unique( array_merge( $topics, $panel['topics'] ) ) );

		if ( '' !== $panel['title'] ) {
			$this->patterns_read = array();
			$this->questions[]   = array(
				'position'    => $block['position'],
				'title'       => on_one_line( plain_text( $panel['title'] ) ),
				'details'     => on_one_line( typed_text( "{$panel['subtitle']} {$panel['badge']}" ) ),
				'answer_html' => $this->html_inside( $panel['chunks'], $block['innerBlocks'] ),
				'keywords'    => distinct_texts( $panel['keywords'] ?? array() ),
				'topics'      => $topics,
			);
		}
		$this->read_blocks( $block['innerBlocks'], $topics );
	}

	/**
	 * @param array<string|null>          $chunks A block's `innerContent`.
	 * @param array<array<string, mixed>> $blocks Its `innerBlocks`.
	 */
	private function html_inside( array $chunks, array $blocks ): string {
		$html  = '';
		$index = 0;
		foreach ( $chunks as $chunk ) {
			$html .= $chunk ?? $this->html_of( $blocks[ $index++ ] );
		}
		return $html;
	}

	/**
	 * @param array<string, mixed> $block A parsed block in an answer.
	 */
	private function html_of( array $block ): string {
		if ( is_hidden_block( (array) $block['attrs'] ) ) {
			return '';
		}

		$pattern = pattern_reference( $block );
		if ( null !== $pattern ) {
			return $this->html_of_pattern( $pattern );
		}
		// A nested panel is a question of its own, and a dynamic block stores no text. Either still makes an answer.
		if ( 'pleat/panel' === $block['blockName'] || ! $block['innerContent'] ) {
			return '<object></object>';
		}
		return $this->html_inside( $block['innerContent'], $block['innerBlocks'] );
	}

	private function html_of_pattern( string $reference ): string {
		$this->add_reference( PATTERN_IN_ANSWER, $reference );
		$pattern = isset( $this->patterns_read[ $reference ] ) ? null : find_shared_questions( $reference );

		$this->patterns_read[ $reference ] = true;
		return $pattern ? implode( ' ', array_map( array( $this, 'html_of' ), stored_blocks( $pattern->post_content ) ) ) : '';
	}

	private function add_reference( string $kind, string $pattern ): void {
		$this->references[ "$kind $pattern" ] = array( $kind, substr( $pattern, 0, 200 ) );
	}
}
