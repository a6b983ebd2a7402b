import { registerBlockType } from '@wordpress/blocks';
import type { BlockConfiguration } from '@wordpress/blocks';

import './loose-values';

/**
 * Registers a block from its block.json. TypeScript widens the strings of a
 * JSON import, so the check against WordPress's own type is left to run time.
 */
export function registerBlock(
	metadata: { name: string },
	settings: Record< string, unknown >
): void {
	// WordPress has an Accordion too: in a menu, the colour tells ours apart.
	const tinted: typeof settings = {
		...settings,
		icon: { src: settings.icon, foreground: '#9b4dca' },
	};
	registerBlockType( metadata as BlockConfiguration, tinted );
}
