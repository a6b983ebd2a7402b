/**
 * An FAQ plugin keeps its questions in posts of its own, and a page holds only a
 * shortcode or block that asks for some. These types describe both sides.
 */
import type { AccordionAttributes } from '../../blocks/accordion/attributes';
import type { TextPanel } from '../../model/types';
import type { Fields } from '../../model/values';

export interface FaqPost {
	id: number;
	type: string;
	title: string;
	slug: string;
	content: string;
	excerpt: string;
	date: string;
	modified: string;
	menuOrder: number;
	status: string;
	/** By a password, or by a membership plugin. */
	isProtected: boolean;
	isUtf8: boolean;
	/** A value that is damaged is null. */
	meta: Fields;
	terms: number[];
}

export interface FaqTerm {
	id: number;
	taxonomy: string;
	name: string;
	slug: string;
	parent: number;
	count: number;
	order: number;
}

/** This is one of the posts that a set is made from. A question has the anchor of its panel. */
export type Source = Pick< FaqPost, 'id' | 'type' | 'slug' | 'modified' > & {
	anchor?: string;
};

/** This set has already become a pattern. */
export interface MovedSet {
	key: string;
	sources: Source[];
	isPublished: boolean;
}

export interface OtherPlugin {
	name: string;
	postType: string;
	count: number;
	shortcodes: string[];
	blocks: string[];
}

/** includes/modules/faq-plugins/stored-data.php reads this. Posts are in the order of their titles, and terms of their names. */
export interface FaqData {
	posts: FaqPost[];
	terms: FaqTerm[];
	easyAccordion: Fields;
	ultimateFaq: Fields;
	/** These are the ids of the widgets that are in a sidebar. */
	widgets: string[];
	movedSets: MovedSet[];
	otherPlugins: OtherPlugin[];
}

/** In classic text, blank lines stand for paragraphs. */
export type Question = TextPanel & { isClassicText: boolean };

/** A set becomes one synced pattern. */
export interface QuestionSet {
	/** The same questions have the same key in every scan. */
	key: string;
	title: string;
	isPublished: boolean;
	sources: Source[];
	notes: string[];
	/** Returns the questions, or markup that holds whole accordions. Throws a Refusal if it cannot. */
	read: () => Question[] | string;
}

export interface Heading {
	html: string;
	level: number;
	anchor?: string;
}

/** A display is what one shortcode or block showed. */
export interface Display {
	/** This stands above the accordion. */
	title?: Heading;
	groups: Array< { heading?: Heading; sets: QuestionSet[] } >;
	/** There are none if the set holds whole accordions. */
	settings?: Partial< AccordionAttributes >;
	/** These are the ids of the questions, in the order in which they were shown. */
	order?: number[];
	notes: string[];
}

export interface FaqPlugin {
	label: string;
	shortcodes: string[];
	/** The names of its blocks start with one of these. */
	blocks: string[];
	/** These are converted even if no page shows them. */
	sets: QuestionSet[];
	/** These name what it shows outside any post, which cannot be converted. */
	problems: string[];
	/** Reads a shortcode or block by its name. Throws a Refusal if nothing can stand for it. */
	read: ( name: string, attributes: Fields ) => Display;
}
