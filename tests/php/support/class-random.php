<?php
/**
 * Generates input for tests.
 *
 * @package Pleat
 */

namespace Pleat\Tests;

/**
 * A seed gives the same values on any PHP, whatever else draws random numbers meanwhile.
 */
final class Random {
	/** Latin, combining marks, Arabic, Devanagari, spaces and direction marks, Chinese, and emoji. */
	private const CODE_POINTS = array( array( 0x20, 0x7e ), array( 0x20, 0x7e ), array( 0xa0, 0x24f ), array( 0x300, 0x36f ), array( 0x600, 0x6ff ), array( 0x900, 0x97f ), array( 0x2000, 0x206f ), array( 0x4e00, 0x9fff ), array( 0x1f300, 0x1f64f ) );

	private int $seed;

	private int $draws = 0;

	public function __construct( int $seed ) {
		$this->seed = $seed;
	}

	public function integer( int $min, int $max ): int {
		return $min + hexdec( substr( md5( $this->seed . '/' . ( ++$this->draws ) ), 0, 7 ) ) % ( $max - $min + 1 );
	}

	public function pick( ...$choices ) {
		return $choices[ $this->integer( 0, count( $choices ) - 1 ) ];
	}

	public function list( int $max_length, callable $item ): array {
		return array_map( fn() => $item(), array_fill( 0, $this->integer( 0, $max_length ), null ) );
	}

	/**
	 * Up to six of the keys, each with a value.
	 */
	public function map( array $keys, callable $value ): array {
		return array_map( fn() => $value(), array_flip( $this->list( 6, fn() => $this->pick( ...$keys ) ) ) );
	}

	public function text( int $max_length ): string {
		return implode( $this->list( $max_length, fn() => mb_chr( $this->integer( ...$this->pick( ...self::CODE_POINTS ) ) ) ) );
	}

	/**
	 * Anything that JSON can hold.
	 */
	public function json( int $max_depth ) {
		$inner = fn() => $this->json( $max_depth - 1 );
		$kinds = array(
			fn() => $this->pick( null, true, false ),
			fn() => $this->integer( -999, 999 ) * 10 ** $this->pick( 0, $this->integer( -300, 300 ) ),
			fn() => $this->text( 10 ),
			fn() => $this->list( 4, $inner ),
			fn() => (object) $this->map( array( '', '0', $this->text( 5 ), $this->text( 5 ) ), $inner ),
		);
		return $kinds[ $this->integer( 0, $max_depth ? 4 : 2 ) ]();
	}
}
