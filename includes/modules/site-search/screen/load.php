<?php
/**
 * The files of Tools > Questions, which `load_module( 'site-search/screen' )` loads.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

load_module( 'site-search' );

require_once __DIR__ . '/class-listed-posts.php';
require_once __DIR__ . '/class-question-query.php';
require_once __DIR__ . '/class-questions-list-table.php';
require_once __DIR__ . '/csv.php';
require_once __DIR__ . '/requests.php';
require_once __DIR__ . '/screen.php';
