<?php
/**
 * Keeps the word lists of the index's questions, so that a search need not read every answer.
 *
 * The questions are dealt into parts by their posts, and each part's list is an option. A list notes which rows it was
 * made from, and the first search after those have changed makes it again. So a save has nothing to do here.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

// This is also in uninstall.php.
const WORD_LIST_OPTION = 'pleat_search_words_';

// Raise this when `word_list_of()` or `fold()` changes.
const WORD_LIST_VERSION = 2;

// Larger parts are quicker to search, and slower to make again.
const QUESTIONS_IN_PART = 1000;

/**
 * @return list<array{ words: array{ string, string }, signed: array{ string, string }, lengths: int[], ids: int[] }>
 *         Each is from `word_list_of()`, with its entries' ids in the index.
 * @throws Index_Error If the index cannot be read.
 */
function site_word_lists(): array {
	// An odd number, since revisions often leave the posts only even IDs.
	$count  = intdiv( index_numbers( 'SELECT COUNT(*) FROM %i', questions_table() )[0], QUESTIONS_IN_PART ) | 1;
	$states = index_rows( 'SELECT post_id %% %d AS part, COUNT(*) AS questions, SUM(id) AS ids, SUM(checksum) AS checksums FROM %i GROUP BY part ORDER BY part', $count, questions_table() );
	wp_prime_option_caches( array_map( fn( array $state ): string => WORD_LIST_OPTION . $state['part'], $states ) );

	$lists = array();
	foreach ( $states as $state ) {
		$option = WORD_LIST_OPTION . $state['part'];
		$source = WORD_LIST_VERSION . ' ' . implode( ' ', $state );
		$list   = get_option( $option );
		if ( ! is_array( $list ) || ( $list['source'] ?? null ) !== $source ) {
			$list = array( 'source' => $source ) + read_word_list( (int) $state['part'], $count );
			update_option( $option, $list, false );
		}
		$lists[] = array(
			'words'   => array( from_column( $list['words'][0] ), $list['words'][1] ),
			'signed'  => array( from_column( $list['signed'][0] ), $list['signed'][1] ),
			'lengths' => $list['lengths'],
			'ids'     => $list['ids'],
		);
	}
	return $lists;
}

/**
 * @param int $part  From zero.
 * @param int $count The number of parts.
 * @return array<string, mixed> The list as it is stored.
 */
function read_word_list( int $part, int $count ): array {
	$rows = index_rows( 'SELECT id, title, keywords, details, answer FROM %i WHERE post_id %% %d = %d ORDER BY post_id, position', questions_table(), $count, $part );
	$list = word_list_of(
		array_map(
			fn( array $row ): array => array(
				'title'    => from_column( $row['title'] ),
				'keywords' => from_column( $row['keywords'] ),
				'content'  => trim( from_column( "{$row['details']} {$row['answer']}" ) ),
			),
			array_values( $rows )
		)
	);

	$list['words'][0]  = to_column( $list['words'][0] );
	$list['signed'][0] = to_column( $list['signed'][0] );
	return $list + array( 'ids' => array_map( 'intval', array_column( $rows, 'id' ) ) );
}

/**
 * Throws the lists away, and makes those that are needed, so that the first visitor does not wait for them.
 */
function renew_word_lists(): void {
	global $wpdb;

	$rows = index_rows( 'SELECT option_name FROM %i WHERE option_name LIKE %s', $wpdb->options, $wpdb->esc_like( WORD_LIST_OPTION ) . '%' );
	array_map( 'delete_option', array_column( $rows, 'option_name' ) );
	if ( is_site_search_on() ) {
		site_word_lists();
	}
}
