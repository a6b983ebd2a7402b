<?php
/**
 * Lists the files of shared questions. A synced pattern that holds bare panels is called a set.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

require_once __DIR__ . '/accordion.php';
require_once __DIR__ . '/anywhere.php';
require_once __DIR__ . '/by-hand.php';
require_once __DIR__ . '/class-rendering-patterns.php';
require_once __DIR__ . '/patterns.php';
require_once __DIR__ . '/related.php';
require_once __DIR__ . '/rules/choices.php';
require_once __DIR__ . '/rules/import.php';
require_once __DIR__ . '/rules/matching.php';
require_once __DIR__ . '/rules/permissions.php';
require_once __DIR__ . '/rules/polylang.php';
require_once __DIR__ . '/rules/storage.php';
require_once __DIR__ . '/woocommerce/edit-screen.php';
require_once __DIR__ . '/woocommerce/tab.php';
