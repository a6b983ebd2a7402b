import { useBlockProps } from '@wordpress/block-editor';
import { ExternalLink } from '@wordpress/components';
import { __, _n, sprintf } from '@wordpress/i18n';

import { useRelatedSets } from './use-related-sets';
import type { RelatedSet } from './use-related-sets';

function SetItem( { title, count, editUrl }: RelatedSet ): JSX.Element {
	return (
		<li>
			{ editUrl ? (
				<ExternalLink href={ editUrl }>{ title }</ExternalLink>
			) : (
				title
			) }{ ' ' }
			{ sprintf(
				/* translators: %d: The number of questions in a pattern. */
				_n( '(%d question)', '(%d questions)', count, 'pleat' ),
				count
			) }
		</li>
	);
}

function explain( sets: RelatedSet[] | undefined ): string {
	if ( ! sets ) {
		return __(
			'Visitors get the shared questions whose “Show on” matches the post, the most specific first.',
			'pleat'
		);
	}
	return sets.length
		? __( 'As this post was last saved, visitors get these here:', 'pleat' )
		: __(
				'No shared questions match this post as it was last saved. To add some, open their pattern and set “Show on” in its sidebar.',
				'pleat'
			);
}

export function Edit( {
	context,
}: {
	context: { postId?: number | string; postType?: string };
} ): JSX.Element {
	const sets = useRelatedSets( context.postType, context.postId );

	return (
		<div { ...useBlockProps( { className: 'pleat-editor-related' } ) }>
			<strong>{ __( 'Related Questions', 'pleat' ) }</strong>
			<div>{ explain( sets ) }</div>
			{ !! sets?.length && (
				<ul>
					{ sets.map( ( set ) => (
						<SetItem key={ set.id } { ...set } />
					) ) }
				</ul>
			) }
		</div>
	);
}
