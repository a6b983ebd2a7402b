<?php
/**
 * The base of the tests that need the index's tables.
 *
 * @package Pleat
 */

namespace Pleat\Tests;

use function Pleat\create_missing_tables;
use function Pleat\index_query;
use function Pleat\index_rows;
use function Pleat\load_module;
use function Pleat\questions_table;
use function Pleat\references_table;

/**
 * The tables are made ahead, since on MariaDB making one ends a test's transaction.
 * They are empty, and the site has no index until the test starts one.
 */
abstract class Index_Test_Case extends Test_Case {
	public static function setUpBeforeClass(): void {
		load_module( 'site-search' );
		if ( static::USES_TRANSACTION ) {
			create_missing_tables();
		}
	}

	public static function tearDownAfterClass(): void {
		self::drop_tables();
	}

	protected function tearDown(): void {
		parent::tearDown();
		if ( ! static::USES_TRANSACTION ) {
			self::drop_tables();
		}
	}

	protected static function drop_tables(): void {
		index_query( 'DROP TABLE IF EXISTS %i', questions_table() );
		index_query( 'DROP TABLE IF EXISTS %i', references_table() );
	}

	/**
	 * @return array[] Every question of the index, in the order of their posts.
	 */
	protected static function questions(): array {
		return array_map( 'Pleat\question_from_row', index_rows( 'SELECT * FROM %i ORDER BY post_id, position', questions_table() ) );
	}

	protected static function titles(): array {
		return array_column( self::questions(), 'title' );
	}
}
