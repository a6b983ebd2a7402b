<?php
/**
 * The error for a query on the index that failed, or a post that is too large to read.
 *
 * @package Pleat
 */

namespace Pleat;

use RuntimeException;

defined( 'ABSPATH' ) || exit;

final class Index_Error extends RuntimeException {}
