<?php
/**
 * Lets one PHP process stand in for many requests.
 *
 * @package Pleat
 */

namespace Pleat\Tests;

use ReflectionClass;
use ReflectionProperty;
use wpdb;

/**
 * What WordPress and Pleat keep in memory: globals, static properties, and every
 * object that these lead to. That covers hooks, registries and enqueued assets,
 * but not the static variables of functions, which PHP gives no way to set.
 */
final class Snapshot {
	private array $globals = array();

	/** @var array<array{ReflectionProperty, mixed}> */
	private array $statics = array();

	/** @var array<int, array{object, array}> */
	private array $objects = array();

	public function __construct() {
		foreach ( self::global_names() as $name ) {
			$this->globals[ $name ] = $GLOBALS[ $name ];
		}
		foreach ( preg_grep( '/^(WP_|Pleat\\\\(?!Tests))(?!SQLite|MySQL|PDO)/', get_declared_classes() ) as $class ) {
			foreach ( ( new ReflectionClass( $class ) )->getProperties( ReflectionProperty::IS_STATIC ) as $property ) {
				if ( self::unlock( $property )->isInitialized() ) {
					$this->statics[] = array( $property, $property->getValue() );
				}
			}
		}
		$this->remember_objects_in( array( $this->globals, array_column( $this->statics, 1 ) ) );
	}

	public function restore(): void {
		foreach ( array_diff( self::global_names(), array_keys( $this->globals ) ) as $name ) {
			unset( $GLOBALS[ $name ] );
		}
		foreach ( $this->globals as $name => $value ) {
			$GLOBALS[ $name ] = $value;
		}
		foreach ( $this->statics as list( $property, $value ) ) {
			$property->setValue( null, $value );
		}
		foreach ( $this->objects as list( $object, $properties ) ) {
			if ( get_mangled_object_vars( $object ) !== $properties ) {
				self::set_properties( $object, $properties );
			}
		}

		// The database may have changed since. The other two are static variables, which decide the image to load first.
		wp_cache_flush();
		wp_increase_content_media_count( -wp_increase_content_media_count( 0 ) );
		wp_high_priority_element_flag( true );
	}

	/**
	 * PHPUnit's globals start with two underscores, and database errors must outlast a visit to be reported.
	 */
	private static function global_names(): array {
		return preg_grep( '/^(GLOBALS$|EZSQL_ERROR$|__)/', array_keys( $GLOBALS ), PREG_GREP_INVERT );
	}

	private function remember_objects_in( array $values ): void {
		foreach ( $values as $value ) {
			if ( is_array( $value ) ) {
				$this->remember_objects_in( $value );
			} elseif ( is_object( $value ) && ! $value instanceof wpdb && ! $value instanceof Test_Case && ! isset( $this->objects[ spl_object_id( $value ) ] ) ) {
				$this->objects[ spl_object_id( $value ) ] = array( $value, get_mangled_object_vars( $value ) );
				$this->remember_objects_in( get_mangled_object_vars( $value ) );
			}
		}
	}

	/**
	 * A private property's key is "\0Class\0name", and a protected one's "\0*\0name".
	 */
	private static function set_properties( object $target, array $properties ): void {
		foreach ( array_keys( array_diff_key( get_object_vars( $target ), $properties ) ) as $name ) {
			unset( $target->$name );
		}
		foreach ( $properties as $key => $value ) {
			$parts = explode( "\0", $key );
			if ( 1 === count( $parts ) ) {
				$target->$key = $value;
			} else {
				self::unlock( new ReflectionProperty( '*' === $parts[1] ? $target : $parts[1], $parts[2] ) )->setValue( $target, $value );
			}
		}
	}

	private static function unlock( ReflectionProperty $property ): ReflectionProperty {
		if ( PHP_VERSION_ID < 80100 ) {
			$property->setAccessible( true );
		}
		return $property;
	}
}
