<?php
/**
 * Each feature's files load only where it is used.
 *
 * @package Pleat
 */

namespace Pleat\Tests;

class Loaded_Files_Test extends Test_Case {
	public static function pages(): array {
		$one   = closed( 'One' );
		$plain = array( 'panel.css', 'view.js' );
		$with  = fn( array $attributes ): string => accordion( $attributes, $one );

		return array(
			'no accordion'          => array( paragraph( 'No accordion.' ), array() ),
			'single mode'           => array(
				$with(
					array(
						'mode'     => 'single',
						'duration' => 100,
					)
				),
				$plain,
			),
			'wide itself'           => array( $with( array( 'align' => 'wide' ) ), $plain ),
			'columns in an answer'  => array( accordion( array(), open( 'One', block( 'columns', array(), '<div class="wp-block-columns">' . block( 'column', array(), '<div class="wp-block-column">Text</div>' ) . '</div>' ) ) ), $plain ),
			'remember, and an icon' => array(
				$with(
					array(
						'remember' => 'session',
						'icon'     => 'plus',
					)
				),
				array( 'design.css', 'remember.js', ...$plain ),
			),
			'numbered Cards'        => array(
				$with(
					array(
						'className' => 'is-style-cards',
						'numbered'  => true,
					)
				),
				array( 'design.css', 'titles.css', ...$plain ),
			),
			'Boxed'                 => array( $with( array( 'className' => 'is-style-boxed' ) ), array( 'design.css', 'box.css', ...$plain ) ),
			'a link by a title'     => array( accordion( array(), panel( 'One', array( 'linkUrl' => '/more' ) ) ), array( 'design.css', 'titles.css', 'title-link.css', ...$plain ) ),
			'Expand all'            => array( accordion( array(), toggle(), $one ), array( 'toggle.css', 'toggle.js', ...$plain ) ),
			'a Toggle with targets' => array( toggle( array( 'targets' => array( 'pleat-one' ) ) ) . $with( array() ), array( 'toggle.css', 'toggle.js', 'toggle-target.js', ...$plain ) ),
			'updateUrl'             => array( $with( array( 'updateUrl' => true ) ), array( 'update-url.js', ...$plain ) ),
			'keepOneOpen'           => array( $with( array( 'keepOneOpen' => true ) ), array( 'keep-one-open.js', ...$plain ) ),
		);
	}

	/**
	 * @dataProvider pages
	 */
	public function test_a_page_gets_the_files_that_it_needs_and_no_others( string $content, array $expected ): void {
		$ids = visit( $content )->values( '//*[self::script or self::link or self::style]/@id[starts-with(.,"pleat-")]' );

		$this->assertEqualsCanonicalizing( $expected, preg_replace( '/^pleat-(.*?)(-inline)?-(js|css)$/', '$1.$3', $ids ) );
	}

	public function test_a_classic_themes_page_with_no_accordion_gets_nothing(): void {
		use_classic_theme();

		$this->assertDoesNotMatchRegularExpression( '~wp-block-pleat|plugins/pleat/~', visit( paragraph( 'No accordion.' ) )->source );
	}
}
