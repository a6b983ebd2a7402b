import apiFetch from '@wordpress/api-fetch';
import { useSelect } from '@wordpress/data';
import { useEffect, useState } from '@wordpress/element';

export interface RelatedSet {
	id: number;
	title: string;
	count: number;
	editUrl: string | null;
}

interface SavingSelectors {
	isSavingEntityRecord: ( kind: string, name: string, id: number ) => boolean;
}

/**
 * Asks the server which sets a post gets, and again after each save.
 *
 * @param postType The post's type.
 * @param postId   The post's id.
 * @return Nothing in a template or a pattern, which stand for many posts, and until the server has answered.
 */
export function useRelatedSets(
	postType = '',
	postId?: number | string
): RelatedSet[] | undefined {
	const id = postType.startsWith( 'wp_' ) ? 0 : Number( postId ) || 0;
	const [ answer, setAnswer ] = useState< {
		id: number;
		sets: RelatedSet[];
	} >();
	const isSaving = useSelect(
		( select ) =>
			!! id &&
			(
				select( 'core' ) as unknown as SavingSelectors
			 ).isSavingEntityRecord( 'postType', postType, id ),
		[ postType, id ]
	);

	useEffect( () => {
		if ( ! id || isSaving ) {
			return;
		}
		const controller = new AbortController();
		apiFetch< RelatedSet[] >( {
			path: `/pleat/v1/related-questions/${ id }`,
			signal: controller.signal,
		} ).then(
			( sets ) => setAnswer( { id, sets } ),
			// The block then explains itself in general, as it does in a template.
			() => {}
		);
		return () => controller.abort();
	}, [ id, isSaving ] );

	return answer?.id === id ? answer.sets : undefined;
}
