<?php
/**
 * Collects the questions and answers for a page's structured data.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

/**
 * They are read from finished HTML, because only that shows what shortcodes and membership plugins have left of an answer.
 *
 * @phpstan-type Question array{ question: string, answer: string }
 */
final class Questions {
	private Ids $ids;

	private Content_Stack $content_stack;

	/** @var array<int, Question> The questions, by the claim of their panel. */
	private array $questions = array();

	/** @var array<int, true> The claims of the questions from a render of the viewed post outside the loop. */
	private array $outside_loop = array();

	private bool $has_unread_in_template = false;

	/** @var array{ id: string, questions: string[] }|null */
	private ?array $other_faq = null;

	public function __construct( Ids $ids, Content_Stack $content_stack ) {
		$this->ids           = $ids;
		$this->content_stack = $content_stack;
	}

	/**
	 * Notes that a panel with a question is rendering. A template's blocks are read only after this.
	 */
	public function expect_question(): void {
		if ( ! $this->content_stack->is_rendering() ) {
			$this->has_unread_in_template = true;
		}
	}

	/**
	 * @param string $html The finished HTML of an outermost block in a template.
	 */
	public function read_template_block( string $html ): void {
		if ( $this->has_unread_in_template ) {
			$this->has_unread_in_template = false;
			collect_questions( $html );
		}
	}

	/**
	 * @param Question $question The text of the panel's title and content.
	 */
	public function add( string $panel_id, array $question ): void {
		// A panel that comes from a plugin's cache has no claim yet.
		$claim = $this->ids->claim_of( $panel_id ) ?? (int) $this->ids->claim_of( $this->ids->claim( $panel_id, true ) );

		$this->questions[ $claim ] = $question;
		if ( $this->content_stack->is_viewed_post_outside_loop() ) {
			$this->outside_loop[ $claim ] = true;
		}
	}

	/**
	 * @return array<int, Question> The questions, by claim.
	 */
	public function all(): array {
		return $this->questions;
	}

	/**
	 * Leaves out a plugin's own render of the viewed post. The loop's copy is
	 * the one that is printed, and the one that membership plugins act on.
	 *
	 * @return array<int, Question> The questions, by claim.
	 */
	public function shown_to_visitor(): array {
		return $this->content_stack->has_rendered_in_loop() ? array_diff_key( $this->questions, $this->outside_loop ) : $this->questions;
	}

	/**
	 * Notes the FAQPage that an SEO plugin has printed, since a page may have only one.
	 *
	 * @param string   $id        Its `@id`.
	 * @param string[] $questions Its questions, as `question_key()` gives them.
	 */
	public function set_other_faq( string $id, array $questions ): void {
		$this->other_faq = array(
			'id'        => $id,
			'questions' => $questions,
		);
	}

	/**
	 * @return array{ id: string, questions: string[] }|null
	 */
	public function other_faq(): ?array {
		return $this->other_faq;
	}

	public function forget( int $claim ): void {
		unset( $this->questions[ $claim ], $this->outside_loop[ $claim ] );
	}
}
