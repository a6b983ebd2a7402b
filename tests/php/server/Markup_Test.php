<?php
/**
 * What the blocks print.
 *
 * @package Pleat
 */

namespace Pleat\Tests;

class Markup_Test extends Test_Case {
	public function test_a_title_is_a_heading_whose_only_child_is_a_button_that_controls_the_content() {
		$content = accordion(
			array( 'headingLevel' => 2 ),
			open( 'Ship <em>abroad</em>?' ),
			closed( 'Returns', accordion( array(), closed( 'Inner' ) ) )
		);
		$html    = render( $content );
		$this->assertSame( $html->source, render( $content )->source );

		$this->assertSame( array( 'Ship abroad?', 'Returns' ), $html->texts( '//h2[count(*)=1]/button' ) );
		$this->assertSame( array( 'Inner' ), $html->texts( '//h3[count(*)=1]/button' ) );
		// A table of contents reads the headings themselves.
		$this->assertSame( array( 'Ship abroad?', 'Returns' ), $html->texts( '//h2' ) );

		$button = '//button[.="Ship abroad?"]';
		$this->assertSame( array( 'About Ship abroad?.' ), $html->texts( "//*[@role='region'][not(@hidden)][@id=$button/@aria-controls][@aria-labelledby=$button/@id]" ) );
		$this->assertSame( 1, $html->count( '//*[@id="pleat-returns"]/*[@hidden="until-found"]' ) );
	}

	/**
	 * The editor is held to the same list, in tests/unit/slug.spec.ts.
	 */
	public function test_titles_in_any_script_get_readable_ids() {
		$ids  = wp_json_file_decode( dirname( __DIR__, 2 ) . '/fixtures/title-ids.json', array( 'associative' => true ) );
		$html = render( accordion( array(), ...array_map( fn( $title ) => closed( $title ), array_keys( $ids ) ) ) );
		$this->assertSame( array_values( $ids ), $html->values( '//*[@data-state]/@id' ) );
	}

	public function test_markup_written_by_hand_renders_sensibly() {
		$html = render(
			blocks(
				accordion(
					array(
						'headingLevel' => '2',
						'mode'         => 'sometimes',
						'duration'     => 'slow',
						'icon'         => array(),
						'loop'         => 'false',
						'className'    => (object) array(),
					),
					block( 'pleat/panel', array( 'openByDefault' => 'true' ), "\r\n <H3 class=\"x\" title=\"a>b\" id=\"kept\">Upper</H3 >\r\n" . paragraph( 'One' ) ),
					block( 'pleat/panel', array( 'title' => 'In the comment' ), 'Two' ),
					block( 'pleat/panel', array(), paragraph( 'Three' ) ),
					'<!-- wp:pleat/panel {"broken":} --><h4>Other level</h4>Four<!-- /wp:pleat/panel -->',
					closed( 'Holder', closed( 'Stray inside' ) )
				),
				closed( 'Stray' ),
				block( 'pleat/accordion' )
			)
		);
		$this->assertSame( array( 'Upper', 'In the comment', 'Other level', 'Holder', 'Stray inside' ), $html->texts( '//h2' ) );
		$this->assertSame( array( 'Stray' ), $html->texts( '//*[class(wp-block-pleat-accordion)]/*/h3' ) );
		$this->assertMatchesRegularExpression( '/One.*Two.*Three.*Four.*About Stray inside.*About Stray/', $html->text() );
		$this->assertSame( array( 'open' ), $html->values( '//*[@data-mode="multiple"][@data-loop="false"]/*[@id="kept"]/@data-state' ) );
	}

