<?php
/**
 * Blocks with generated attributes and titles. Each post comes from its seed alone.
 *
 * @package Pleat
 */

namespace Pleat\Tests;

use WP_Block_Type_Registry;

class Any_Input_Test extends Test_Case {
	/** What block supports store, beside a block's own attributes. */
	private const SUPPORTS = array( 'className', 'align', 'fontSize', 'fontFamily', 'textColor', 'backgroundColor', 'gradient', 'borderColor', 'style', 'metadata', 'lock' );

	private const TITLE_PARTS = array( '<b>', '</b>', '</em>', '<span title="', '">', '</button>', '<div>', '</div>', '<script>', '<', '>', '&', '<br>', 'Same' );

	private Random $random;

	public function test_any_attributes_and_titles_give_balanced_markup_unique_ids_and_all_of_the_content() {
		foreach ( range( 1, 300 ) as $seed ) {
			$this->random = new Random( $seed );

			$post    = $this->post();
			$html    = render( $post );
			$message = "Seed $seed:\n$post";
			$this->assertTrue( $html->is_balanced(), $message );
			$this->assertSame( array(), $html->duplicate_ids(), $message );
			$this->assertMatchesRegularExpression( '/Content0.*Content1.*Content2.*Content3/s', $html->source, $message );
			$this->assertSame( array(), $this->take_notices(), $message );
		}
	}

	private function post(): string {
		$panel = fn( int $index ) => panel( $this->title(), $this->attributes( 'panel' ), paragraph( "Content$index" ) );
		return accordion(
			$this->attributes( 'accordion' ),
			$panel( 0 ),
			$panel( 1 ),
			$panel( 2 ),
			read_more( $this->attributes( 'read-more' ), paragraph( 'Content3' ) ),
			toggle( $this->attributes( 'toggle' ) )
		);
	}

	private function title(): string {
		$random = $this->random;
		return implode( $random->list( 6, fn() => $random->pick( $random->text( 4 ), $random->pick( ...self::TITLE_PARTS ) ) ) );
	}

	private function attributes( string $block ): array {
		$random = $this->random;
		$value  = fn() => $random->pick( $random->json( 2 ), $random->pick( 'single', 'horizontal', 'same', '2', 1e99, -1, true ) );
		// Either any value, or an object with keys that WordPress knows.
		$nested = fn( array $keys, callable $inner ) => fn() => $random->pick( $value(), (object) $random->map( $keys, $inner ) );
		$side   = $nested( array( 'top', 'color', 'width' ), $value );
		$group  = $nested( array( 'text', 'background', 'fontSize', 'padding', 'blockGap', 'radius', 'width', 'top', 'link' ), $side );
		$style  = (object) $random->map( array( 'color', 'typography', 'spacing', 'border', 'shadow', 'elements', 'layout' ), $group );

		$names = array_keys( WP_Block_Type_Registry::get_instance()->get_registered( "pleat/$block" )->attributes );
		return $random->pick( array(), array( 'style' => $style ) ) + $random->map( array_unique( array_merge( $names, self::SUPPORTS ) ), $value );
	}
}
