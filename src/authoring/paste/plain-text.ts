/**
 * Makes blocks of text that is not Markdown. Every character stays, except for
 * indentation, the bullets and numbers of lists, and lines that are only a rule.
 */
import { createBlock } from '@wordpress/blocks';
import type { Block } from '@wordpress/blocks';
import { RichTextData } from '@wordpress/rich-text';

import { createParagraph } from '../../blocks/panel/create';
import { htmlOf } from '../../editor/html';
import type { Conversion } from '../../model/types';
import { pastedBlocks } from './html';
import { listItemsIn } from './list-items';
import type { ListItem } from './list-items';
import { notesOnLosses } from './reading';
import { README_HEADING } from './text-layout';

const RULE = /^(-{3,}|={3,}|_{3,}|\*{3,})$/;
const ADDRESS =
	/((?<![\w.+-])(?:(?:https?:\/\/|www\.)[^\s<>"]*[\w/=#]|[\w.+-]+@[\w-]+(?:\.[\w-]+)+))/;

function linkTo( address: string ): string {
	const scheme = address.startsWith( 'www.' ) ? 'https://' : 'mailto:';
	const href = address.includes( '://' ) ? address : scheme + address;
	return `<a href="${ htmlOf( href ) }">${ htmlOf( address ) }</a>`;
}

/** This escapes as the editor does, which leaves no-break spaces and ">" alone. */
export const textAsHtml = ( text: string ): string =>
	RichTextData.fromPlainText( text ).toHTMLString();

const htmlOfLines = ( lines: string[] ): string =>
	lines
		.join( '\n' )
		.split( ADDRESS )
		.map( ( part, index ) =>
			index % 2 ? linkTo( part ) : textAsHtml( part )
		)
		.join( '' );

/** A block whose lines and inner blocks are still being collected. */
interface Draft {
	name: string;
	attributes?: Record< string, unknown >;
	lines: string[];
	children: Draft[];
}

interface OpenList {
	draft: Draft;
	last: ListItem;
}

function blockOf( { name, attributes, lines, children }: Draft ): Block {
	const content = lines.length ? { content: htmlOfLines( lines ) } : {};
	// WordPress embeds an address that is a paragraph of its own.
	if (
		name === 'core/paragraph' &&
		/^https?:\/\/\S+$/.test( lines.join( ' ' ) )
	) {
		const [ embed ] = pastedBlocks( {
			HTML: `<p>${ htmlOf( lines[ 0 ] ) }</p>`,
		} );
		return embed.name === 'core/embed'
			? embed
			: createParagraph( content.content );
	}
	return createBlock(
		name,
		{ ...attributes, ...content },
		children.map( blockOf )
	);
}

function addDraft( siblings: Draft[], name: string, attributes = {} ): Draft {
	const draft = { name, attributes, lines: [], children: [] };
	siblings.push( draft );
	return draft;
}

// Adds an item to the open list that it continues, or starts a list for it.
function addItem( item: ListItem, lists: OpenList[], top: Draft[] ): Draft {
	while (
		lists.length &&
		lists.at( -1 )!.last.indent >= item.indent &&
		lists.at( -1 )!.last !== item.previous
	) {
		lists.pop();
	}
	const inner = lists.at( -1 );
	if ( inner && inner.last === item.previous ) {
		inner.last = item;
	} else {
		const siblings = inner?.draft.children.at( -1 )!.children ?? top;
		const draft = addDraft( siblings, 'core/list', {
			ordered: item.number !== undefined,
			start: item.number === 1 ? undefined : item.number,
		} );
		lists.push( { draft, last: item } );
	}
	return addDraft( lists.at( -1 )!.draft.children, 'core/list-item' );
}

export function blocksFromPlainText( text: string ): Conversion {
	const lines = text.replaceAll( '\0', '' ).split( '\n' );
	const items = listItemsIn( lines );
	const drafts: Draft[] = [];
	const marks: string[] = [];
	let lists: OpenList[] = [];
	// The next line continues this paragraph or list item, if there is one.
	let current: Draft | undefined;

	lines.forEach( ( line, index ) => {
		const [ item, words ] = [ items[ index ], line.trim() ];
		const isIndented = line.search( /\S/ ) > lists[ 0 ]?.last.indent;
		const [ , equals, heading ] = README_HEADING.exec( line ) ?? [];
		if ( ! words ) {
			current = undefined;
		} else if ( heading && line.includes( ' =' ) ) {
			const level = 4 - equals.length;
			addDraft( drafts, 'core/heading', { level } ).lines.push( heading );
			marks.push( equals, equals );
			[ current, lists ] = [ undefined, [] ];
		} else if ( item ) {
			current = addItem( item, lists, drafts );
			current.lines.push( item.text );
			marks.push( item.mark );
		} else if (
			lists.length &&
			( isIndented || ( current && /^\p{Ll}/u.test( words ) ) )
		) {
			const gap = current ? [] : [ '' ];
			current = lists.at( -1 )!.draft.children.at( -1 )!;
			current.lines.push( ...gap, words );
		} else if ( RULE.test( words ) ) {
			if (
				! lists.length &&
				current?.lines.length === 1 &&
				/^[-=]/.test( words ) &&
				! current.lines[ 0 ].endsWith( '.' ) &&
				( current.lines[ 0 ].length < 80 ||
					current.lines[ 0 ].endsWith( '?' ) )
			) {
				current.name = 'core/heading';
				current.attributes = { level: words[ 0 ] === '=' ? 2 : 3 };
			} else {
				addDraft( drafts, 'core/separator' );
			}
			marks.push( words );
			[ current, lists ] = [ undefined, [] ];
		} else {
			current =
				( ! lists.length && current ) ||
				addDraft( drafts, 'core/paragraph' );
			current.lines.push( words );
			lists = [];
		}
	} );

	const blocks = drafts.map( blockOf );
	return {
		blocks,
		notes: notesOnLosses( htmlOf( lines.join( '\n' ) ), {
			items: blocks,
			marks,
		} ),
	};
}
