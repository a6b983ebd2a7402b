<?php
/**
 * Moving in from Easy Accordion and Ultimate FAQ. src/convert/faq-plugins/ does the converting.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

require_once __DIR__ . '/faq-page.php';
require_once __DIR__ . '/moved-sets.php';
require_once __DIR__ . '/old-links.php';
require_once __DIR__ . '/other-plugins.php';
require_once __DIR__ . '/pattern-uses.php';
require_once __DIR__ . '/restricted-questions.php';
require_once __DIR__ . '/stored-data.php';
