<?php
/**
 * Plugin Name:       Pleat
 * Description:       An accessible accordion that is a pleasure to write and never keeps a visitor from the answer.
 * Version:           1.2.0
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

// A page without Pleat's blocks needs only these files. includes/load.php lists the rest.
require_once __DIR__ . '/includes/load.php';
require_once __DIR__ . '/includes/support/assets.php';
require_once __DIR__ . '/includes/support/attributes.php';
require_once __DIR__ . '/includes/support/options.php';
require_once __DIR__ . '/includes/blocks/register.php';
require_once __DIR__ . '/includes/blocks/parts/site-title-design.php';

require_once __DIR__ . '/includes/page/blocks.php';
require_once __DIR__ . '/includes/page/class-block-stack.php';
require_once __DIR__ . '/includes/page/class-ids.php';
require_once __DIR__ . '/includes/page/class-page.php';
require_once __DIR__ . '/includes/page/content.php';
require_once __DIR__ . '/includes/page/page.php';
require_once __DIR__ . '/includes/page/compat/class-content-stack.php';

require_once __DIR__ . '/includes/integrations/api.php';
require_once __DIR__ . '/includes/integrations/bindings.php';
require_once __DIR__ . '/includes/integrations/client-navigation.php';
require_once __DIR__ . '/includes/integrations/excerpts.php';
require_once __DIR__ . '/includes/integrations/kses.php';
require_once __DIR__ . '/includes/integrations/patterns.php';
require_once __DIR__ . '/includes/integrations/query-loop.php';
require_once __DIR__ . '/includes/integrations/schema.php';
require_once __DIR__ . '/includes/integrations/seo-graphs.php';

// Without a build no block is registered, and posts show their stored headings and content.
if ( is_built() ) {
	require_once __DIR__ . '/includes/hooks.php';
} else {
	add_action( 'admin_notices', __NAMESPACE__ . '\show_missing_build_notice' );
}
