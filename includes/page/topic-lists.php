<?php
/**
 * Gives a Radio Group or Listbox the topics of its accordion.
 *
 * The field usually renders before the panels, whose topics may come from a
 * Query Loop or a pattern. So it stands between two comments, and is written
 * once they have reported. The page arrives complete, and nothing moves.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

// The comment holds the field's id, which keeps its claim while the list is empty.
const LIST_START = '<!--pleat-topics id="';
const LIST_END   = '<!--/pleat-topics-->';

/**
 * @param string                              $field_id From `claim_id()`.
 * @param string|null                         $target   The accordion's anchor, or null for the enclosing one.
 * @param callable(string[], ?string): string $render   Writes the field, given the topics and the target, which may have changed.
 */
function topic_list_html( string $field_id, ?string $target, callable $render ): string {
	$page = page();
	$list = new Topic_List( $target, $render );

	$page->topic_lists[ $page->ids->claim_of( $field_id ) ] = $list;
	if ( $page->accordion ) {
		$page->accordion->has_topic_list = true;
	}

	$accordion = $list->accordion();
	return LIST_START . "$field_id\"-->" . ( $accordion ? $list->rewrite( $page->topics_in( $accordion ) ) : '' ) . LIST_END;
}

/**
 * Writes an accordion's own fields at once, so that its HTML is whole for a plugin that caches it.
 */
function fill_topic_lists( string $html ): string {
	return map_topic_lists(
		$html,
		function ( Topic_List $list, string $written, string $start ): string {
			$accordion = $list->accordion();
			return $start . ( ( $accordion ? $list->rewrite( page()->topics_in( $accordion ) ) : null ) ?? $written ) . LIST_END;
		}
	);
}

/**
 * Writes each list for the panels that are left, and takes its comments away.
 */
function finish_topic_lists( string $html ): string {
	return map_topic_lists(
		$html,
		function ( Topic_List $list, string $written, string $start ): string {
			$accordion = $list->accordion();
			$topics    = $accordion ? page()->topics_in( $accordion ) : topics_further_down( $list->target );
			$new       = $list->rewrite( $topics );
			if ( null !== $new ) {
				// It has missed the filter that curls the quotes in the rest of the post.
				$written = doing_filter( 'the_content' ) && has_filter( 'the_content', 'wptexturize' ) ? wptexturize( $new ) : $new;
			}
			return $accordion || $topics ? $written : $start . $written . LIST_END;
		}
	);
}

/**
 * @param callable(Topic_List, string, string): string $replace Given a list, what stands between its comments, and the first of them.
 */
function map_topic_lists( string $html, callable $replace ): string {
	$page = page();
	if ( ! $page->topic_lists ) {
		return $html;
	}

	$pieces = explode( LIST_START, $html );
	$result = array_shift( $pieces );
	foreach ( $pieces as $piece ) {
		$id    = (string) strstr( $piece, '"-->', true );
		$list  = $page->topic_lists[ (int) $page->ids->claim_of( $id ) ] ?? null;
		$parts = explode( LIST_END, (string) substr( $piece, strlen( "$id\"-->" ) ), 2 );

		$result .= $list && isset( $parts[1] ) ? $replace( $list, $parts[0], LIST_START . "$id\"-->" ) . $parts[1] : LIST_START . $piece;
	}
	return $result;
}
