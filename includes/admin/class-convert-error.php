<?php
/**
 * The error that the Tools screen's routes answer with.
 *
 * @package Pleat
 */

namespace Pleat;

use Exception;
use WP_Error;

defined( 'ABSPATH' ) || exit;

/**
 * Its message is translated plain text, which the screen shows beside the item.
 */
final class Convert_Error extends Exception {
	/** The item is as it was, for a cause that is no fault of the server. */
	public const SKIPPED = 'pleat_skipped';

	/** The write went wrong. */
	public const NOT_SAVED = 'pleat_not_saved';

	/** The write went wrong, and so did putting the item back. */
	public const NOT_PUT_BACK = 'pleat_not_put_back';

	public const DATABASE = 'pleat_database_error';

	public string $kind;

	private function __construct( string $kind, string $message, int $status = 500 ) {
		parent::__construct( $message, $status );
		$this->kind = $kind;
	}

	public static function skipped( string $cause, int $status = 409 ): self {
		return new self( self::SKIPPED, $cause, $status );
	}

	public static function gone(): self {
		return self::skipped( __( 'It no longer exists.', 'pleat' ), 404 );
	}

	public static function changed_since_scan(): self {
		return self::skipped( __( 'It has changed since the scan. Scan again.', 'pleat' ) );
	}

	public static function unstorable(): self {
		return self::skipped( __( 'It has characters that this database cannot store. Ask your host to change its tables to utf8mb4.', 'pleat' ) );
	}

	public static function not_saved( string $cause ): self {
		return new self( self::NOT_SAVED, $cause );
	}

	public static function not_put_back(): self {
		return new self( self::NOT_PUT_BACK, __( 'It was not saved as intended, and could not be put back. Its copy is safe: check the item, and undo it.', 'pleat' ) );
	}

	public static function database(): self {
		return new self( self::DATABASE, __( 'The database answered with an error. The server’s error log may say more.', 'pleat' ) );
	}

	public function to_wp_error(): WP_Error {
		return new WP_Error( $this->kind, $this->getMessage(), array( 'status' => $this->getCode() ) );
	}
}
