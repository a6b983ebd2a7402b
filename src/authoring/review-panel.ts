/**
 * Reviews the text that a panel holds now, such as a paste in which no
 * questions were found. What the author has typed since is part of it.
 */
import { cloneBlock, getBlockContent } from '@wordpress/blocks';
import type { Block } from '@wordpress/blocks';
import { __, _n, sprintf } from '@wordpress/i18n';

import { createParagraph } from '../blocks/panel/create';
import { hasNoContent, lastLeaf } from '../blocks/panel/typing';
import { isEmptyParagraph } from '../editor/empty-paragraph';
import { PANEL } from '../editor/filtering';
import { accordionAround, pointAfter } from '../editor/panels';
import { reportOnceInserted } from '../editor/report';
import { blockActions, blockSelectors } from '../editor/wordpress';
import { asFields, visibilityOf } from '../model/values';
import { inOneUndoStep } from '../patches/undo';
import {
	canTakePanels,
	insertPanels,
	splitIntro,
	toPanelBlocks,
} from './insert';
import { documentOfBlocks, guessRoles } from './paste/document';
import type { CheckedItems } from './paste/reading';
import type { Draft } from './review';
import { draftOfPastedTable } from './tables/pasted-draft';
import type { Reviewable } from './ui/review';
import { showSnackbar } from './ui/snackbar';

// A hidden panel's text would show in the new panels, and a bound title is not the panel's own.
export function canReviewPanel( {
	clientId,
	attributes,
	innerBlocks,
}: Block ): boolean {
	const store = blockSelectors();
	return (
		! hasNoContent( innerBlocks ) &&
		! asFields( attributes.metadata ).bindings &&
		visibilityOf( attributes ) === undefined &&
		! attributes.disabled &&
		store.canRemoveBlock( clientId ) &&
		canTakePanels( pointAfter( store, clientId ) )
	);
}

function draftOfPanel( { attributes, innerBlocks }: Block ): Draft {
	const title = createParagraph( String( attributes.title ?? '' ) );
	const blocks = [ title, ...innerBlocks ].filter(
		( block ) => ! isEmptyParagraph( block )
	);
	const [ first ] = blocks;
	const table =
		blocks.length === 1 &&
		first.name === 'core/table' &&
		visibilityOf( first.attributes ) === undefined &&
		draftOfPastedTable( { HTML: getBlockContent( first ), plainText: '' } );
	if ( table ) {
		return table;
	}
	const document = documentOfBlocks( blocks );
	const roles = guessRoles( document );
	if ( first === title && ! roles.includes( 'question' ) ) {
		roles[ 0 ] = 'question';
	}
	return { document, roles };
}

function replacePanel( panel: Block, { items, notes }: CheckedItems ): void {
	const store = blockSelectors();
	const { intro, rest } = splitIntro( items );
	const made = toPanelBlocks( rest, notes );
	const panels = made.blocks.filter( ( { name } ) => name === PANEL );
	const settings = Object.fromEntries(
		Object.entries( panel.attributes ).filter(
			( [ name, value ] ) => name !== 'title' && value && String( value )
		)
	);
	// The first panel keeps the old one's settings. Copies get ids of their own,
	// as the old ids leave with the old panel.
	const blocks = made.blocks.map( ( block ) =>
		cloneBlock( block, block === panels[ 0 ] ? settings : {} )
	);
	const { root, index } = pointAfter( store, panel.clientId );
	const accordion = accordionAround( store, panel.clientId )!;

	inOneUndoStep( () => {
		insertPanels(
			{ accordion, root, index: index - 1, replaced: panel },
			reportOnceInserted( { blocks, notes: made.notes } ),
			intro
		);
		blockActions().selectBlock(
			lastLeaf( blocks.findLast( ( { name } ) => name === PANEL )! )
				.clientId,
			-1
		);
	} );
	showSnackbar(
		sprintf(
			/* translators: %d: A number of panels. */
			_n( 'Made %d panel.', 'Made %d panels.', panels.length, 'pleat' ),
			panels.length
		)
	);
}

export const panelToReview = ( panel: Block ): Reviewable => ( {
	draft: () => draftOfPanel( panel ),
	apply: ( contents ) =>
		blockSelectors().getBlock( panel.clientId ) === panel
			? replacePanel( panel, contents )
			: showSnackbar(
					__(
						'The panel has changed since, so the review was not applied.',
						'pleat'
					)
				),
} );
