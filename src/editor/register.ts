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
	registerBlockType( metadata as BlockConfiguration, settings );
}
