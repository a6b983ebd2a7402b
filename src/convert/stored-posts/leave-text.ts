/**
 * This pass replaces Pleat's own shortcodes.
 */
import { parse, serialize, serializeRawBlock } from '@wordpress/blocks';
import { __ } from '@wordpress/i18n';

import { isBlank, parseHtml } from '../../editor/html';
import { refuseDifferences } from '../../model/guard/compare';
import { hidingOf } from '../../model/guard/hidden';
import { Refusal } from '../../model/refusal';
import { isReadMore } from '../../model/types';
import type { Conversion, TextReadMore } from '../../model/types';
import { asText } from '../../model/values';
import { hideEach, hidingAttributesOf } from '../leaving/hiding';
import { differencesAfterLeaving, leave } from '../leaving/leave';
import { toDetails, toHeadings } from '../leaving/targets';
import type { Target } from '../leaving/targets';
import { slice, withoutDelimiters } from '../parsing/block-positions';
import type { BlockRange } from '../parsing/block-positions';
import { shortcodesIn, tagsLeftOpen } from '../parsing/markup';
import { verbatim } from '../parsing/verbatim';
import { refuseConditions } from '../sources/checks';
import { refuseHidden } from '../sources/hidden-items';
import { lostAnchor } from '../sources/losses';
import { ownShortcodes } from '../sources/own-shortcodes';
import { sharedAsBlocks, sharedAsCopies } from './leave-shared';
import { countPanels } from './pass';
import type { CountedConversion } from './leave-shared';
import type { Pass } from './pass';
import type { BlockSlot } from './text-matches';
import {
	checkReplaceableAsText,
	matchToBlocks,
	replaceSlot,
	textPass,
	textSourceToBlocks,
} from './text-pass';
import type { MatchContext, Replacement } from './text-pass';

function leaveChecked( pleat: Conversion, target: Target ): CountedConversion {
	const [ accordion ] = pleat.blocks;
	const { blocks, notes } = leave( accordion, target );
	refuseDifferences( differencesAfterLeaving( accordion, blocks ) );
	return {
		blocks,
		notes: [ ...pleat.notes, ...notes ],
		panels: countPanels( pleat.blocks ),
	};
}

function unwrapReadMore(
	{ text, match }: MatchContext,
	{ settings }: TextReadMore
): Replacement {
	// Only its two tags go, whatever blocks they are in.
	const [ { body = '' } ] = shortcodesIn( slice( text, match ) );
	const notes = [
		__( 'The text behind Read More now always shows.', 'pleat' ),
		...( settings.anchor
			? [ lostAnchor( asText( settings.anchor ) ) ]
			: [] ),
	];
	return { start: match.start, end: match.end, text: body, panels: 0, notes };
}

/** A paragraph cannot hold blocks, so it ends before the match and starts again after it. */
function slotInParagraph(
	{ text, match }: MatchContext,
	paragraph: BlockRange
): BlockSlot {
	const before = text.slice( paragraph.inner.start, match.start );
	const after = text.slice( match.end, paragraph.inner.end );
	const isNeeded = ( html: string ): boolean =>
		! isBlank( html ) || /<\w[^>]*\s(id|data-[\w-]+)=/.test( html );
	const openTags = tagsLeftOpen( before );
	// The paragraph's own class is among its attributes, which the new blocks take over.
	for ( const { html } of openTags.slice( 1 ) ) {
		const element = parseHtml( html ).firstElementChild;
		refuseHidden( element ? hidingOf( element ) : undefined );
	}

	// The anchor stays with the first half.
	const { anchor, ...attrs } = paragraph.attributes;
	const [ opener, closer ] = serializeRawBlock( {
		blockName: paragraph.name,
		attrs,
		innerHTML: '',
		innerBlocks: [],
		innerContent: [ '\0' ],
	} ).split( '\0' );
	const endTags = openTags.map( ( { name } ) => `</${ name }>` ).reverse();
	const startTags = openTags.map( ( { html } ) =>
		html.replace( /\sid=("[^"]*"|'[^']*')/, '' )
	);

	return {
		start: isNeeded( before ) ? match.start : paragraph.start,
		close: isNeeded( before )
			? `${ endTags.join( '' ) }${ closer }\n\n`
			: '',
		end: isNeeded( after ) ? match.end : paragraph.end,
		reopen: isNeeded( after )
			? `\n\n${ opener }${ startTags.join( '' ) }`
			: '',
	};
}

function leaveAsBlocks( context: MatchContext, target: Target ): Replacement {
	const { blocks, notes, panels } =
		sharedAsBlocks( context ) ??
		leaveChecked( matchToBlocks( context ), target );
	const hiding = hidingAttributesOf(
		context.match.container?.attributes ?? {}
	);
	return replaceSlot(
		context,
		{ blocks: hideEach( blocks, hiding ), notes },
		panels
	);
}

function refuseBrokenContainer(
	{ text, match: { container, start, end } }: MatchContext,
	html: string
): void {
	const isValid = ( markup: string ): boolean =>
		parse( markup ).every( ( block ) => block.isValid );
	if (
		container &&
		isValid( slice( text, container ) ) &&
		! isValid(
			text.slice( container.start, start ) +
				html +
				text.slice( end, container.end )
		)
	) {
		throw new Refusal(
			__(
				'The block that it is in cannot hold its HTML. Move it to a Shortcode block.',
				'pleat'
			)
		);
	}
}

function leaveAsHtml( context: MatchContext, target: Target ): Replacement {
	// WordPress's Accordion only works as a block.
	const plain = target === toHeadings ? target : toDetails;
	const { blocks, notes, panels } =
		sharedAsCopies( context, plain ) ??
		leaveChecked(
			// Blank lines keep a body's paragraphs apart from the HTML around them.
			textSourceToBlocks( context.source, ( body ) => [
				verbatim( `\n\n${ body.trim() }\n\n` ),
			] ),
			plain
		);
	const html = withoutDelimiters( serialize( blocks ) )
		.replace(
			/(<(pre|script|textarea)\b[^]*?<\/\2>)|\n{3,}/gi,
			( _, preformatted ) => preformatted ?? '\n\n'
		)
		.trim();
	refuseBrokenContainer( context, html );
	return {
		start: context.match.start,
		end: context.match.end,
		text: html,
		panels,
		notes: [
			__(
				'Shortcodes become plain HTML where a block cannot stand.',
				'pleat'
			),
			...notes,
		],
	};
}

export const leaveTextPass = ( target: Target, isClassicPost: boolean ): Pass =>
	textPass( [ ownShortcodes ], ( context ) => {
		const { source, match } = context;
		if ( isReadMore( source ) ) {
			return unwrapReadMore( context, source );
		}
		if ( match.slot && ! isClassicPost ) {
			return leaveAsBlocks( context, target );
		}

		checkReplaceableAsText( context );
		const { container } = match;
		if ( container?.name !== 'core/paragraph' || container.isBroken ) {
			return leaveAsHtml( context, target );
		}
		refuseConditions( container.attributes );
		const slot = slotInParagraph( context, container );
		return leaveAsBlocks(
			{ ...context, match: { ...match, slot } },
			target
		);
	} );
