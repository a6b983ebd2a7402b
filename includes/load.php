<?php
/**
 * Loads most of the plugin only on the requests that use it.
 *
 * Code in the files that plugin.php requires calls `load_all()` before it uses anything
 * from the files below. Code outside a module calls `load_module()` before it uses that.
 * tests/php/Loading_Test.php checks both. A new file goes below, or in its module's load.php.
 *
 * @package Pleat
 */

namespace Pleat;

use Closure;

defined( 'ABSPATH' ) || exit;

/**
 * Returns a callback for a function that may not be loaded yet. Do not use it for a hook that runs on every page.
 *
 * @param string      $name   The function's name, without the namespace.
 * @param string|null $module The module that holds it, if any.
 */
function on_demand( string $name, ?string $module = null ): Closure {
	return function ( ...$arguments ) use ( $name, $module ) {
		if ( null === $module ) {
			load_all();
		} else {
			load_module( $module );
		}
		$callback = __NAMESPACE__ . "\\$name";
		assert( is_callable( $callback ) );
		return $callback( ...$arguments );
	};
}

/**
 * @param string $name A folder in includes/modules.
 */
function load_module( string $name ): void {
	load_all();
	require_once __DIR__ . "/modules/$name/load.php";
}

function load_all(): void {
	static $is_loaded = false;
	if ( $is_loaded ) {
		return;
	}
	$is_loaded = true;

	require_once __DIR__ . '/support/html.php';
	require_once __DIR__ . '/support/late-assets.php';
	require_once __DIR__ . '/support/post-types.php';
	require_once __DIR__ . '/support/text.php';

	require_once __DIR__ . '/page/class-accordion-state.php';
	require_once __DIR__ . '/page/class-accordions.php';
	require_once __DIR__ . '/page/class-assets.php';
	require_once __DIR__ . '/page/class-lazy-media.php';
	require_once __DIR__ . '/page/class-panels.php';
	require_once __DIR__ . '/page/class-questions.php';
	require_once __DIR__ . '/page/class-read-mores.php';
	require_once __DIR__ . '/page/class-topic-fields.php';
	require_once __DIR__ . '/page/class-topic-lists.php';
	require_once __DIR__ . '/page/class-topics.php';
	require_once __DIR__ . '/page/finish.php';
	require_once __DIR__ . '/page/ids.php';
	require_once __DIR__ . '/page/compat/discarded-output.php';
	require_once __DIR__ . '/page/compat/whole-page.php';

	require_once __DIR__ . '/blocks/accordion.php';
	require_once __DIR__ . '/blocks/listbox.php';
	require_once __DIR__ . '/blocks/option.php';
	require_once __DIR__ . '/blocks/panel.php';
	require_once __DIR__ . '/blocks/radio-group.php';
	require_once __DIR__ . '/blocks/read-more.php';
	require_once __DIR__ . '/blocks/search.php';
	require_once __DIR__ . '/blocks/toggle.php';
	require_once __DIR__ . '/blocks/parts/choice.php';
	require_once __DIR__ . '/blocks/parts/design.php';
	require_once __DIR__ . '/blocks/parts/disclosure.php';
	require_once __DIR__ . '/blocks/parts/field.php';
	require_once __DIR__ . '/blocks/parts/first-topic.php';
	require_once __DIR__ . '/blocks/parts/responsive.php';
	require_once __DIR__ . '/blocks/parts/title-design.php';
	require_once __DIR__ . '/blocks/parts/title-image.php';
	require_once __DIR__ . '/blocks/parts/title-parts.php';
	require_once __DIR__ . '/blocks/parts/titles.php';
	require_once __DIR__ . '/blocks/parts/topics.php';

	require_once __DIR__ . '/integrations/editor.php';
	require_once __DIR__ . '/integrations/items.php';
	require_once __DIR__ . '/integrations/questions.php';
	require_once __DIR__ . '/integrations/rest.php';
	require_once __DIR__ . '/integrations/shortcodes.php';

	require_once __DIR__ . '/admin/builders.php';
	require_once __DIR__ . '/admin/class-convert-error.php';
	require_once __DIR__ . '/admin/database.php';
	require_once __DIR__ . '/admin/get-started.php';
	require_once __DIR__ . '/admin/items.php';
	require_once __DIR__ . '/admin/routes.php';
	require_once __DIR__ . '/admin/scan.php';
	require_once __DIR__ . '/admin/screen.php';
	require_once __DIR__ . '/admin/writes/copies.php';
	require_once __DIR__ . '/admin/writes/guard.php';
	require_once __DIR__ . '/admin/writes/locks.php';
	require_once __DIR__ . '/admin/writes/markup.php';
	require_once __DIR__ . '/admin/writes/post-state.php';
	require_once __DIR__ . '/admin/writes/posts.php';
	require_once __DIR__ . '/admin/writes/widgets.php';
}
