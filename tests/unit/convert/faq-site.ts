/**
 * A site with the data of Easy Accordion and Ultimate FAQ, as the server reads it.
 */
import { FaqScan } from '../../../src/convert/tools-screen/faq-scan';
import { passesOf, previewItem } from '../../../src/convert/tools-screen/scan';
import '../support/editor';

const OPTIONS = { action: 'convert', coreBlocks: [], target: 'details' };

export const post = ( id: number, title: string, fields = {} ) => ( {
	id,
	type: 'ufaq',
	title,
	slug: title.toLowerCase().replace( /\W+/g, '-' ),
	content: `About ${ title }.`,
	excerpt: '',
	date: `2024-01-01 10:00:${ String( id ).padStart( 2, '0' ) }`,
	modified: '2024-02-01 10:00:00',
	menuOrder: 0,
	status: 'publish',
	isProtected: false,
	isUtf8: true,
	meta: {},
	terms: [],
	...fields,
} );

export const term = ( id: number, name: string, fields = {} ) => ( {
	id,
	name,
	taxonomy: 'ufaq-category',
	slug: name.toLowerCase(),
	parent: 0,
	count: 0,
	order: 0,
	...fields,
} );

export const savedAccordion = (
	id: number,
	answers: Record< string, string >,
	options = {},
	fields = {}
) =>
	post( id, `Accordion ${ id }`, {
		type: 'sp_easy_accordion',
		meta: {
			sp_eap_upload_options: {
				eap_accordion_type: 'content-accordion',
				accordion_content_source: Object.entries( answers ).map(
					( [ title, answer ] ) => ( {
						accordion_content_title: title,
						accordion_content_description: answer,
					} )
				),
			},
			sp_eap_shortcode_options: options,
		},
		...fields,
	} );

export function faqSite( data: object ) {
	const faqs = new FaqScan(
		{
			posts: [],
			terms: [],
			easyAccordion: {},
			ultimateFaq: {},
			widgets: [],
			movedSets: [],
			otherPlugins: [],
			faqPage: null,
			inOtherFields: [],
			...data,
		},
		passesOf( OPTIONS, false )
	);

	/** Previews a page. In `text`, a pattern's title stands for its id. */
	async function page( content: string ) {
		const finding = await previewItem(
			{
				id: 'post-1',
				content,
				isClassic: ! content.includes( '<!-- wp:' ),
			},
			OPTIONS,
			faqs
		);
		const converted = finding.update?.content ?? '';
		const patternOf = ( id: string ) =>
			finding.needs.find( ( { placeholder } ) => placeholder === +id );
		return {
			...finding,
			text: converted.replace(
				/\d{15}/g,
				( id ) => `{${ patternOf( id ).set.title }}`
			),
			/** These are the titles of the panels that a visitor gets. */
			titles: ( converted.match( /\d{15}/g ) ?? [] ).flatMap( ( id ) =>
				[
					...patternOf( id ).content.matchAll( /<h3>(.*?)<\/h3>/g ),
				].map( ( [ , title ] ) => title )
			),
		};
	}
	return { page, sets: () => faqs.findings( [] ), faqs };
}
