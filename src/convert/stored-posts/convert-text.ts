/**
 * This pass converts other plugins' shortcodes, and Bootstrap's HTML.
 */
import { __ } from '@wordpress/i18n';

import { htmlOf, parseHtml } from '../../editor/html';
import { isReadMore } from '../../model/types';
import type { Conversion, TextSource } from '../../model/types';
import { shortcodesIn } from '../parsing/markup';
import { verbatim } from '../parsing/verbatim';
import { TEXT_FORMATS } from '../sources/formats';
import { countPanels } from './pass';
import type { Pass } from './pass';
import { textMatchesIn, textOfMatch } from './text-matches';
import {
	replaceSlot,
	textPass,
	checkReplaceableAsText,
	matchToBlocks,
	nestingRefusal,
	textSourceToBlocks,
} from './text-pass';
import type { MatchContext } from './text-pass';
import { asShortcodes } from './to-shortcodes';

// WordPress cannot nest a shortcode in one of the same name.
function refuseNesting( { text, match, source }: MatchContext ): void {
	const tag = isReadMore( source ) ? 'pleat_read_more' : 'pleat_panel';
	const holdsAccordion = ( body: string ): boolean =>
		shortcodesIn( body, [ tag ] ).length > 0 ||
		textMatchesIn( body, TEXT_FORMATS ).some( ( inner ) => {
			const nested = inner.format.read( textOfMatch( body, inner ) );
			return ! isReadMore( nested ) || holdsAccordion( nested.body );
		} );
	const bodies = isReadMore( source )
		? []
		: source.items.flatMap( ( item ) =>
				typeof item === 'string' ? item : item.content
			);

	if (
		bodies.some( holdsAccordion ) ||
		shortcodesIn( text, [ tag ] ).some(
			( { start, end } ) => start < match.start && match.end < end
		)
	) {
		throw nestingRefusal();
	}
}

function anchorHtml( id: string ): string {
	const anchor = parseHtml( '' ).ownerDocument.createElement( 'a' );
	anchor.id = id;
	return htmlOf( anchor );
}

// Text has no blocks to take a panel's other ids, so they become what the classic editor calls anchors.
function withAnchorsInText( source: TextSource ): TextSource {
	if ( isReadMore( source ) ) {
		return source;
	}
	const items = source.items.map( ( item ) => {
		if ( typeof item === 'string' ) {
			return item;
		}
		const { otherAnchors = [], content, ...panel } = item;
		const anchors = otherAnchors
			.flatMap( ( id ) => ( id ? anchorHtml( id ) : [] ) )
			.join( '' );
		const body = content.join( '' );
		// Outside a paragraph they would get an empty one of their own.
		return {
			...panel,
			content: [
				body.replace(
					/^\s*(<p(\s[^>]*)?>)?/i,
					( start ) => start + anchors
				),
			],
		};
	} );
	return { ...source, items };
}

const toVerbatimBlocks = ( source: TextSource ): Conversion =>
	textSourceToBlocks( withAnchorsInText( source ), ( body ) => [
		verbatim( body ),
	] );

/** A classic post gets no blocks, so that it stays classic. */
export const convertTextPass = ( isClassicPost: boolean ): Pass =>
	textPass( TEXT_FORMATS, ( context ) => {
		const { start, end, slot } = context.match;
		if ( slot && ! isClassicPost ) {
			const written = matchToBlocks( context );
			return replaceSlot(
				context,
				written,
				countPanels( written.blocks )
			);
		}

		checkReplaceableAsText( context );
		refuseNesting( context );
		const { blocks, notes } = toVerbatimBlocks( context.source );
		const why = isClassicPost
			? __(
					'Pleat’s shortcodes are used, so that the post stays classic.',
					'pleat'
				)
			: __(
					'Pleat’s shortcodes are used where a block cannot stand.',
					'pleat'
				);
		return {
			start,
			end,
			text: asShortcodes( blocks[ 0 ] ),
			panels: countPanels( blocks ),
			notes: [ why, ...notes ],
		};
	} );