	public function test_markup_in_a_title_label_topic_anchor_or_colour_stays_text_or_is_dropped() {
		$evil   = '"\'><script>alert(1)</script></button><img src=x onerror=alert(1)> [gallery] onclick="x';
		$in     = fn( string ...$names ) => array_fill_keys( $names, $evil );
		$colors = array(
			'text'       => 'red;position:fixed',
			'background' => 'url(//x)',
		);
		$html   = render(
			blocks(
				accordion(
					$in( 'anchor' ) + array( 'titleColors' => $colors ),
					panel(
						'<a href="#">Link</a> <b onclick="x()">bold</button><script>x()</script><div>',
						$in( 'anchor', 'badge', 'subtitle' ) + array( 'topics' => array( $evil ) ),
						paragraph( 'Text' )
					)
				),
				read_more( $in( 'moreLabel', 'lessLabel', 'group' ), paragraph( 'Text' ) ),
				toggle( $in( 'label', 'openLabel' ) + array( 'targets' => array( $evil ) ) )
			)
		);
		$this->assertTrue( $html->is_balanced() );
		$this->assertSame( 0, $html->count( '//script | //img | //a | //@onclick | //@style' ) );
		$this->assertSame( array( 'boldx()' ), $html->texts( '//button//b' ) );
		$this->assertStringContainsString( '</button><img src=x onerror=alert(1)> [gallery]', $html->texts( '//*[class(wp-block-pleat-panel__badge)]' )[0] );
		$this->assertSame( array( array( $evil ) ), $html->json( '//@data-topics' ) );
		$this->assertSame( array( $evil ), $html->values( '//@data-group' ) );
	}

	public function test_a_hidden_panel_takes_neither_the_anchor_nor_the_open_place() {
		$html = render(
			accordion(
				array(
					'mode'        => 'single',
					'keepOneOpen' => true,
				),
				panel(
					'Hidden',
					HIDDEN + array(
						'anchor'        => 'a',
						'openByDefault' => true,
					)
				),
				panel( 'Shown', array( 'anchor' => 'a' ) )
			)
		);
		$this->assertSame( array( 'Shown' ), $html->texts( '//*[@id="a"][@data-state="open"]//button' ) );
	}

	public function test_panels_in_groups_or_a_read_more_count_as_their_accordions() {
		$html = render(
			accordion(
				array(
					'mode'         => 'single',
					'keepOneOpen'  => true,
					'headingLevel' => 2,
				),
				radio_group(),
				group( array(), group( array(), closed( 'Taken' ) ) ),
				read_more(
					array( 'openByDefault' => true ),
					panel(
						'Later',
						array(
							'anchor' => 'pleat-taken',
							'topics' => array( 'Fit' ),
						)
					),
					open( 'Asked' )
				)
			)
		);
		$this->assertSame( array( 'Asked' ), $html->texts( '//h2/*[@aria-expanded="true"]' ) );
		$this->assertSame( array( 'Later' ), $html->texts( '//*[@id="pleat-taken"]//h2' ) );
		$this->assertSame( array( 'All', 'Fit' ), $html->radio_labels() );
	}

	public function test_media_that_is_eager_or_hides_itself_is_not_made_lazy() {
		add_shortcode( 'form', fn() => '<iframe title="form" style="display:none"></iframe><iframe title="map"></iframe>' );
		$media = '<iframe title="eager" loading="eager" style="display:none" srcdoc="Form" onload="this.style.display=\'block\'"></iframe>
			<img alt="" title="eager image" loading="EAGER" src="data:,">
			<iframe title="hidden" hidden></iframe>
			<iframe title="invisible" style="border:0; visibility: hidden"></iframe>
			<iframe title="flat" style="height:0"></iframe>
			<div style="display:none"><div></div><iframe title="wrapped"></iframe></div>
			<div style="height:0;padding-top:50%"><iframe title="video" style="border-width:0"></iframe></div>';
		$inner = read_more( array(), html( '<img alt="" title="inner" src="data:,">' ) );

		$page = visit( accordion( array(), closed( 'Media', html( $media ), $inner, '[form]' ) ) );
		$this->assertSame( array( 'video', 'inner', 'map' ), $page->values( '//main//*[@loading="lazy"]/@title' ) );
	}
}
