<?php
/**
 * Everything that Pleat remembers while a page renders.
 *
 * @package Pleat
 */

namespace Pleat;

use WP_Block;

defined( 'ABSPATH' ) || exit;

/**
 * What a block leaves here is filed under the claim of one of its ids. When its
 * output is thrown away, `drop()` takes back the id and all that goes with it.
 */
final class Page {
	/** Use `page()`. */
	public static ?Page $current = null;

	/** The real page, while this one takes what is rendered only to be read. */
	public ?Page $set_aside = null;

	/** Whether the template is made of blocks, and so renders before the head is printed. */
	public bool $is_block_template = false;

	public Ids $ids;

	// What is being rendered.

	/** The innermost accordion. */
	public ?Group $accordion = null;

	public int $read_more_depth = 0;

	public bool $in_closed_content = false;

	/** @var array<int, array{ post: int|null, first_claim: int, repeats_before: int, is_spare: bool }> Runs of a content filter, by depth. */
	public array $contents = array();

	/** @var array<int, array{ block: WP_Block, first_claim: int|null, html?: string }> Blocks whose HTML is not final yet, outermost first. */
	public array $open_blocks = array();

	// What blocks have left, by claim.

	/** @var array<int, int> The post whose rendering made a claim, where it may be rendered again. */
	public array $posts = array();

	/** @var array<int, Group> The accordion of each panel. */
	public array $panels = array();

	/** @var array<int, string[]> The topics of each panel that has any. */
	public array $topics = array();

	/** @var array<int, Topic_List> */
	public array $topic_lists = array();

	/** @var array<int, string> Anchors that had to take another id, since the page has them twice. */
	public array $repeated_anchors = array();

	/** @var array<int, array{ question: string, answer: string }> */
	public array $questions = array();

	/** @var array<int, true> The questions from a render of the viewed post outside the loop. */
	public array $spare_questions = array();

	// Who holds something that a page has once.

	/** @var array<string, array<int, Group>> The accordions that have or wanted an id, by claim. */
	public array $accordions = array();

	/** @var array<string, int> The claim of the Read More that is open in each group. */
	public array $open_read_mores = array();

	/** @var array<string, int[]> The claims of the tags that were printed in the body for each asset. */
	public array $printed_assets = array();

	// What is left to do.

	/** @var array<string, callable(): string> Writes the tags of each asset that the next outermost block must print. */
	public array $waiting_assets = array();

	/** @var array<int, Group> Accordions that have lost a panel since they rendered. */
	public array $shrunk_accordions = array();

	public bool $has_rendered_in_loop = false;

	public bool $has_questions_outside_content = false;

	public bool $may_have_shortcode_media = false;

	/** The post being viewed, rendered ahead for a field above it. */
	public ?Page $rehearsal = null;

	/** @var array{ id: string, questions: string[] }|null Another plugin's FAQPage, and the questions that it has. */
	public ?array $shared_faq = null;

	public function __construct() {
		$this->ids = new Ids();
	}

	/**
	 * Starts an empty page for output that no visitor gets, until `restore()`.
	 */
	public static function set_aside(): void {
		$scratch            = new Page();
		$scratch->set_aside = page();
		self::$current      = $scratch;
	}

	public static function restore(): void {
		self::$current = page()->set_aside ?? page();
	}

	/**
	 * Takes back the claims whose id is not in the HTML that they went into.
	 *
	 * @param array<int, string> $claimed Ids by claim.
	 */
	public function keep_only_in( string $html, array $claimed ): void {
		$present = $claimed ? ids_in_html( $html ) : array();
		foreach ( $claimed as $claim => $id ) {
			if ( ! isset( $present[ $id ] ) ) {
				$this->drop( $claim );
			}
		}
	}

	public function drop( int $claim ): void {
		$accordion = $this->panels[ $claim ] ?? null;
		if ( $accordion ) {
			$accordion->forget_panel( $claim );
			if ( $accordion->has_rendered() ) {
				$this->shrunk_accordions[ spl_object_id( $accordion ) ] = $accordion;
			}
		}

		$this->ids->release( $claim );
		unset( $this->posts[ $claim ], $this->panels[ $claim ], $this->topics[ $claim ], $this->topic_lists[ $claim ], $this->repeated_anchors[ $claim ], $this->questions[ $claim ] );
	}

	/**
	 * Notes which post a claim comes from, for `is_from_earlier_render()`.
	 * Templates and widgets render once, but any code may render a post's blocks.
	 */
	public function note_post( int $claim ): void {
		$content = end( $this->contents );
		$post    = $content ? $content['post'] : ( did_action( 'wp_head' ) ? (int) get_the_ID() : null );
		if ( null !== $post ) {
			$this->posts[ $claim ] = $post;
		}
	}

	/**
	 * Whether the post that is rendering made this claim on an earlier run.
	 * Whoever asked for that run may not have printed it, and nothing here can tell.
	 */
	public function is_from_earlier_render( ?int $claim ): bool {
		$content = end( $this->contents );
		return $content
			&& isset( $this->posts[ (int) $claim ] )
			&& $this->posts[ $claim ] === $content['post']
			&& $claim < $content['repeats_before'];
	}

	/**
	 * Whether the output that made a claim is still bound for the visitor, for all that is known.
	 */
	public function holds( ?int $claim ): bool {
		return null !== $this->ids->id_of( $claim ) && ! $this->is_from_earlier_render( $claim );
	}

	/**
	 * The first accordion that has this id, or wanted it.
	 */
	public function accordion_named( string $id ): ?Group {
		foreach ( $this->accordions[ $id ] ?? array() as $claim => $accordion ) {
			if ( null !== $this->ids->id_of( $claim ) ) {
				return $accordion;
			}
			unset( $this->accordions[ $id ][ $claim ] );
		}
		return null;
	}

	/**
	 * @return string[] Those of an accordion's panels, nested ones too, in the order of their first use.
	 */
	public function topics_in( Group $accordion ): array {
		$topics = array();
		for ( $claim = $accordion->first_claim; $claim < $accordion->end_claim; $claim++ ) {
			foreach ( $this->topics[ $claim ] ?? array() as $topic ) {
				$topics[ $topic ] = $topic;
			}
		}
		return array_values( $topics );
	}
}
