/**
 * Describes an accordion as plain data. Every reader returns it, and to-blocks.ts
 * makes blocks of it.
 */
import type { Block } from '@wordpress/blocks';

import type { AccordionAttributes } from '../blocks/accordion/attributes';
import type { PanelAttributes } from '../blocks/panel/attributes';
import type { Fields } from './values';

/** A string is HTML that has yet to become blocks. */
export type Content = Array< Block | string >;

export interface Panel {
	/** This can be any HTML. What a title cannot hold is moved to the content. */
	title: string;
	content: Content;
	open?: boolean;
	anchor?: string;
	/** Links may also point to these ids. */
	otherAnchors?: Array< string | undefined >;
	/** The title's heading level is 0 where the author chose a tag that is no heading. */
	level?: number;
	imageId?: number;
	/** These are the panel's other attributes, such as a subtitle. */
	settings?: Partial< PanelAttributes >;
	/** This becomes WordPress's own `metadata.blockVisibility`. */
	visibility?: unknown;
}

export interface Accordion {
	/** Other blocks can stand between the panels. */
	items: Array< Panel | Block >;
	settings?: Partial< AccordionAttributes > & Fields;
	visibility?: unknown;
	/** Neighbours that all have the same group open one at a time. */
	group?: string;
	/** These blocks have to stay in the old format. They follow the accordion. */
	remainder?: Block[];
	/** The author is told these. */
	notes?: string[];
}

export interface Conversion {
	blocks: Block[];
	notes: string[];
}

export const isPanel = ( item: Panel | Block ): item is Panel =>
	! ( 'clientId' in item );

/** A panel that was read from text keeps its content as it was written. */
export type TextPanel = Omit< Panel, 'content' > & { content: string[] };

/** In an accordion written as shortcodes or HTML, strings can stand between the panels. */
export type TextAccordion = Omit< Accordion, 'items' > & {
	items: Array< TextPanel | string >;
};

export interface TextReadMore {
	settings: Fields;
	body: string;
	notes?: string[];
}

export type TextSource = TextAccordion | TextReadMore;

export const isReadMore = ( source: TextSource ): source is TextReadMore =>
	'body' in source;
