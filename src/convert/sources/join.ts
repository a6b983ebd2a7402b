import { __ } from '@wordpress/i18n';

import type { Accordion } from '../../model/types';

type Part< Item > = Omit< Accordion, 'items' > & { items: Item[] };

/** Makes one accordion of neighbours that are each a single panel. */
export function join< Item >( parts: Part< Item >[] ): Part< Item > {
	const groups = parts.flatMap( ( { group } ) => group || [] );
	const distinct = new Set( groups ).size;
	const isSingle = groups.length === parts.length && distinct === 1;
	const inSchema = parts.filter( ( { settings } ) => settings?.faqSchema );

	const changes = [
		! isSingle &&
			distinct < groups.length &&
			__(
				'Only some of the panels closed each other. Now any number can be open.',
				'pleat'
			),
		inSchema.length > 0 &&
			inSchema.length < parts.length &&
			__(
				'Only some of the panels were in FAQ structured data. Now all are.',
				'pleat'
			),
	].filter( ( note ) => note !== false );

	return {
		items: parts.flatMap( ( { items } ) => items ),
		settings: {
			...parts[ 0 ].settings,
			mode: isSingle ? 'single' : 'multiple',
			faqSchema: inSchema.length > 0,
		},
		notes: [ ...changes, ...parts.flatMap( ( { notes } ) => notes ?? [] ) ],
	};
}
