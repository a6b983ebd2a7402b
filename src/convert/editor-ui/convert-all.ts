/**
 * Finds and converts every accordion from another plugin in the post.
 */
import type { Block } from '@wordpress/blocks';
import { __ } from '@wordpress/i18n';

import { blockActions, blockSelectors } from '../../editor/wordpress';
import { isMissingOrInvalid } from '../../model/stored-block';
import type { Conversion } from '../../model/types';
import { asFields } from '../../model/values';
import {
	accordionsIn,
	convertRun,
	isForeign,
	isReadable,
	runsOf,
} from '../convert';
import { labelOf, skippedBecause } from '../sources/read';
import { unreachableAccordionsIn, problemWith } from './problems';
import { convertTextSources, textSourcesAmong } from './text-sources';

// The inner blocks of these belong to another post.
const SHARED_BLOCKS = [ 'core/block', 'core/template-part' ];

/**
 * These blocks are replaced together: an accordion, or a missing block or a
 * pattern that holds accordions.
 */
interface Convertible {
	run: Block[];
	/** Each accordion in the blocks has a label, such as "Yoast FAQ". */
	labels: string[];
}

interface Survey {
	convertibles: Convertible[];
	problems: string[];
}

interface Outcome {
	labels: string[];
	problems: string[];
	notes: string[];
}

const hasLock = ( { attributes, innerBlocks }: Block ): boolean =>
	!! attributes.templateLock ||
	!! asFields( attributes.lock ).remove ||
	innerBlocks.some( hasLock );

// From WordPress 7, the blocks of an inserted pattern can only be replaced all together.
const isUnlockedPattern = ( block: Block ): boolean =>
	!! asFields( block.attributes.metadata ).patternName && ! hasLock( block );

const merge = ( surveys: Survey[] ): Survey => ( {
	convertibles: surveys.flatMap( ( { convertibles } ) => convertibles ),
	problems: surveys.flatMap( ( { problems } ) => problems ),
} );

function surveyBlocks( rootClientId?: string ): Survey {
	const blocks = blockSelectors().getBlocks( rootClientId );
	return merge(
		runsOf( blocks, isForeign ).map( ( run ) => {
			const [ block ] = run;
			if (
				! isForeign( block ) &&
				! isMissingOrInvalid( block ) &&
				! isUnlockedPattern( block )
			) {
				return SHARED_BLOCKS.includes( block.name )
					? merge( [] )
					: surveyBlocks( block.clientId );
			}
			const firsts = accordionsIn( run, isForeign ).map(
				( [ first ] ) => first
			);
			const labels = firsts.filter( isReadable ).map( labelOf );
			return {
				convertibles: labels.length ? [ { run, labels } ] : [],
				problems: [
					...firsts.flatMap( problemWith ),
					...unreachableAccordionsIn( block ),
				],
			};
		} )
	);
}

function surveyTextSources( rootClientId?: string ): Survey {
	const blocks = blockSelectors().getBlocks( rootClientId );
	const here = textSourcesAmong( blocks );
	const taken = new Set( here.convertibles.flatMap( ( { run } ) => run ) );
	return merge( [
		here,
		...blocks
			.filter(
				( block ) =>
					! taken.has( block ) &&
					! isMissingOrInvalid( block ) &&
					! SHARED_BLOCKS.includes( block.name )
			)
			.map( ( { clientId } ) => surveyTextSources( clientId ) ),
	] );
}

/** Finds the accordions that can be converted, and the reasons why the others cannot. */
export const survey = (): Survey =>
	merge( [ surveyBlocks(), surveyTextSources() ] );

function replace( run: Block[], blocks: Block[] ): boolean {
	const store = blockSelectors();
	const clientIds = run.map( ( { clientId } ) => clientId );
	if ( clientIds.every( ( clientId ) => store.canRemoveBlock( clientId ) ) ) {
		blockActions().replaceBlocks( clientIds, blocks );
	}
	// WordPress silently does nothing if one of the new blocks is not allowed there.
	return !! store.getBlockName( blocks[ 0 ].clientId );
}

const lockedProblem = ( label: string ): string =>
	skippedBecause(
		label,
		__(
			'It is locked, or is where Pleat’s Accordion is not allowed.',
			'pleat'
		)
	);

export function convertAll(): Outcome {
	const outcome: Outcome = { labels: [], problems: [], notes: [] };

	function convert(
		{ convertibles, problems }: Survey,
		toBlocks: ( run: Block[] ) => Conversion
	): void {
		outcome.problems.push( ...problems );
		for ( const { run, labels } of convertibles ) {
			const { blocks, notes } = toBlocks( run );
			if ( replace( run, blocks ) ) {
				outcome.labels.push( ...labels );
				outcome.notes.push( ...notes );
			} else {
				outcome.problems.push( ...labels.map( lockedProblem ) );
			}
		}
	}

	convert( surveyBlocks(), ( run ) => convertRun( run, isForeign ) );
	// Shortcodes come second, because some were inside the blocks that have just been converted.
	convert( surveyTextSources(), convertTextSources );
	return outcome;
}
