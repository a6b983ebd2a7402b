import { InnerBlocks, RichText } from '@wordpress/block-editor';

import type { PanelProps } from './attributes';

// Always an h3, with no block props: the server writes the markup, and without
// the plugin this still reads well.
export function save( { attributes }: PanelProps ): JSX.Element {
	return (
		<>
			<RichText.Content
				tagName="h3"
				value={ attributes.title as string }
			/>
			<InnerBlocks.Content />
		</>
	);
}
