<?php
/**
 * Makes a page whose panels come from blocks, patterns, rules and shortcodes.
 *
 * @package Pleat
 */

namespace Pleat\Tests;

final class Generated_Page {
	private Random $random;

	private int $id;

	private int $words = 0;

	/** @var int[] */
	private array $sets = array();

	public function __construct( int $seed ) {
		$this->random = new Random( $seed );
		$this->id     = publish( '' );
	}

	public function publish(): int {
		for ( $count = 0; $count < 3; $count++ ) {
			$panels       = blocks( $this->panel( 1 ), ...$this->random->list( 2, fn() => $this->child( 1 ) ) );
			$this->sets[] = publish( $this->random->pick( $panels, $panels, accordion( array(), $panels ) ), array( 'post_type' => 'wp_block' ) );
			// A set that asks for itself by rule is left out.
			if ( $this->random->pick( true, false ) && ! str_contains( $this->contents(), 'related' ) ) {
				update_post_meta( end( $this->sets ), 'pleat_show_on', array( 'posts' => array( $this->id ) ) );
			}
		}

		$kinds = array(
			fn() => $this->accordion( 2 ),
			fn() => $this->accordion( 2 ),
			fn() => $this->panel( 1 ),
			fn() => $this->set(),
			fn() => read_more( $this->anchor(), paragraph( 'More' ), $this->accordion( 1 ) ),
			fn() => block( 'shortcode', array(), $this->shortcode() ),
		);
		return publish( blocks( ...$this->random->list( 5, fn() => $this->random->pick( ...$kinds )() ) ), array( 'ID' => $this->id ) );
	}

	/**
	 * The page and its patterns, for a failure's message.
	 */
	public function contents(): string {
		$describe = fn( int $id ): string => "$id " . wp_json_encode( get_post_meta( $id, 'pleat_show_on', true ) ) . ': ' . preg_replace( '~<!-- /?wp:paragraph -->|\n~', '', get_post( $id )->post_content );
		return implode( "\n", array_map( $describe, array( $this->id, ...$this->sets ) ) );
	}

	private function accordion( int $depth ): string {
		return accordion( $this->anchor(), ...$this->random->list( 4, fn() => $this->child( $depth ) ) );
	}

	private function child( int $depth ): string {
		$kinds = array(
			fn() => $this->panel( $depth ),
			fn() => $this->panel( $depth ),
			fn() => group( array(), $this->panel( $depth ) ),
			fn() => $this->set(),
			fn() => block( 'pleat/related-questions' ),
		);
		return $this->random->pick( ...$kinds )();
	}

	private function panel( int $depth ): string {
		$hidden = is_wp_version_compatible( '6.9' ) && ! $this->random->integer( 0, 9 ) ? HIDDEN : array();
		$nested = $depth > 1 && ! $this->random->integer( 0, 3 ) ? $this->accordion( $depth - 1 ) : '';
		return panel( $this->title(), $this->anchor() + $hidden, paragraph( $this->word() ), $nested );
	}

	private function set(): string {
		return $this->sets ? block( 'block', array( 'ref' => $this->random->pick( ...$this->sets ) ) ) : '';
	}

	private function shortcode(): string {
		$sets   = implode( ',', $this->random->list( 2, fn() => $this->random->pick( ...$this->sets ) ) );
		$panels = $this->random->list( 2, fn() => "[pleat_panel title=\"{$this->title()}\" id=\"" . implode( $this->anchor() ) . "\"]{$this->word()}[/pleat_panel]" );
		return '[pleat_accordion' . ( $sets ? " pattern=\"$sets\"" : '' ) . $this->random->pick( '', ' related' ) . ']' . implode( $panels ) . '[/pleat_accordion]';
	}

	private function title(): string {
		return $this->random->pick( 'Fees', 'Fees', 'fees?', 'Fees 2', 'Größe', 'Q &amp; A', '🚮' );
	}

	private function anchor(): array {
		return $this->random->integer( 0, 3 ) ? array() : array( 'anchor' => $this->random->pick( 'pleat-fees', 'pleat-fees-2', 'pleat-fees-3', 'own', '#own one' ) );
	}

	private function word(): string {
		return 'word' . ( ++$this->words );
	}
}
