<?php
/**
 * The files of the site's search, which `load_module( 'site-search' )` loads.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

load_module( 'shared-questions' );

require_once __DIR__ . '/answers/block-themes.php';
require_once __DIR__ . '/answers/block.php';
require_once __DIR__ . '/answers/class-answer-finder.php';
require_once __DIR__ . '/answers/class-answer.php';
require_once __DIR__ . '/answers/class-classic-placement.php';
require_once __DIR__ . '/answers/class-element-reader.php';
require_once __DIR__ . '/answers/class-panel-picker.php';
require_once __DIR__ . '/answers/own-loop.php';
require_once __DIR__ . '/answers/relocate.php';
require_once __DIR__ . '/answers/route.php';
require_once __DIR__ . '/answers/visible.php';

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

require_once __DIR__ . '/ranking/class-corpus.php';
require_once __DIR__ . '/ranking/class-ranking.php';
require_once __DIR__ . '/ranking/class-site-ranking.php';
require_once __DIR__ . '/ranking/class-term.php';
require_once __DIR__ . '/ranking/class-vocabulary.php';
require_once __DIR__ . '/ranking/fold.php';
require_once __DIR__ . '/ranking/guess.php';
require_once __DIR__ . '/ranking/query.php';
require_once __DIR__ . '/ranking/stored-words.php';
require_once __DIR__ . '/ranking/text.php';
require_once __DIR__ . '/ranking/word-list.php';

require_once __DIR__ . '/search-field.php';
