/**
 * The passes over accordions that are blocks: other plugins' in, Pleat's out.
 */
import { getBlockType, parse, serialize } from '@wordpress/blocks';
import type { Block } from '@wordpress/blocks';
import { __, sprintf } from '@wordpress/i18n';

import { wordsMissing } from '../../editor/html';
import { convertRun, runsOf } from '../convert';
import { leave } from '../leaving/leave';
import type { Target } from '../leaving/targets';
import {
	applyEdits,
	groupNeighbours,
	slice,
	spansOf,
	withInnerSpans,
} from '../parsing/block-positions';
import type { Span } from '../parsing/block-positions';
import { isSealed, nameOf } from '../../model/stored-block';
import { asFields } from '../../model/values';
import { load } from '../parsing/verbatim';
import { labelOf, leftBecause, read } from '../sources/read';
import { refuseConditions, shorten } from '../sources/refusal';
import { countPanels } from './pass';
import type { Change, Pass, Refusal } from './pass';

interface Found {
	span: Span;
	/** The editor would not let an author replace it. */
	isLocked: boolean;
}

function findBlocks(
	spans: Span[],
	names: string[],
	parentLocks = false
): Found[] {
	return spans.flatMap( ( span ) => {
		const { lock, templateLock } = span.attributes;
		return names.includes( span.name )
			? { span, isLocked: !! ( asFields( lock ).remove ?? parentLocks ) }
			: findBlocks(
					span.children,
					names,
					!! ( templateLock ?? parentLocks )
				);
	} );
}

function obstacleTo( { span, isLocked }: Found ): string | undefined {
	if ( isLocked ) {
		return __( 'It is locked.', 'pleat' );
	}
	return withInnerSpans( span ).some( ( { isBroken } ) => isBroken )
		? __( 'Its HTML or settings are broken.', 'pleat' )
		: undefined;
}

const refusal = ( label: string, cause: string ): Refusal => ( {
	label,
	problem: leftBecause( label, cause ),
} );

/** Converts the blocks of these names. */
export const blocksIn =
	( names: string[] ): Pass =>
	( text ) => {
		const found = new Map(
			findBlocks( spansOf( text ), names ).map( ( each ) => [
				load( text, each.span ),
				each,
			] )
		);
		const at = ( block: Block ): Found => found.get( block ) as Found;
		const wanted = ( block: Block ): boolean =>
			names.includes( nameOf( block ) );

		function convert( run: Block[] ): Change | Refusal {
			const [ first ] = run;
			const label = labelOf( first );
			const obstacle = obstacleTo( at( first ) );
			if ( obstacle ) {
				return refusal( label, obstacle );
			}
			const { problem } = read( first );
			if ( problem ) {
				return { label, problem };
			}
			const { blocks, notes } = convertRun( run, wanted );
			return {
				start: at( first ).span.start,
				end: at( run[ run.length - 1 ] ).span.end,
				text: serialize( blocks ),
				label,
				panels: countPanels( blocks ),
				notes,
			};
		}

		return groupNeighbours(
			[ ...found.keys() ],
			( previous, next ) =>
				! text
					.slice( at( previous ).span.end, at( next ).span.start )
					.trim() &&
				! obstacleTo( at( previous ) ) &&
				! obstacleTo( at( next ) )
		)
			.flatMap( ( neighbours ) => runsOf( neighbours, wanted ) )
			.map( convert );
	};

const isOurs = ( { name }: Span ): boolean =>
	name === 'pleat/accordion' || name === 'pleat/panel';

/** Opens Pleat's blocks and those around them. All others stay as they are stored. */
function loadOurs( text: string, span: Span ): Block {
	if ( ! withInnerSpans( span ).some( isOurs ) ) {
		return load( text, span );
	}

	const shell = applyEdits(
		slice( text, span ),
		span.children.map( ( { start, end } ) => ( {
			start: start - span.start,
			end: end - span.start,
			text: '',
		} ) )
	);
	const [ block ] = parse( shell );
	const declared = getBlockType( span.name )?.attributes ?? {};

	if ( isOurs( span ) ) {
		refuseConditions( span.attributes );
		if ( isSealed( block ) ) {
			throw new Error(
				__( 'Its HTML or settings are broken.', 'pleat' )
			);
		}
	} else if (
		isSealed( block ) ||
		Object.keys( span.attributes ).some(
			( name ) => ! ( name in declared )
		)
	) {
		return load( text, span );
	}

	const children = span.children.map( ( child ) => loadOurs( text, child ) );
	return { ...block, innerBlocks: [ ...block.innerBlocks, ...children ] };
}

function leaveAt(
	text: string,
	span: Span,
	target: Target
): Omit< Change, 'label' > {
	const accordion = loadOurs( text, span );
	const { blocks, notes } = leave( accordion, target );
	const [ before, after ] = [ slice( text, span ), serialize( blocks ) ];

	// A title that follows its post is stored as a placeholder, which goes.
	const missing = before.includes( 'pleat/post-title' )
		? []
		: wordsMissing( after, before );
	if ( missing.length ) {
		throw new Error(
			sprintf(
				/* translators: %s: some words. */
				__( '“%s” would be lost.', 'pleat' ),
				shorten( missing.join( ' ' ) )
			)
		);
	}
	if (
		findBlocks( spansOf( after ), [
			'pleat/accordion',
			'pleat/panel',
		] ).some( ( left ) => left.span.name === 'pleat/panel' )
	) {
		throw new Error(
			__(
				'Some of its panels are inside a block that only the editor can open.',
				'pleat'
			)
		);
	}
	const { start, end } = span;
	return {
		start,
		end,
		text: after,
		panels: countPanels( [ accordion ] ),
		notes,
	};
}

/** Turns Pleat's accordions into WordPress's blocks. */
export const blocksOut =
	( target: Target ): Pass =>
	( text ) =>
		findBlocks( spansOf( text ), [ 'pleat/accordion' ] ).map( ( found ) => {
			const label = __( 'Pleat Accordion', 'pleat' );
			const obstacle = obstacleTo( found );
			try {
				return obstacle
					? refusal( label, obstacle )
					: { label, ...leaveAt( text, found.span, target ) };
			} catch ( error ) {
				return refusal( label, ( error as Error ).message );
			}
		} );
