/**
 * Adds a Search or a Topic Filter at the top of an accordion, where it filters
 * that accordion with nothing to set.
 */
import { createBlock } from '@wordpress/blocks';
import { __ } from '@wordpress/i18n';

import {
	LISTBOX,
	RADIO_GROUP,
	TOPIC_FILTER,
} from '../../editor/choice/attributes';
import { filteredBy } from '../../editor/filtering';
import { blockActions, blockSelectors } from '../../editor/wordpress';
import type { Action } from './action';

const SEARCH = 'pleat/search';

export function fieldActions( accordion: string ): Action[] {
	const store = blockSelectors();
	const hasField = ( names: string[] ): boolean =>
		store.getBlocksByName( names ).some( ( id ) => {
			const { target } =
				store.getBlockAttributes< { target?: string } >( id ) ?? {};
			return filteredBy( store, id, target ).accordion === accordion;
		} );
	const [ first ] = store.getBlockOrder( accordion );

	return [
		{
			name: 'add-search',
			label: __( 'Add search', 'pleat' ),
			command: __( 'Accordion: Add search', 'pleat' ),
			isPossible:
				! hasField( [ SEARCH ] ) &&
				store.canInsertBlockType( SEARCH, accordion ),
			run: () =>
				blockActions().insertBlock(
					createBlock( SEARCH ),
					0,
					accordion
				),
		},
		{
			name: 'add-topic-filter',
			label: __( 'Add topic filter', 'pleat' ),
			command: __( 'Accordion: Add topic filter', 'pleat' ),
			isPossible:
				! hasField( [ RADIO_GROUP, LISTBOX ] ) &&
				store.canInsertBlockType( RADIO_GROUP, accordion ),
			run: () =>
				blockActions().insertBlock(
					createBlock( RADIO_GROUP, TOPIC_FILTER ),
					store.getBlockName( first ) === SEARCH ? 1 : 0,
					accordion
				),
		},
	];
}
