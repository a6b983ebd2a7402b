import { __ } from '@wordpress/i18n';

import type { Accordion } from '../model/types';

/** Makes one accordion of neighbours that are each a single panel. */
export function join( parts: Accordion[] ): Accordion {
	const groups = parts.flatMap( ( { group } ) => group || [] );
	const distinct = new Set( groups ).size;
	const isSingle = groups.length === parts.length && distinct === 1;

	return {
		items: parts.flatMap( ( { items } ) => items ),
		settings: {
			...parts[ 0 ].settings,
			mode: isSingle ? 'single' : 'multiple',
		},
		notes:
			! isSingle && distinct < groups.length
				? [
						__(
							'Only some of the panels closed each other. Now any number can be open.',
							'pleat'
						),
					]
				: [],
	};
}
