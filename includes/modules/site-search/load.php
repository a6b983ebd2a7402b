<?php
/**
 * The files of the site's search, which `load_module( 'site-search' )` loads.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

require_once __DIR__ . '/index/answer-text.php';
require_once __DIR__ . '/index/building.php';
require_once __DIR__ . '/index/class-index-error.php';
require_once __DIR__ . '/index/class-page-anchors.php';
require_once __DIR__ . '/index/class-question-reader.php';
require_once __DIR__ . '/index/links.php';
require_once __DIR__ . '/index/places.php';
require_once __DIR__ . '/index/stored-blocks.php';
require_once __DIR__ . '/index/tables.php';
require_once __DIR__ . '/index/writing.php';
