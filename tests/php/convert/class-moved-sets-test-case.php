<?php
/**
 * The base of the tests of moving in from FAQ plugins.
 *
 * @package Pleat
 */

namespace Pleat\Tests;

use WP_REST_Response;

/**
 * Each test starts with one question of Ultimate FAQ, and with that plugin gone.
 */
abstract class Moved_Sets_Test_Case extends Convert_Test_Case {
	protected int $question;

	protected function setUp(): void {
		parent::setUp();
		$this->question = publish(
			'Soon.',
			array(
				'post_type'  => 'ufaq',
				'post_title' => 'When?',
			)
		);
	}

	protected function panels(): string {
		return panel( 'When?', array( 'anchor' => 'faq-when' ), paragraph( 'See C:\\new.' ) );
	}

	protected function save_set( array $parameters = array() ): WP_REST_Response {
		$source = array(
			'id'       => $this->question,
			'type'     => 'ufaq',
			'slug'     => 'when',
			'modified' => '2024-01-01 10:00:00',
			'anchor'   => 'faq-when',
		);
		return rest(
			'POST',
			'/pleat/v1/convert/sets',
			$parameters + array(
				'key'     => 'ufaq-3',
				'title'   => 'Shipping \\ <b>"fast"</b>',
				'status'  => 'publish',
				'content' => $this->panels(),
				'sources' => array( $source ),
			)
		);
	}

	protected function add_set( array $parameters = array() ): int {
		$response = $this->save_set( $parameters );
		$this->assert_done( $response );
		return $response->get_data()['id'];
	}

	protected function showing( int $set ): string {
		return accordion( array(), block( 'block', array( 'ref' => $set ) ) );
	}
}
