<?php
/**
 * Several PHP processes write the same items at the same time.
 *
 * @package Pleat
 */

namespace Pleat\Tests;

class Concurrent_Requests_Test extends Convert_Test_Case {
	protected const USES_TRANSACTION = false;

	private const TABS = array( 0, 1, 2 );

	private array $processes = array();
	private array $pipes     = array();

	protected function setUp(): void {
		parent::setUp();
		foreach ( self::TABS as $tab ) {
			// phpcs:ignore WordPress.PHP.DiscouragedPHPFunctions -- Only separate processes run at the same time.
			$this->processes[] = proc_open( array( PHP_BINARY, __DIR__ . '/request-worker.php' ), array( array( 'pipe', 'r' ), array( 'pipe', 'w' ) ), $this->pipes[ $tab ] );
		}
		// An answer shows that a process has loaded WordPress, so all can start together.
		$this->in_every_tab( fn() => array() );
	}

	protected function tearDown(): void {
		array_map( 'proc_close', $this->processes );
		parent::tearDown();
	}

	public function test_tabs_that_convert_different_widgets_lose_none_and_all_can_be_undone() {
		$ids    = array_map( fn() => $this->add_widget(), range( 1, 30 ) );
		$shares = array_chunk( $ids, 10 );
		$before = get_option( 'widget_block' );

		$answers = $this->in_every_tab( fn( $tab ) => array_map( fn( $id ) => $this->convert_request( $id, "New $id" ), $shares[ $tab ] ) );
		$this->assertSame( array( 'done' ), array_unique( array_merge( ...$answers ) ) );
		foreach ( $ids as $id ) {
			$this->assertSame( "New $id", $this->content( $id ) );
		}

		$this->undo_all_in_every_tab();
		$this->assertSame( $before, get_option( 'widget_block' ) );
	}

	public function test_of_tabs_that_convert_one_item_differently_one_wins_and_undo_goes_one_step_back() {
		$ids = array_map( fn( $index ) => $index % 2 ? $this->add_post( 'Oldest' ) : $this->add_widget( 'Oldest' ), range( 1, 12 ) );
		foreach ( $ids as $id ) {
			$this->convert( $id, self::BEFORE, array( 'action' => 'leave' ) );
		}

		foreach ( $ids as $id ) {
			$answers = array_column( $this->in_every_tab( fn( $tab ) => array( $this->convert_request( $id, "Tab $tab" ) ) ), 0 );
			$this->assertSame( array( $this->content( $id ) ), array_map( fn( $tab ) => "Tab $tab", array_keys( $answers, 'done', true ) ) );
		}

		$this->undo_all_in_every_tab();
		foreach ( $ids as $id ) {
			$this->assertSame( self::BEFORE, $this->content( $id ) );
			$this->assert_done( $this->undo( $id ) );
			$this->assertSame( 'Oldest', $this->content( $id ) );
		}
	}

	private function convert_request( string $id, string $content ): array {
		$parameters = array(
			'content' => $content,
			'action'  => 'convert',
			'hash'    => hash( 'sha256', self::BEFORE ),
		);
		return array( "/pleat/v1/convert/items/$id", $parameters );
	}

	private function undo_all_in_every_tab(): void {
		$requests = array_map( fn( $copy ) => array( "/pleat/v1/convert/items/$copy[id]/undo", $copy ), rest( 'GET', '/pleat/v1/convert/copies' )->get_data()['items'] );
		$answers  = $this->in_every_tab( fn( $tab ) => $tab ? $requests : array_reverse( $requests ) );
		$this->assertSame( array( 'done' ), array_unique( array_merge( ...$answers ) ) );
		wp_cache_flush();
	}

	/**
	 * @param callable $requests Returns the requests for a tab, given its number.
	 * @return string[][] Each tab's answers: "done", or the error's message.
	 */
	private function in_every_tab( callable $requests ): array {
		foreach ( self::TABS as $tab ) {
			fwrite( $this->pipes[ $tab ][0], wp_json_encode( $requests( $tab ) ) . "\n" ); // phpcs:ignore WordPress.WP.AlternativeFunctions -- This is a pipe.
		}
		return array_map( fn( $pipes ) => json_decode( fgets( $pipes[1] ), true, 512, JSON_THROW_ON_ERROR ), $this->pipes );
	}
}
