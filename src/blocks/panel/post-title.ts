import { registerBlockBindingsSource } from '@wordpress/blocks';
import { useSelect } from '@wordpress/data';
import { __ } from '@wordpress/i18n';

import { postOf } from '../../editor/wordpress';
import type { PanelProps } from './attributes';

const SOURCE = 'pleat/post-title';

type Context = Record< string, unknown >;

const titleOf = ( select: unknown, { postType, postId }: Context ): string =>
	( !! postId &&
		postOf( select, String( postType ), Number( postId ) )?.title
			?.rendered ) ||
	__( 'Post title', 'pleat' );

// The server has registered its label and context.
export function registerPostTitleSource(): void {
	registerBlockBindingsSource( {
		name: SOURCE,
		getValues: ( {
			select,
			context,
		}: {
			select: unknown;
			context: Context;
		} ) => ( {
			title: titleOf( select, context ),
		} ),
		getFieldsList: () => [
			{ label: __( 'Post title', 'pleat' ), type: 'string', args: {} },
		],
	} as Parameters< typeof registerBlockBindingsSource >[ 0 ] );
}

// WordPress 6.8 binds only its own blocks, so the panel reads this source itself.
export function usePostTitle( {
	attributes,
	context,
}: PanelProps ): string | undefined {
	const isBound = attributes.metadata?.bindings?.title?.source === SOURCE;
	return useSelect(
		( select ) => ( isBound ? titleOf( select, context ) : undefined ),
		[ isBound, context ]
	);
}
