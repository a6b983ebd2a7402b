import { useSelect } from '@wordpress/data';
import { __, sprintf } from '@wordpress/i18n';

import { Hint } from '../../editor/hint';
import { MAX_DEPTH, MAX_PANELS } from '../../editor/limits';
import { shownPanelsOf } from '../../editor/panels';
import { parentsNamed } from '../../editor/parents';
import { blockSelectors } from '../../editor/wordpress';
import type { BlockSelectors } from '../../editor/wordpress';

function limitMessage( store: BlockSelectors, clientId: string ): string {
	if (
		parentsNamed( store, clientId, 'pleat/accordion' ).length >= MAX_DEPTH
	) {
		return sprintf(
			/* translators: %d: A number of levels. */
			__(
				'Accordions nest %d levels deep at most. Visitors will see this one as plain headings and content.',
				'pleat'
			),
			MAX_DEPTH
		);
	}

	if ( shownPanelsOf( store, clientId ).length > MAX_PANELS ) {
		return sprintf(
			/* translators: %d: A number of panels. */
			__(
				'An accordion holds %d panels at most. Visitors will see the rest as plain headings and content.',
				'pleat'
			),
			MAX_PANELS
		);
	}
	return '';
}

export function LimitHint( {
	clientId,
}: {
	clientId: string;
} ): JSX.Element | null {
	const message = useSelect(
		( select ) => limitMessage( blockSelectors( select ), clientId ),
		[ clientId ]
	);
	return message ? <Hint>{ message }</Hint> : null;
}
