/**
 * Finds blocks by name in a post's text, and tells which may be replaced.
 */
import { __ } from '@wordpress/i18n';

import { asFields } from '../../model/values';
import { withInnerRanges } from '../parsing/block-positions';
import type { BlockRange } from '../parsing/block-positions';
import { skippedBecause } from '../sources/read';
import type { Skipped } from './pass';

export interface Found {
	range: BlockRange;
	/** The editor would not let an author replace it. */
	isLocked: boolean;
}

export function findBlocks(
	ranges: BlockRange[],
	names: string[],
	parentLocks = false
): Found[] {
	return ranges.flatMap( ( range ) => {
		const { lock, templateLock } = range.attributes;
		return names.includes( range.name )
			? { range, isLocked: !! ( asFields( lock ).remove ?? parentLocks ) }
			: findBlocks(
					range.children,
					names,
					!! ( templateLock ?? parentLocks )
				);
	} );
}

export function obstacleTo( { range, isLocked }: Found ): string | undefined {
	if ( isLocked ) {
		return __( 'It is locked.', 'pleat' );
	}
	return withInnerRanges( range ).some( ( { isBroken } ) => isBroken )
		? __( 'Its HTML or settings are broken.', 'pleat' )
		: undefined;
}

export const skip = ( label: string, cause: string ): Skipped => ( {
	label,
	problem: skippedBecause( label, cause ),
} );
