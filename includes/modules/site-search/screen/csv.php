<?php
/**
 * Exports the questions on the screen as CSV, in the dialect of src/authoring/tables/csv.ts.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

/**
 * @param string[] $cells Plain text.
 */
function csv_line( array $cells ): string {
	// Excel expects semicolons where the locale has a decimal comma.
	$delimiter = ',' === $GLOBALS['wp_locale']->number_format['decimal_point'] ? ';' : ',';
	return implode( $delimiter, array_map( __NAMESPACE__ . '\csv_cell', $cells ) ) . "\r\n";
}

function csv_cell( string $text ): string {
	// A spreadsheet runs a cell that starts like a formula, unless an apostrophe comes first.
	$cell = preg_match( "/^'*[=+\-@\t\r]/", $text ) ? "'$text" : $text;

	// Opened with the other delimiter, a bare cell could be cut where a formula starts.
	return $cell === $text && false === strpbrk( $cell, ",;\t\"\r\n" ) ? $cell : '"' . str_replace( '"', '""', $cell ) . '"';
}

/**
 * @param int[] $ids The questions, in order.
 * @return string The file. It starts with the BOM, which Excel needs to recognise UTF-8.
 */
function questions_csv( Listed_Posts $listed, array $ids ): string {
	$csv = "\u{FEFF}" . csv_line(
		array(
			_x( 'Question', 'column header', 'pleat' ),
			_x( 'Answer', 'column header', 'pleat' ),
			__( 'Topics', 'pleat' ),
			_x( 'Page', 'column header', 'pleat' ),
			_x( 'Link', 'column header', 'pleat' ),
			_x( 'Shared questions', 'column header', 'pleat' ),
			__( 'Last change', 'pleat' ),
		)
	);

	foreach ( array_chunk( $ids, 500 ) as $chunk ) {
		foreach ( get_questions( $chunk ) as $question ) {
			$place = $listed->place_of( $question['post_id'] );
			$csv  .= csv_line(
				array(
					$question['title'],
					$question['answer'],
					implode( ', ', $question['topics'] ),
					$place['title'] ?? '',
					$place['links'][ $question['position'] ] ?? '',
					$listed->patterns()[ $question['post_id'] ] ?? '',
					get_date_from_gmt( $question['changed_gmt'], 'Y-m-d H:i' ),
				)
			);
		}
		release_cached_posts();
	}
	return $csv;
}
