<?php
/**
 * Keeps the patterns that a shortcode or a rule is rendering, so that one which holds itself ends.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

final class Rendering_Patterns {
	/** @var array<int, bool> Whether each pattern came by rule, by its id. */
	private static array $patterns = array();

	/**
	 * @param callable(): string $render Renders the pattern, unless it is rendering already.
	 */
	public static function render( int $id, bool $is_by_rule, callable $render ): string {
		if ( self::has( $id ) ) {
			return '';
		}

		self::$patterns[ $id ] = $is_by_rule;
		try {
			return $render();
		} finally {
			unset( self::$patterns[ $id ] );
		}
	}

	public static function has( int $id ): bool {
		return isset( self::$patterns[ $id ] );
	}

	public static function has_any(): bool {
		return (bool) self::$patterns;
	}

	public static function has_any_by_rule(): bool {
		return in_array( true, self::$patterns, true );
	}
}
