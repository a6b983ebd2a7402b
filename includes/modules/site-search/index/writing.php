<?php
/**
 * Brings the index up to date with one post.
 *
 * @package Pleat
 */

namespace Pleat;

use Throwable;
use WP_Post;

defined( 'ABSPATH' ) || exit;

// Longer texts are cut, in characters. A cell of a spreadsheet holds little more than such an answer.
const MAX_ANSWER_LENGTH = 32000;
const MAX_FIELD_LENGTH  = 5000;

// If a saved pattern is in the answers of more posts than this, they are read by cron.
const MAX_POSTS_PER_SAVE = 20;

// Content with none of these has no question and shows none.
const QUESTION_MARKERS = array( 'wp:pleat/', '[pleat_', 'wp:block ' );

/**
 * Runs when a post has been saved or deleted.
 *
 * @param int|string   $post_id As the action gives it.
 * @param WP_Post|null $post    The post, which another plugin may have saved again since.
 */
function follow_post( $post_id, $post = null ): void {
	$type = $post->post_type ?? '';
	if ( 'revision' === $type ) {
		return;
	}

	try {
		index_post( (int) $post_id );

		$showing = $post && 'wp_block' === $type ? array_keys( posts_with_reference( PATTERN_IN_ANSWER, $post ) ) : array();
		if ( count( $showing ) > MAX_POSTS_PER_SAVE ) {
			restart_index();
		} else {
			array_map( __NAMESPACE__ . '\index_post', $showing );
		}
	} catch ( Throwable $error ) {
		// The save must go on. The next batch makes any table that is missing, and catches up with this post.
		restart_index();
	}
}

/**
 * A type that this request does not know may be public on another site of the network, or once its plugin is back.
 */
function belongs_in_index( WP_Post $post ): bool {
	return 'publish' === $post->post_status
		&& '' === $post->post_password
		&& ( 'wp_block' === $post->post_type || ! post_type_exists( $post->post_type ) || is_post_type_viewable( $post->post_type ) )
		&& array_filter( QUESTION_MARKERS, fn( string $marker ): bool => str_contains( $post->post_content, $marker ) );
}

/**
 * A post that cannot be read keeps its rows, and is marked as unread for the Questions screen.
 *
 * @throws Index_Error If the database fails.
 */
function index_post( int $post_id ): void {
	// The cache may be older than an importer's SQL, and would fill up with a batch's posts.
	$row  = index_rows( 'SELECT * FROM %i WHERE ID = %d', $GLOBALS['wpdb']->posts, $post_id )[0] ?? null;
	$post = $row ? new WP_Post( (object) $row ) : null;
	if ( ! $post || ! belongs_in_index( $post ) ) {
		index_query( 'DELETE FROM %i WHERE post_id = %d', questions_table(), $post_id );
		index_query( 'DELETE FROM %i WHERE post_id = %d', references_table(), $post_id );
		return;
	}

	// The mark comes first, so that it also stays after a fatal error.
	add_references( $post_id, array( array( IS_UNREAD, '' ) ) );
	try {
		$reader = new Question_Reader( $post->post_content );
		store_questions( $post, $reader->questions() );
	} catch ( Throwable $error ) {
		if ( missing_tables() ) {
			throw new Index_Error( $error->getMessage() ); // phpcs:ignore WordPress.Security.EscapeOutput.ExceptionNotEscaped -- The screen escapes it.
		}
		return;
	}

	index_query( 'DELETE FROM %i WHERE post_id = %d', references_table(), $post_id );
	add_references( $post_id, $reader->references() );
}

/**
 * @param array<array{ string, string }> $references The kind and the pattern of each.
 */
function add_references( int $post_id, array $references ): void {
	$row = fn( array $reference ): array => array(
		'post_id' => $post_id,
		'kind'    => $reference[0],
		'pattern' => $reference[1],
	);
	write_rows( references_table(), array_map( $row, $references ) );
}

/**
 * A question keeps its date for as long as the post has one with the same title and answer.
 *
 * @param array<array<string, mixed>> $questions From `Question_Reader`.
 */
function store_questions( WP_Post $post, array $questions ): void {
	$old   = index_rows( 'SELECT * FROM %i WHERE post_id = %d ORDER BY position', questions_table(), $post->ID );
	$dates = array();
	foreach ( $old as $row ) {
		$dates[ $row['answer_hash'] . $row['title'] ][] = $row['changed_gmt'];
	}

	$modified = '0000-00-00 00:00:00' === $post->post_modified_gmt ? get_gmt_from_date( $post->post_modified ) : $post->post_modified_gmt;
	$rows     = array();
	$is_same  = count( $old ) === count( $questions );
	foreach ( $questions as $index => $question ) {
		$row  = question_row( $question ) + array( 'post_id' => $post->ID );
		$same = $row['answer_hash'] . $row['title'];

		$row['changed_gmt'] = empty( $dates[ $same ] ) ? $modified : array_shift( $dates[ $same ] );
		$rows[]             = $row;
		$is_same            = $is_same && ! array_diff_assoc( $row, $old[ $index ] );
	}

	if ( ! $is_same ) {
		write_rows( questions_table(), $rows );
		index_query( 'DELETE FROM %i WHERE post_id = %d AND position NOT IN (' . id_list( array_column( $questions, 'position' ) ) . ')', questions_table(), $post->ID );
	}
}

/**
 * @param array<string, mixed> $question From `Question_Reader`.
 * @return array<string, int|string>
 */
function question_row( array $question ): array {
	$lines = fn( array $texts ): string => implode( "\n", array_map( __NAMESPACE__ . '\on_one_line', $texts ) );
	$texts = array(
		'title'    => cut_for_column( $question['title'] ),
		'keywords' => cut_for_column( $lines( $question['keywords'] ) ),
		'details'  => cut_for_column( $question['details'] ),
		'answer'   => cut_for_column( answer_text( $question['answer_html'] ), MAX_ANSWER_LENGTH ),
	);

	return $texts + array(
		'position'    => $question['position'],
		'topics'      => cut_for_column( $lines( $question['topics'] ) ),
		// Without its top bit, the number is the same on 32-bit PHP.
		'checksum'    => crc32( implode( "\0", $texts ) ) & 0x7fffffff,
		'title_hash'  => title_hash( $question['title'] ),
		'answer_hash' => answer_hash( $question['answer_html'] ),
	);
}

function cut_for_column( string $text, int $length = MAX_FIELD_LENGTH ): string {
	return to_column( shortened( $text, $length ) );
}

/**
 * Writes rows a few at a time, since a database limits the length of a query.
 *
 * @param array<array<string, int|string>> $rows Each with the same columns in the same order.
 */
function write_rows( string $table, array $rows ): void {
	foreach ( array_chunk( $rows, 25 ) as $chunk ) {
		$columns = implode( ', ', array_keys( $chunk[0] ) );
		$tuple   = '(' . implode( ', ', array_fill( 0, count( $chunk[0] ), '%s' ) ) . ')';
		$tuples  = implode( ', ', array_fill( 0, count( $chunk ), $tuple ) );
		index_query( "REPLACE INTO %i ( $columns ) VALUES $tuples", $table, ...array_merge( ...array_map( 'array_values', $chunk ) ) );
	}
}
