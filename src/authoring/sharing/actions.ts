/**
 * The actions that share questions, and add shared ones.
 */
import type { Block } from '@wordpress/blocks';
import { __ } from '@wordpress/i18n';

import { PANEL, loopOf } from '../../editor/filtering';
import { pointAfter } from '../../editor/panels';
import { PATTERN } from '../../editor/panels-among';
import { blockSelectors } from '../../editor/wordpress';
import { destinationAfter, destinationAtEnd } from '../insert';
import type { Destination } from '../insert';
import type { Action, ActionContext } from '../ui/action';
import { openPicker } from './picker';
import { canShare, runOfPanels } from './share';
import { openShare } from './share-dialog';
import { facts } from './site';

// A caret in an answer stands for its panel. A Query Loop's panel needs its loop.
function selectedBlocks( { panel }: ActionContext ): Block[] {
	const store = blockSelectors();
	const selected = store.getSelectedBlockClientIds();
	return ( panel && ! selected.includes( panel ) ? [ panel ] : selected )
		.filter( ( id ) => ! loopOf( store, id ) )
		.flatMap( ( id ) => store.getBlock( id ) ?? [] );
}

function destinationOf( {
	accordion,
	entries,
	position,
}: ActionContext ): Destination {
	const entry = entries[ position ];
	if ( ! entry ) {
		return destinationAtEnd( accordion );
	}
	return entry.name === PANEL
		? destinationAfter( accordion, entry )
		: { accordion, ...pointAfter( blockSelectors(), entry.clientId ) };
}

export function sharingActions( context: ActionContext ): Action[] {
	const store = blockSelectors();
	const [ selected, all ] = [
		selectedBlocks( context ),
		store.getBlocks( context.accordion ),
	]
		.map( runOfPanels )
		.map( ( run ) => ( canShare( run ) ? run : [] ) );
	const destination = destinationOf( context );

	return [
		{
			name: 'share',
			label: __( 'Share these questions', 'pleat' ),
			command: __( 'Accordion: Share these questions', 'pleat' ),
			info: __( 'To show them in other places too.', 'pleat' ),
			isPossible:
				!! facts().canCreate && selected.length + all.length > 0,
			run: () => openShare( { selected, all } ),
		},
		{
			name: 'add-shared',
			label: __( 'Add shared questions', 'pleat' ),
			command: __( 'Accordion: Add shared questions', 'pleat' ),
			isPossible: store.canInsertBlockType( PATTERN, destination.root ),
			run: () => openPicker( context.accordion, destination ),
		},
	];
}
