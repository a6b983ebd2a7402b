/**
 * Explains why the editor leaves a block as it was.
 */
import type { Block } from '@wordpress/blocks';
import { dispatch, useSelect } from '@wordpress/data';
import { useEffect } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { store as noticesStore } from '@wordpress/notices';

import { sentences } from '../../editor/report';
import { blockSelectors } from '../../editor/wordpress';
import { messageOf } from '../../model/refusal';
import { isMissingOrInvalid, nameOf } from '../../model/stored-block';
import { accordionsIn, isForeign } from '../convert';
import { checkCanLeave } from '../leaving/leave';
import { formatOf, labelOf, skippedBecause, readBlock } from '../sources/read';

export function problemWith( block: Block ): string[] {
	const { problem, isEmpty } = readBlock( block );
	// A block that was just inserted is empty only because its author has yet to fill it.
	const isNew =
		isEmpty &&
		! isMissingOrInvalid( block ) &&
		blockSelectors().wasBlockJustInserted( block.clientId );
	return problem && ! isNew ? [ problem ] : [];
}

/**
 * Core's accordions are converted by selecting them, which is impossible inside a
 * missing or invalid block.
 */
export function unreachableAccordionsIn( block: Block ): string[] {
	if ( isForeign( block ) ) {
		return [];
	}
	const cause = sprintf(
		/* translators: %s: a block's name, such as kadence/rowlayout. */
		__(
			'It is inside a “%s” block that the editor cannot open. Tools > Convert accordions can convert it there.',
			'pleat'
		),
		nameOf( block )
	);
	return isMissingOrInvalid( block )
		? accordionsIn( block.innerBlocks, ( inner ) => !! formatOf( inner ) )
				.filter( ( [ first ] ) => ! isForeign( first ) )
				.map( ( [ first ] ) =>
					skippedBecause( labelOf( first ), cause )
				)
		: block.innerBlocks
				.filter( isMissingOrInvalid )
				.flatMap( unreachableAccordionsIn );
}

export function obstacleToLeaving( accordion: Block ): string | undefined {
	try {
		checkCanLeave( accordion );
		return undefined;
	} catch ( error ) {
		return messageOf( error );
	}
}

// Most authors who select an accordion are not leaving Pleat, so each is explained only once.
const explained = new Set< string >();

function problemWithLeaving( block: Block ): string[] {
	const cause =
		block.name === 'pleat/accordion' &&
		! explained.has( block.clientId ) &&
		obstacleToLeaving( block );
	if ( ! cause ) {
		return [];
	}
	explained.add( block.clientId );
	return [
		__(
			'This accordion cannot be transformed into other blocks.',
			'pleat'
		),
		cause,
	];
}

// The switcher can only leave Accordion out of its list, so the cause is given on selection.
function explain( clientId: string | null ): void {
	const block = clientId && blockSelectors().getBlock( clientId );
	const problems = block
		? [
				...problemWith( block ),
				...problemWithLeaving( block ),
				...( isMissingOrInvalid( block )
					? unreachableAccordionsIn( block )
					: [] ),
			]
		: [];
	if ( problems.length ) {
		dispatch( noticesStore ).createInfoNotice( sentences( problems ), {
			id: 'pleat/unreadable',
			type: 'snackbar',
		} );
	}
}

export function useProblemOfSelected(): void {
	const selected = useSelect(
		( select ) => blockSelectors( select ).getSelectedBlockClientId(),
		[]
	);
	useEffect( () => explain( selected ), [ selected ] );
}
