/**
 * The Pattern block asks for its pattern as if to edit it. An author is refused
 * other people's, and is told that it “has been deleted or is unavailable”.
 */
import apiFetch from '@wordpress/api-fetch';
import { useRegistry, useSelect } from '@wordpress/data';
import { useEffect } from '@wordpress/element';

interface Pattern {
	content: { raw: string; protected: boolean };
}

interface SiteSelectors {
	getEntityRecord: ( ...path: unknown[] ) => Pattern | undefined;
	hasFinishedResolution: ( selector: string, args: unknown[] ) => boolean;
}

/** Once WordPress has been refused a pattern, this hands it the readable copy, if that holds this text. */
export function useReadOnlyPattern(
	id: number | undefined,
	text: string
): void {
	const registry = useRegistry();
	const isRefused = useSelect(
		( select ) => {
			const site = select( 'core' ) as unknown as SiteSelectors;
			const path = [ 'postType', 'wp_block', id ];
			return (
				!! id &&
				site.hasFinishedResolution( 'getEntityRecord', path ) &&
				! site.getEntityRecord( ...path )
			);
		},
		[ id ]
	);

	useEffect( () => {
		if ( ! isRefused ) {
			return;
		}
		const { receiveEntityRecords } = registry.dispatch( 'core' ) as {
			receiveEntityRecords: ( ...path: unknown[] ) => void;
		};
		apiFetch< Pattern >( {
			path: `/wp/v2/blocks/${ id }?context=view`,
		} ).then(
			( pattern ) => {
				if (
					! pattern.content.protected &&
					pattern.content.raw.includes( text )
				) {
					receiveEntityRecords( 'postType', 'wp_block', pattern );
				}
			},
			// It really is unavailable, as WordPress already says.
			() => {}
		);
	}, [ id, isRefused, registry, text ] );
}
