import { InnerBlocks } from '@wordpress/block-editor';

// No wrapper and no block props: the server writes the markup, so it is free to change.
export function saveInnerBlocks(): JSX.Element {
	return <InnerBlocks.Content />;
}
