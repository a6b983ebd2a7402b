<?php
/**
 * Very long and very deep content loses nothing.
 *
 * @package Pleat
 */

namespace Pleat\Tests;

class Limits_Test extends Test_Case {
	public function test_past_2000_panels_or_10_levels_the_rest_is_plain_headings_and_content() {
		$wide = accordion( array(), ...array_fill( 0, 2002, closed( 'Same', 'Text' ) ) );
		$deep = array_reduce( range( 12, 1 ), fn( $inner, $level ) => accordion( array(), closed( "Level $level", $inner ) ), paragraph( 'Bottom' ) );
		$html = render( "<div id='wide'>$wide</div><div id='deep'>$deep</div>" );

		$count = fn( string $id, string ...$parts ) => array_map( fn( $part ) => $html->count( "//*[@id='$id']//$part" ), $parts );
		$this->assertSame( array( 2000, 2002, 2002 ), $count( 'wide', 'button', 'h3', '*[class(wp-block-pleat-panel__body)]' ) );
		$this->assertSame( array( 10, 12, 1 ), $count( 'deep', 'button', 'h3', 'p' ) );
		$this->assertSame( array(), $html->duplicate_ids() );
	}

	public function test_past_10_levels_a_read_more_is_its_content() {
		$html = render( array_reduce( range( 1, 150 ), fn( $inner, $level ) => read_more( array( 'anchor' => "l$level" ), paragraph( 'Text' ), $inner ), '' ) );

		$this->assertSame( 10, substr_count( $html->source, '<button' ) );
		$this->assertSame( 150, substr_count( $html->source, 'Text' ) );
		$this->assertSame( 150, preg_match_all( '/ id="l\d+"/', $html->source ) );
		$this->assertTrue( $html->is_balanced() );
	}

	/**
	 * @testWith [ " " ]
	 *           [ "\n" ]
	 *           [ "&nbsp;" ]
	 *           [ "<br>" ]
	 *           [ "<p></p>" ]
	 *           [ "<!--" ]
	 *           [ "[" ]
	 *           [ "é" ]
	 */
	public function test_no_long_run_of_anything_loses_a_title_or_a_body( string $mark ) {
		// An open comment hides the rest from a browser too.
		$run   = str_repeat( $mark, 8300 ) . ( '<!--' === $mark ? '-->' : '' );
		$posts = array(
			'a panel shortcode'      => "[pleat_panel title=\"Title\"]Start{$run}End[/pleat_panel]",
			'an accordion shortcode' => "[pleat_accordion]$run [pleat_panel title=\"Title\"]{$run}Start End$run [/pleat_panel][/pleat_accordion]",
			'a block'                => accordion( array(), closed( "Title$run", 'Start End' ) ),
		);
		foreach ( $posts as $kind => $post ) {
			$html = do_shortcode( do_blocks( $post ) );
			foreach ( array( '<button', 'Title', 'Start', 'End' ) as $word ) {
				$this->assertTrue( str_contains( $html, $word ), "$word is missing from $kind." );
			}
		}
	}

	/**
	 * @runInSeparateProcess
	 * @preserveGlobalState disabled
	 */
	public function test_a_page_of_20000_panels_fits_in_128_megabytes() {
		// Here WordPress's code and PHPUnit's count as memory. With a server's opcode cache, loading takes under 8 MB.
		$this->iniSet( 'memory_limit', (string) ( memory_get_usage( true ) + ( 128 - 8 ) * MB_IN_BYTES ) );
		$answer = paragraph( 'Wash it cool and dry it in the air. It softens with every wash.' );
		$panels = fn() => implode( array_map( fn( $number ) => closed( "How do I look after item $number?", $answer ), range( 1, 20000 ) ) );
		add_filter( 'the_content', fn( $content ) => str_replace( 'PANELS', $panels(), $content ), 1 );

		$page = visit( accordion( array(), 'PANELS' ) )->source;
		$this->assertSame( 2000, substr_count( $page, 'class="wp-block-pleat-panel__trigger' ) );
		$this->assertSame( 20000, substr_count( $page, 'Wash it cool' ) );
	}
}
