/**
 * The neutral form that every reader yields and the writer takes.
 */
import type { Block } from '@wordpress/blocks';

import type { AccordionAttributes } from '../blocks/accordion/attributes';
import type { PanelAttributes } from '../blocks/panel/attributes';
import type { Fields } from './values';

/** Blocks, and as strings HTML that has yet to become blocks. */
export type Content = Array< Block | string >;

export interface Panel {
	/** Any HTML: the writer moves what a title cannot hold. */
	title: string;
	content: Content;
	open?: boolean;
	anchor?: string;
	/** More ids that links may point to. */
	otherAnchors?: Array< string | undefined >;
	/** The title's heading level, or 0 where the author chose a tag that is no heading. */
	level?: number;
	imageId?: number;
	/** Any other attributes, such as a subtitle. */
	settings?: Partial< PanelAttributes >;
	/** WordPress's own `metadata.blockVisibility`. */
	visibility?: unknown;
}

export interface Accordion {
	/** Panels, and the other blocks that stand between them. */
	items: Array< Panel | Block >;
	settings?: Partial< AccordionAttributes > & Fields;
	visibility?: unknown;
	/** Neighbours that all have the same group open one at a time. */
	group?: string;
	/** What has to stay in the old format. It follows the accordion. */
	remainder?: Block[];
	/** What the author should be told. */
	notes?: string[];
}

export interface Conversion {
	blocks: Block[];
	notes: string[];
}

export const isPanel = ( item: Panel | Block ): item is Panel =>
	! ( 'clientId' in item );

/** A panel that was read from text. Its content is that text, as it was written. */
export type TextPanel = Omit< Panel, 'content' > & { content: string[] };

/** An accordion written as shortcodes or HTML. A string stands between its panels. */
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
