import { useSelect } from '@wordpress/data';
import { createContext } from '@wordpress/element';
import { _x } from '@wordpress/i18n';

import { accordionOf, filteredBy, topicsIn } from '../filtering';
import { RELATED } from '../panels-among';
import { storedText } from '../text';
import { blockSelectors } from '../wordpress';
import { chosenOf, labelOf } from './attributes';
import type { ChoiceProps, OptionAttributes } from './attributes';

export type ListedOption = OptionAttributes & { clientId?: string };

export interface Choice {
	filters: boolean;
	/** The topics of the accordion that it filters, if that is in this post. */
	topics?: string[];
	/** Whether that accordion has related questions, whose topics only the server knows. */
	hasRelated: boolean;
	hasChildren: boolean;
	/** Whether it lists the topics, having no options of its own. */
	isAutomatic: boolean;
	/** What visitors will choose from. */
	options: ListedOption[];
	chosen?: ListedOption;
}

// How an Option learns what its group looks like and has chosen.
export const ChoiceContext = createContext( {
	isListbox: false,
	isDisabled: false,
	filters: false,
	chosenId: undefined as string | undefined,
} );

export function useChoice( {
	clientId,
	attributes: { target, value },
}: ChoiceProps ): Choice {
	const { filters, hasRelated, topicsJson, children } = useSelect(
		( select ) => {
			const store = blockSelectors( select );
			const { accordion, ...filtered } = filteredBy(
				store,
				clientId,
				target
			);
			return {
				...filtered,
				// A string, so that equal topics cause no render.
				topicsJson:
					accordion &&
					JSON.stringify( topicsIn( select, accordion ) ),
				hasRelated:
					!! accordion &&
					store
						.getBlocksByName( RELATED )
						.some(
							( id ) => accordionOf( store, id ) === accordion
						),
				children: store.getBlocks( clientId ),
			};
		},
		[ clientId, target ]
	);

	const topics: string[] | undefined = topicsJson
		? JSON.parse( topicsJson )
		: undefined;
	const own = children
		.map( ( child ): ListedOption => ( {
			...child.attributes,
			clientId: child.clientId,
		} ) )
		.filter( labelOf );
	const isAutomatic = filters && ! own.length;
	const options = isAutomatic
		? [
				{ label: _x( 'All', 'topics', 'pleat' ), value: '' },
				...( topics ?? [] ).map( ( topic ) => ( {
					label: storedText( topic ),
				} ) ),
			]
		: own;

	return {
		filters,
		topics,
		hasRelated,
		hasChildren: children.length > 0,
		isAutomatic,
		options,
		chosen: chosenOf( options, value ),
	};
}
