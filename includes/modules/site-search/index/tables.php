<?php
/**
 * The index's two tables, and the queries on them.
 *
 * A question is filed under the post or synced pattern that stores it. The second table says which
 * posts show which patterns, so an edit of a pattern on 200 pages rewrites the rows of one post.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

// The kinds of row in the table of references. A post can:
const USES_PATTERN      = 'pattern'; // Show a pattern, by its ID or slug.
const PATTERN_IN_ANSWER = 'answer';  // Have a pattern's text in an answer.
const USES_RELATED      = 'related'; // Show the sets whose rules match it.
const IS_UNREAD         = 'unread';  // Have failed to be read.

/**
 * The names of both tables are also in uninstall.php.
 */
function questions_table(): string {
	return $GLOBALS['wpdb']->prefix . 'pleat_questions';
}

function references_table(): string {
	return $GLOBALS['wpdb']->prefix . 'pleat_references';
}

/**
 * @param string[] $tables Those of the site that is being deleted, which is the current one.
 * @return string[]
 */
function add_index_to_dropped_tables( array $tables ): array {
	return array_merge( $tables, array( questions_table(), references_table() ) );
}

/**
 * @return array<string, string> The columns and keys of each table that the database lacks, by its name.
 */
function missing_tables(): array {
	$tables = array(
		questions_table()  => '
			id bigint(20) unsigned NOT NULL AUTO_INCREMENT,
			post_id bigint(20) unsigned NOT NULL,
			position int(10) unsigned NOT NULL,
			title text NOT NULL,
			keywords text NOT NULL,
			details text NOT NULL,
			answer mediumtext NOT NULL,
			topics text NOT NULL,
			checksum int(10) unsigned NOT NULL,
			title_hash char(32) NOT NULL,
			answer_hash char(32) NOT NULL,
			changed_gmt datetime NOT NULL,
			PRIMARY KEY (id),
			UNIQUE KEY position (post_id, position),
			KEY checksum (post_id, checksum),
			KEY wording (title_hash, answer_hash, post_id)',
		references_table() => '
			post_id bigint(20) unsigned NOT NULL,
			kind varchar(10) NOT NULL,
			pattern varchar(200) NOT NULL,
			KEY post_id (post_id),
			KEY pattern (kind, pattern(100))',
	);

	$is_missing = fn( string $name ): bool => ! index_rows( 'SHOW TABLES LIKE %s', $GLOBALS['wpdb']->esc_like( $name ) );
	return array_filter( $tables, $is_missing, ARRAY_FILTER_USE_KEY );
}

/**
 * @return bool Whether any was missing.
 */
function create_missing_tables(): bool {
	$missing = missing_tables();
	foreach ( $missing as $name => $columns ) {
		index_query( "CREATE TABLE IF NOT EXISTS %i ( $columns ) " . $GLOBALS['wpdb']->get_charset_collate(), $name );
	}
	return (bool) $missing;
}

/**
 * Drops a table that the database has but cannot read, so that the next batch makes it anew.
 */
function drop_broken_tables(): void {
	foreach ( array( questions_table(), references_table() ) as $table ) {
		try {
			index_query( 'SELECT COUNT( DISTINCT post_id ) FROM %i', $table );
		} catch ( Index_Error $error ) {
			index_query( 'DROP TABLE IF EXISTS %i', $table );
		}
	}
}

/**
 * Runs a query, and prints nothing if it fails.
 *
 * @param string     $sql       With placeholders as for `$wpdb->prepare()`, or prepared already.
 * @param int|string ...$values The values of the placeholders.
 * @return int The number of rows that it found or changed.
 * @throws Index_Error If it fails.
 */
function index_query( string $sql, ...$values ): int {
	global $wpdb;

	$was_suppressing = $wpdb->suppress_errors();
	try {
		$result = $wpdb->query( $values ? $wpdb->prepare( $sql, $values ) : $sql ); // phpcs:ignore WordPress.DB.PreparedSQL.NotPrepared -- The SQL is the caller's literal text.
	} finally {
		$wpdb->suppress_errors( $was_suppressing );
	}

	if ( false === $result ) {
		throw new Index_Error( $wpdb->last_error ); // phpcs:ignore WordPress.Security.EscapeOutput.ExceptionNotEscaped -- The screen escapes it.
	}
	return (int) $result;
}

/**
 * @param string     $sql       As for `index_query()`.
 * @param int|string ...$values The values of the placeholders.
 * @return array<int, array<string, string>>
 */
function index_rows( string $sql, ...$values ): array {
	index_query( $sql, ...$values );
	return array_map( 'get_object_vars', (array) $GLOBALS['wpdb']->last_result );
}

/**
 * @param string     $sql       As for `index_query()`.
 * @param int|string ...$values The values of the placeholders.
 * @return int[] The first column of each row.
 */
function index_numbers( string $sql, ...$values ): array {
	return array_map( fn( array $row ): int => (int) reset( $row ), index_rows( $sql, ...$values ) );
}

/**
 * @param int[] $ids Any number of them.
 * @return string What goes in the brackets of `IN ()`, where an empty list would be an error.
 */
function id_list( array $ids ): string {
	return $ids ? implode( ',', array_map( 'intval', $ids ) ) : '0';
}

/**
 * Writes emoji and other characters of four bytes as entities, since a utf8mb3 database refuses them.
 */
function to_column( string $text ): string {
	return (string) preg_replace_callback(
		'/[\x{10000}-\x{10FFFF}]/u',
		function ( array $found ): string {
			$bytes = array_map( 'ord', str_split( $found[0] ) );
			return '&#' . ( ( $bytes[0] & 7 ) << 18 | ( $bytes[1] & 63 ) << 12 | ( $bytes[2] & 63 ) << 6 | $bytes[3] & 63 ) . ';';
		},
		stored_text( valid_utf8( $text ) )
	);
}

function from_column( string $stored ): string {
	return html_entity_decode( $stored, ENT_NOQUOTES, 'UTF-8' );
}

/**
 * @param array<string, string> $row All columns of a row of the table of questions.
 * @return array{ id: int, post_id: int, position: int, title: string, details: string, answer: string, keywords: string[], topics: string[], changed_gmt: string }
 */
function question_from_row( array $row ): array {
	$list = fn( string $lines ): array => '' === $lines ? array() : explode( "\n", from_column( $lines ) );
	return array(
		'id'          => (int) $row['id'],
		'post_id'     => (int) $row['post_id'],
		'position'    => (int) $row['position'],
		'title'       => from_column( $row['title'] ),
		'details'     => from_column( $row['details'] ),
		'answer'      => from_column( $row['answer'] ),
		'keywords'    => $list( $row['keywords'] ),
		'topics'      => $list( $row['topics'] ),
		'changed_gmt' => $row['changed_gmt'],
	);
}

/**
 * @param int[] $ids In the order that is wanted.
 * @return list<array{ id: int, post_id: int, position: int, title: string, details: string, answer: string, keywords: string[], topics: string[], changed_gmt: string }>
 */
function get_questions( array $ids ): array {
	$rows = array_column( index_rows( 'SELECT * FROM %i WHERE id IN (' . id_list( $ids ) . ')', questions_table() ), null, 'id' );
	return array_map( __NAMESPACE__ . '\question_from_row', array_values( wp_array_slice_assoc( $rows, $ids ) ) );
}
