/**
 * Writes questions and answers as other plugins store them.
 */
import { block, blocks, html } from '../../examples/markup';
import {
	blockAnswer,
	each,
	htmlAnswer,
	htmlTitle,
	items,
	someHidden,
	visibilityOf,
} from './generate';
import type { Item } from './generate';

// PHP reads two backslashes in an attribute as one, and a bracket would end the shortcode.
const attribute = ( text: string ) =>
	text
		.replaceAll( '\\', '\\\\' )
		.replace( /["[\]]/g, ( mark ) => `&#${ mark.charCodeAt( 0 ) };` );

export const shortcodes = ( tag: string, list: Item[] ) =>
	each(
		list,
		( { title, answer } ) =>
			`[${ tag } title="${ attribute( title ) }"]${ answer }[/${ tag }]`
	);

const yoast = ( list: Item[] ) =>
	block( 'yoast/faq-block', {
		questions: list.map( ( { title, answer } ) => ( {
			question: title,
			answer,
		} ) ),
	} );

const rankMathItem = ( { title, answer, isHidden }: Item ) =>
	isHidden
		? ''
		: `<div class="rank-math-faq-item"><h3 class="rank-math-question">${ title }</h3><div class="rank-math-answer">${ answer }</div></div>`;

const rankMath = ( list: Item[] ) =>
	block(
		'rank-math/faq-block',
		{
			questions: list.map( ( { title, answer, isHidden } ) => ( {
				title,
				content: answer,
				visible: ! isHidden,
			} ) ),
		},
		`<div class="wp-block-rank-math-faq-block">${ each( list, rankMathItem ) }</div>`
	);

const details = ( { title, answer, isHidden }: Item ) =>
	block(
		'details',
		visibilityOf( isHidden ),
		`<details class="wp-block-details"><summary>${ title }</summary>${ answer }</details>`
	);

const bootstrapItem = ( { title, answer, isHidden }: Item, index: number ) =>
	`<div class="accordion-item"${ isHidden ? ' style="display:none"' : '' }>` +
	`<h2 class="accordion-header"><button class="accordion-button" data-bs-toggle="collapse" data-bs-target="#a${ index }">${ title }</button></h2>` +
	`<div id="a${ index }" class="accordion-collapse collapse"><div class="accordion-body">${ answer }</div></div></div>`;

const bootstrap = ( list: Item[] ) =>
	`<div class="accordion">${ each( list, bootstrapItem ) }</div>`;

const htmlItems = items( htmlTitle, htmlAnswer() );
const bootstrapItems = items(
	htmlTitle,
	htmlAnswer( '<div class="d-none">§</div>' )
);

/** For each kind of source, the items that it can hold and how it writes them. */
export const SOURCES = {
	'a block with its answers in settings': [ htmlItems, yoast ],
	'a block with its answers stored twice': [
		someHidden( htmlItems ),
		rankMath,
	],
	'blocks with blocks as their answers': [
		someHidden( items( htmlTitle, blockAnswer ) ),
		( list: Item[] ) => blocks( ...list.map( details ) ),
	],
	'shortcodes in a Shortcode block': [
		htmlItems,
		( list: Item[] ) =>
			block(
				'shortcode',
				{},
				`[su_accordion]\n${ shortcodes( 'su_spoiler', list ) }\n[/su_accordion]`
			),
	],
	'shortcodes in a classic post': [
		htmlItems,
		( list: Item[] ) => shortcodes( 'lightweight-accordion', list ),
	],
	'Bootstrap in Custom HTML': [
		someHidden( bootstrapItems ),
		( list: Item[] ) => html( bootstrap( list ) ),
	],
	'Bootstrap in a classic post': [ bootstrapItems, bootstrap ],
} as const;
