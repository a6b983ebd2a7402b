<?php
/**
 * Plugin Name:       Pleat
 * Description:       An accessible accordion that is a pleasure to write and never keeps a visitor from the answer.
 * Version:           1.1.0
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

require_once __DIR__ . '/includes/support/assets.php';
require_once __DIR__ . '/includes/support/attributes.php';
require_once __DIR__ . '/includes/support/html.php';
require_once __DIR__ . '/includes/support/late-assets.php';
require_once __DIR__ . '/includes/support/text.php';

require_once __DIR__ . '/includes/page/blocks.php';
require_once __DIR__ . '/includes/page/class-block-stack.php';
require_once __DIR__ . '/includes/page/class-ids.php';
require_once __DIR__ . '/includes/page/class-page.php';
require_once __DIR__ . '/includes/page/content.php';
require_once __DIR__ . '/includes/page/finish.php';
require_once __DIR__ . '/includes/page/ids.php';
require_once __DIR__ . '/includes/page/page.php';
require_once __DIR__ . '/includes/page/compat/class-content-stack.php';
require_once __DIR__ . '/includes/page/compat/discarded-output.php';
require_once __DIR__ . '/includes/page/compat/whole-page.php';
spl_autoload_register( __NAMESPACE__ . '\load_page_class' );

require_once __DIR__ . '/includes/blocks/parts/choice.php';
require_once __DIR__ . '/includes/blocks/parts/design.php';
require_once __DIR__ . '/includes/blocks/parts/disclosure.php';
require_once __DIR__ . '/includes/blocks/parts/field.php';
require_once __DIR__ . '/includes/blocks/parts/first-topic.php';
require_once __DIR__ . '/includes/blocks/parts/responsive.php';
require_once __DIR__ . '/includes/blocks/parts/site-title-design.php';
require_once __DIR__ . '/includes/blocks/parts/title-design.php';
require_once __DIR__ . '/includes/blocks/parts/title-image.php';
require_once __DIR__ . '/includes/blocks/parts/title-parts.php';
require_once __DIR__ . '/includes/blocks/parts/titles.php';
require_once __DIR__ . '/includes/blocks/parts/topics.php';

require_once __DIR__ . '/includes/blocks/accordion.php';
require_once __DIR__ . '/includes/blocks/listbox.php';
require_once __DIR__ . '/includes/blocks/option.php';
require_once __DIR__ . '/includes/blocks/panel.php';
require_once __DIR__ . '/includes/blocks/radio-group.php';
require_once __DIR__ . '/includes/blocks/read-more.php';
require_once __DIR__ . '/includes/blocks/register.php';
require_once __DIR__ . '/includes/blocks/search.php';
require_once __DIR__ . '/includes/blocks/toggle.php';

require_once __DIR__ . '/includes/integrations/api.php';
require_once __DIR__ . '/includes/integrations/bindings.php';
require_once __DIR__ . '/includes/integrations/client-navigation.php';
require_once __DIR__ . '/includes/integrations/editor.php';
require_once __DIR__ . '/includes/integrations/excerpts.php';
require_once __DIR__ . '/includes/integrations/items.php';
require_once __DIR__ . '/includes/integrations/kses.php';
require_once __DIR__ . '/includes/integrations/patterns.php';
require_once __DIR__ . '/includes/integrations/query-loop.php';
require_once __DIR__ . '/includes/integrations/questions.php';
require_once __DIR__ . '/includes/integrations/rest.php';
require_once __DIR__ . '/includes/integrations/schema.php';
require_once __DIR__ . '/includes/integrations/seo-graphs.php';
require_once __DIR__ . '/includes/integrations/shortcodes.php';

require_once __DIR__ . '/includes/admin/builders.php';
require_once __DIR__ . '/includes/admin/class-convert-error.php';
require_once __DIR__ . '/includes/admin/database.php';
require_once __DIR__ . '/includes/admin/items.php';
require_once __DIR__ . '/includes/admin/routes.php';
require_once __DIR__ . '/includes/admin/scan.php';
require_once __DIR__ . '/includes/admin/screen.php';
require_once __DIR__ . '/includes/admin/writes/copies.php';
require_once __DIR__ . '/includes/admin/writes/guard.php';
require_once __DIR__ . '/includes/admin/writes/locks.php';
require_once __DIR__ . '/includes/admin/writes/markup.php';
require_once __DIR__ . '/includes/admin/writes/post-state.php';
require_once __DIR__ . '/includes/admin/writes/posts.php';
require_once __DIR__ . '/includes/admin/writes/widgets.php';

// Without a build no block is registered, and posts show their stored headings and content.
if ( is_built() ) {
	require_once __DIR__ . '/includes/hooks.php';
} else {
	add_action( 'admin_notices', __NAMESPACE__ . '\show_missing_build_notice' );
}
