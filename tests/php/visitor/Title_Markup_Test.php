<?php
/**
 * The type, colours and parts of titles, as the server writes them.
 *
 * @package Pleat
 */

namespace Pleat\Tests;

class Title_Markup_Test extends Test_Case {
	public function test_a_value_that_is_not_one_piece_of_css_is_left_out_and_the_rest_hold(): void {
		$attributes = array(
			'titleTypography' => array(
				'fontSize'   => '1em;position:fixed',
				'fontFamily' => '"Open, serif',
				'lineHeight' => array( 2 ),
				'color'      => 'red',
				'fontStyle'  => 'italic',
			),
			'titleColors'     => array( 'background' => 'rgba(200, 0, 0, 0.5)' ),
		);
		$page       = render( accordion( $attributes, closed( 'One' ) ) );

		$this->assertSame( array( 'font-style:italic;' ), $page->values( '//button/@style' ) );
		$this->assertStringContainsString( '--pleat-title-background:rgba(200, 0, 0, 0.5)', $page->values( '//*[class(wp-block-pleat-accordion)]/@style' )[0] );
	}

	public function test_a_link_needs_an_address_with_a_safe_protocol(): void {
		$addresses = array( 'javascript:alert(1)', " JaVa\tScript:alert(1)", 'data:text/html,x', '', 'mailto:a@example.com', '/a?b=1&amp;c="2"' );
		$page      = render( accordion( array(), ...array_map( fn( $address ) => panel( 'One', array( 'linkUrl' => $address ) ), $addresses ) ) );

		$this->assertSame( array( 'Learn more', 'Learn more' ), $page->texts( '//*[class(wp-block-pleat-panel__link)]' ) );
		$this->assertSame( array( 'mailto:a@example.com', '/a?b=1&c=2' ), $page->values( '//a/@href' ) );
	}

	public function test_the_shortcode_and_the_function_give_the_blocks_markup(): void {
		$icon = wp_insert_attachment( array( 'post_mime_type' => 'image/png' ), 'mark.png' );
		// Each render is a request of its own, or the later ones would get numbered ids.
		$alone = function ( callable $write ): string {
			$request = new Snapshot();
			$markup  = preg_replace( '/\s*([<>])\s*/', '$1', $write() );
			$request->restore();
			return $markup;
		};

		$block    = accordion(
			array(
				'numbered'        => true,
				'fade'            => true,
				'scrollOnOpen'    => true,
				'closedIconId'    => $icon,
				'titleTypography' => array(
					'fontSize'   => 'large',
					'fontWeight' => '300',
				),
				'titleColors'     => array( 'openText' => '#c80000' ),
			),
			panel(
				'One',
				array(
					'iconName'  => 'core/cart',
					'linkLabel' => 'Prices',
					'linkUrl'   => '/prices',
				),
				'<p>Yes</p>'
			)
		);
		$expected = $alone( fn() => render( $block )->source );
		$this->assertStringContainsString( 'font-size:var(--wp--preset--font-size--large, large)', $expected );
		$this->assertStringContainsString( 'mark.png', $expected );

		$shortcode = '[pleat_accordion numbered fade scroll_on_open closed_icon_id="' . $icon . '" title_typography="font-size: large" title_font_weight="300" title_open_text="#c80000"]
			[pleat_panel title="One" icon_name="core/cart" link_label="Prices" link_url="/prices"]Yes[/pleat_panel][/pleat_accordion]';
		$this->assertSame( $expected, $alone( fn() => render( $shortcode )->source ) );

		$item    = array(
			'title'      => 'One',
			'content'    => '<p>Yes</p>',
			'icon_name'  => 'core/cart',
			'link_label' => 'Prices',
			'link_url'   => '/prices',
		);
		$options = array(
			'numbered'         => true,
			'fade'             => true,
			'scroll_on_open'   => true,
			'closed_icon_id'   => $icon,
			'title_typography' => array(
				'font_size'   => 'large',
				'font_weight' => 300,
			),
			'title_colors'     => array( 'open_text' => '#c80000' ),
		);
		$this->assertSame( $expected, $alone( fn() => pleat_accordion( array( $item ), $options ) ) );
	}
}
