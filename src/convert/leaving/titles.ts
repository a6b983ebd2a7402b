/**
 * Deals with titles that are not simply stored text: bound ones, and missing ones.
 */
import { cloneBlock, createBlock } from '@wordpress/blocks';
import type { Block } from '@wordpress/blocks';
import { __, sprintf } from '@wordpress/i18n';

import { isBlank, textOf } from '../../editor/html';
import { Refusal } from '../../model/refusal';
import { asFields, shorten } from '../../model/values';
import type { Fields } from '../../model/values';
import { anchorBlocks } from './hiding';

const titleOf = ( { attributes }: Block ): string =>
	String( attributes.title ?? '' );

function bindingOf( { attributes }: Block ): Fields | undefined {
	const bindings = asFields( asFields( attributes.metadata ).bindings );
	const binding = bindings.title ?? bindings.__default;
	return binding ? asFields( binding ) : undefined;
}

const showsPostTitle = ( panel: Block ): boolean =>
	bindingOf( panel )?.source === 'pleat/post-title';

/** No core block that folds can have a bound title. A panel with no title never folded. */
export const canFold = ( panel: Block ): boolean =>
	! bindingOf( panel ) && ! isBlank( titleOf( panel ) );

/** Returns the stored text that only stands in for a post's title. */
export const placeholderOf = ( panel: Block ): string =>
	showsPostTitle( panel ) ? textOf( titleOf( panel ) ) : '';

/** Returns what shows a panel's title above its content, given a Heading of its stored title. */
export function titleBlocks( panel: Block, heading: Block ): Block[] {
	const { anchor, level, metadata } = heading.attributes;
	if ( showsPostTitle( panel ) ) {
		return [
			...anchorBlocks( anchor ),
			createBlock( 'core/post-title', { level } ),
		];
	}
	const binding = bindingOf( panel );
	if ( binding ) {
		const bindings = { content: binding };
		return [
			cloneBlock( heading, {
				metadata: { ...asFields( metadata ), bindings },
			} ),
		];
	}
	return isBlank( titleOf( panel ) ) ? anchorBlocks( anchor ) : [ heading ];
}

/** Each page that uses the pattern stores its title for Pleat's attribute, which no core block reads. */
export function refuseOverrides( panel: Block ): void {
	if ( bindingOf( panel )?.source === 'core/pattern-overrides' ) {
		throw new Refusal(
			sprintf(
				/* translators: %s: the start of a title. */
				__(
					'Pages that use this pattern can override the title “%s”, and WordPress’s blocks would not show their titles. Detach the pattern on those pages, then disable the override.',
					'pleat'
				),
				shorten( textOf( titleOf( panel ) ) )
			)
		);
	}
}
