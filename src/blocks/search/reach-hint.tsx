import { useSelect } from '@wordpress/data';
import { __ } from '@wordpress/i18n';

import { ACCORDION, accordionOf, filteredBy } from '../../editor/filtering';
import { Hint } from '../../editor/hint';
import { blockSelectors, isPreview } from '../../editor/wordpress';
import type { BlockSelectors } from '../../editor/wordpress';
import type { SearchProps } from './attributes';
import { searchesSite } from './scope';

type Reach = 'one' | 'all' | 'none yet' | 'in an answer';

function reachOf(
	store: BlockSelectors,
	clientId: string,
	target?: string
): Reach {
	if ( target || accordionOf( store, clientId ) ) {
		return filteredBy( store, clientId, target ).filters
			? 'one'
			: 'in an answer';
	}
	return store.getBlocksByName( ACCORDION ).length ? 'all' : 'none yet';
}

// Says what a Search acts on, where its place does not.
export function ReachHint( {
	attributes,
	clientId,
	isSelected,
}: SearchProps ): JSX.Element | null {
	const { target } = attributes;
	const reach = useSelect(
		( select ) =>
			isPreview( select )
				? 'one'
				: reachOf( blockSelectors( select ), clientId, target ),
		[ clientId, target ]
	);

	if ( reach === 'in an answer' ) {
		return (
			<Hint>
				{ __(
					'Move this out of the panel, or choose another accordion in its settings. Until then, visitors will not see it.',
					'pleat'
				) }
			</Hint>
		);
	}
	if ( searchesSite( attributes ) ) {
		return null;
	}
	if ( reach === 'none yet' ) {
		return (
			<Hint isNeutral>
				{ __(
					'This will search all the accordions of this post. There is none yet.',
					'pleat'
				) }
			</Hint>
		);
	}
	return reach === 'all' && isSelected ? (
		<Hint isNeutral>
			{ __( 'This searches all the accordions of this post.', 'pleat' ) }
		</Hint>
	) : null;
}
