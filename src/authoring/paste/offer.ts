/**
 * After a paste, offers to review it or to keep it plain. Either replaces what
 * was pasted, so the offer ends when the author edits that, or Undo removes it.
 */
import type { Block } from '@wordpress/blocks';
import { subscribe } from '@wordpress/data';
import { __, _n, sprintf } from '@wordpress/i18n';

import { BLOCK_EDITOR, blockSelectors } from '../../editor/wordpress';
import { openReview } from '../ui/review';
import type { Reviewable } from '../ui/review';
import { dismissSnackbar, showSnackbar } from '../ui/snackbar';

interface Offer {
	added: Block[];
	count: number;
	review: Reviewable;
	keepPlain: () => void;
}

let current: Offer | undefined;
let unsubscribe: ( () => void ) | undefined;

/** Returns the last paste, if the offer stands and the block is part of it or holds it. */
export function pasteToReview( clientId: string ): Reviewable | undefined {
	const store = blockSelectors();
	const isRelated = ( block: Block ): boolean =>
		block.clientId === clientId ||
		store.getBlockParents( block.clientId ).includes( clientId );
	return current?.added.some( isRelated ) ? current.review : undefined;
}

function endWhenEdited( { added }: Offer ): void {
	const store = blockSelectors();
	const blocksNow = (): Array< Block | null > =>
		added.map( ( { clientId } ) => store.getBlock( clientId ) );
	let known = blocksNow();

	unsubscribe?.();
	unsubscribe = subscribe( () => {
		const now = blocksNow();
		// Blocks also adjust themselves as they mount, which is not persistent.
		const isEdited =
			store.isLastBlockChangePersistent() &&
			now.some( ( block, index ) => block !== known[ index ] );
		known = now;
		if ( isEdited || now.includes( null ) ) {
			current = undefined;
			unsubscribe?.();
			dismissSnackbar();
		}
	}, BLOCK_EDITOR );
}

export function makeOffer( { review, ...rest }: Offer ): void {
	// A dismissed snackbar can still be clicked while it fades, and a dialog may outlast the offer.
	const stands = (): boolean => current === offer;
	const offer: Offer = {
		...rest,
		review: {
			draft: review.draft,
			apply: ( contents, draft ) =>
				stands()
					? review.apply( contents, draft )
					: showSnackbar(
							__(
								'The pasted panels have changed since, so the review was not applied.',
								'pleat'
							)
						),
		},
	};
	current = offer;
	endWhenEdited( offer );

	showSnackbar(
		sprintf(
			/* translators: %d: A number of panels. */
			_n(
				'Pasted as %d panel.',
				'Pasted as %d panels.',
				offer.count,
				'pleat'
			),
			offer.count
		),
		{
			label: __( 'Review', 'pleat' ),
			onClick: () => stands() && openReview( offer.review ),
		},
		{
			message: __( 'Not an FAQ?', 'pleat' ),
			label: __( 'Keep as plain content', 'pleat' ),
			onClick: () => stands() && offer.keepPlain(),
		}
	);
}
