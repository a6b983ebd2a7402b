<?php
/**
 * What wpml-config.xml tells translation plugins.
 *
 * @package Pleat
 */

namespace Pleat\Tests;

use SimpleXMLElement;
use WP_Block_Type_Registry;

class Translation_Test extends Test_Case {
	/** Any other attribute that holds free text is taken to be for visitors to read. */
	private const NOT_FOR_READING = array( 'anchor', 'className', 'align', 'fontSize', 'fontFamily', 'textColor', 'backgroundColor', 'gradient', 'borderColor', 'group', 'iconName', 'name', 'target', 'targets', 'topicTaxonomy' );

	private function config(): SimpleXMLElement {
		return simplexml_load_file( dirname( __DIR__, 3 ) . '/wpml-config.xml' );
	}

	private function texts_of( string $block ): array {
		$is_text    = fn( array $schema ) => ! isset( $schema['enum'] ) && array_intersect( (array) $schema['type'], array( 'string', 'rich-text', 'array' ) );
		$attributes = WP_Block_Type_Registry::get_instance()->get_registered( $block )->attributes;
		return array_diff( array_keys( array_filter( $attributes, $is_text ) ), self::NOT_FOR_READING );
	}

	public function test_translation_plugins_are_offered_every_text_of_every_block() {
		$blocks = preg_grep( '#^pleat/#', array_keys( WP_Block_Type_Registry::get_instance()->get_all_registered() ) );
		$this->assertContains( 'pleat/panel', $blocks );

		foreach ( $blocks as $block ) {
			$entry   = "//gutenberg-block[@type='$block'][@translate='1']";
			$offered = array_map( 'strval', $this->config()->xpath( "$entry/key/@name" ) );
			if ( $this->config()->xpath( "$entry/xpath[.='//h3']" ) ) {
				$offered[] = 'title';
			}
			$this->assertEqualsCanonicalizing( $this->texts_of( $block ), $offered, "Correct the entry for $block in wpml-config.xml." );
		}
	}

	public function test_translation_plugins_are_offered_every_text_of_every_shortcode() {
		$tags = preg_grep( '/^pleat_/', array_keys( $GLOBALS['shortcode_tags'] ) );
		$this->assertContains( 'pleat_panel', $tags );

		foreach ( $tags as $tag ) {
			$texts   = $this->texts_of( 'pleat/' . strtr( substr( $tag, strlen( 'pleat_' ) ), '_', '-' ) );
			$texts   = array_map( fn( $name ) => strtolower( preg_replace( '/[A-Z]/', '_$0', $name ) ), $texts );
			$offered = array_map( 'strval', $this->config()->xpath( "//shortcode[tag='$tag']//attribute" ) );
			$this->assertEqualsCanonicalizing( $texts, $offered, "Correct the entry for [$tag] in wpml-config.xml." );
		}
	}
}
