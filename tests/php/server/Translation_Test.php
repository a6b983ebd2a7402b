<?php
/**
 * What wpml-config.xml tells translation plugins.
 *
 * @package Pleat
 */

namespace Pleat\Tests;

class Translation_Test extends Test_Case {
	public function test_translation_plugins_are_offered_every_text_of_every_block() {
		$config = simplexml_load_file( dirname( __DIR__, 3 ) . '/wpml-config.xml' );
		$texts  = array( 'subtitle', 'badge', 'topics', 'label', 'openLabel', 'moreLabel', 'lessLabel', 'placeholder', 'description' );

		$this->assertCount( 1, $config->xpath( '//gutenberg-block[@type="pleat/panel"]/xpath[.="//h3"]' ) );
		log_in_as( 'administrator' );
		foreach ( rest( 'GET', '/wp/v2/block-types/pleat' )->get_data() as $type ) {
			$offered = $config->xpath( "//gutenberg-block[@type='{$type['name']}']/key/@name" );
			$this->assertSame( array(), array_diff( array_intersect( $texts, array_keys( $type['attributes'] ) ), $offered ), $type['name'] );
		}
	}
}
