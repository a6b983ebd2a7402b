/**
 * This pass replaces Pleat's own shortcodes.
 */
import { serialize } from '@wordpress/blocks';
import { __ } from '@wordpress/i18n';

import { isReadMore } from '../../model/types';
import { leave } from '../leaving/leave';
import { toDetails, toHeadings } from '../leaving/targets';
import type { Target } from '../leaving/targets';
import { withoutDelimiters } from '../parsing/block-positions';
import { shortcodesIn } from '../parsing/markup';
import { verbatim } from '../parsing/verbatim';
import { ownShortcodes } from '../sources/own-shortcodes';
import { countPanels } from './pass';
import type { Pass } from './pass';
import {
	replaceSlot,
	textPass,
	checkReplaceableAsText,
	matchToBlocks,
	textSourceToBlocks,
} from './text-pass';

export const leaveTextPass = ( target: Target, isClassicPost: boolean ): Pass =>
	textPass( [ ownShortcodes ], ( context ) => {
		const { source, match } = context;
		const { start, end, slot } = match;
		if ( isReadMore( source ) ) {
			const note = __(
				'The text behind Read More now always shows.',
				'pleat'
			);
			// Only its two tags go, whatever blocks they are in.
			const [ { body = '' } ] = shortcodesIn(
				context.text.slice( start, end )
			);
			return { start, end, text: body, panels: 0, notes: [ note ] };
		}
		if ( slot && ! isClassicPost ) {
			const { blocks } = matchToBlocks( context );
			return replaceSlot(
				context,
				leave( blocks[ 0 ], target ),
				countPanels( blocks )
			);
		}

		checkReplaceableAsText( context, [
			'core/shortcode',
			'core/html',
			'core/freeform',
		] );
		// Blank lines keep a body's paragraphs apart from the HTML around them.
		const { blocks } = textSourceToBlocks( source, ( body ) => [
			verbatim( `\n\n${ body.trim() }\n\n` ),
		] );
		// WordPress's Accordion only works as a block.
		const left = leave(
			blocks[ 0 ],
			target === toHeadings ? target : toDetails
		);
		return {
			start,
			end,
			text: withoutDelimiters( serialize( left.blocks ) )
				.replace( /\n{3,}/g, '\n\n' )
				.trim(),
			panels: countPanels( blocks ),
			notes: [
				__(
					'Shortcodes become plain HTML where a block cannot stand.',
					'pleat'
				),
				...left.notes,
			],
		};
	} );
