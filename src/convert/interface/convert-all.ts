/**
 * Finds and converts every accordion from another plugin in the post.
 */
import type { Block } from '@wordpress/blocks';
import { __ } from '@wordpress/i18n';

import { blockActions, blockSelectors } from '../../editor/wordpress';
import {
	accordionsIn,
	convertRun,
	isForeign,
	isReadable,
	runsOf,
} from '../convert';
import { isSealed } from '../model/stored';
import { asFields } from '../model/values';
import { leftBecause, read } from '../reading/read';

// Their blocks belong to another post.
const SHARED = [ 'core/block', 'core/template-part' ];

/** Blocks that are replaced together: an accordion, or a sealed block or pattern with some inside. */
interface Site {
	run: Block[];
	/** The first block of each accordion there. */
	accordions: Block[];
}

interface Outcome {
	accordions: Block[];
	problems: string[];
	notes: string[];
}

const hasLock = ( { attributes, innerBlocks }: Block ): boolean =>
	!! attributes.templateLock ||
	!! asFields( attributes.lock ).remove ||
	innerBlocks.some( hasLock );

// From WordPress 7, the blocks of an inserted pattern can only be replaced all together.
const isOpenPattern = ( block: Block ): boolean =>
	!! asFields( block.attributes.metadata ).patternName && ! hasLock( block );

function sitesIn( rootClientId?: string ): Site[] {
	const blocks = blockSelectors().getBlocks( rootClientId );
	return runsOf( blocks, isForeign ).flatMap( ( run ) => {
		const [ block ] = run;
		if (
			isForeign( block ) ||
			isSealed( block ) ||
			isOpenPattern( block )
		) {
			const runs = accordionsIn( run, isForeign );
			return { run, accordions: runs.map( ( [ first ] ) => first ) };
		}
		return SHARED.includes( block.name ) ? [] : sitesIn( block.clientId );
	} );
}

/** What can be read, and why the rest cannot. */
export function survey(): { sites: Site[]; problems: string[] } {
	const found = sitesIn();
	return {
		sites: found
			.map( ( { run, accordions } ) => ( {
				run,
				accordions: accordions.filter( isReadable ),
			} ) )
			.filter( ( { accordions } ) => accordions.length ),
		problems: found
			.flatMap( ( { accordions } ) => accordions )
			.flatMap( ( block ) => read( block ).problem ?? [] ),
	};
}

function replace( run: Block[], blocks: Block[] ): boolean {
	const store = blockSelectors();
	const clientIds = run.map( ( { clientId } ) => clientId );
	if ( clientIds.every( ( clientId ) => store.canRemoveBlock( clientId ) ) ) {
		blockActions().replaceBlocks( clientIds, blocks );
	}
	// WordPress refuses without a word if one of the new blocks is not allowed there.
	return !! store.getBlockName( blocks[ 0 ].clientId );
}

const lockedOut = ( block: Block ): string =>
	leftBecause(
		block,
		__(
			'It is locked, or is where Pleat’s Accordion is not allowed.',
			'pleat'
		)
	);

export function convertAll(): Outcome {
	const { sites, problems } = survey();
	const outcome: Outcome = { accordions: [], problems, notes: [] };

	for ( const { run, accordions } of sites ) {
		const { blocks, notes } = convertRun( run, isForeign );
		if ( replace( run, blocks ) ) {
			outcome.accordions.push( ...accordions );
			outcome.notes.push( ...notes );
		} else {
			problems.push( ...accordions.map( lockedOut ) );
		}
	}
	return outcome;
}
