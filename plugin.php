<?php
/**
 * Plugin Name:       Pleat
 * Description:       An accessible accordion that is a pleasure to write and never keeps a visitor from the answer.
 * Version:           1.0.0
 * Requires at least: 6.8
 * Requires PHP:      7.4
 * Author:            Pleat contributors
 * License:           GPL-2.0-or-later
 * License URI:       https://www.gnu.org/licenses/gpl-2.0.html
 * Text Domain:       pleat
 * Domain Path:       /languages
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

const PLUGIN_FILE = __FILE__;
const PLUGIN_DIR  = __DIR__;

require_once __DIR__ . '/includes/accordion.php';
require_once __DIR__ . '/includes/api.php';
require_once __DIR__ . '/includes/assets.php';
require_once __DIR__ . '/includes/attributes.php';
require_once __DIR__ . '/includes/bindings.php';
require_once __DIR__ . '/includes/blocks.php';
require_once __DIR__ . '/includes/choice.php';
require_once __DIR__ . '/includes/class-group.php';
require_once __DIR__ . '/includes/design.php';
require_once __DIR__ . '/includes/disclosure.php';
require_once __DIR__ . '/includes/field.php';
require_once __DIR__ . '/includes/first-topic.php';
require_once __DIR__ . '/includes/html.php';
require_once __DIR__ . '/includes/ids.php';
require_once __DIR__ . '/includes/items.php';
require_once __DIR__ . '/includes/listbox.php';
require_once __DIR__ . '/includes/media.php';
require_once __DIR__ . '/includes/options.php';
require_once __DIR__ . '/includes/panel.php';
require_once __DIR__ . '/includes/patterns.php';
require_once __DIR__ . '/includes/plain.php';
require_once __DIR__ . '/includes/questions.php';
require_once __DIR__ . '/includes/radio-group.php';
require_once __DIR__ . '/includes/read-more.php';
require_once __DIR__ . '/includes/schema.php';
require_once __DIR__ . '/includes/search.php';
require_once __DIR__ . '/includes/shortcodes.php';
require_once __DIR__ . '/includes/targets.php';
require_once __DIR__ . '/includes/titles.php';
require_once __DIR__ . '/includes/toggle.php';
require_once __DIR__ . '/includes/topic-lists.php';
require_once __DIR__ . '/includes/topics.php';
require_once __DIR__ . '/includes/hooks.php';
