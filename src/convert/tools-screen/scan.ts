/**
 * Works out what each item of the site would become, and changes nothing.
 */
import { resolveSelect } from '@wordpress/data';
import { __, sprintf } from '@wordpress/i18n';

import { toCoreAccordion, toDetails, toHeadings } from '../leaving/targets';
import { site } from '../site';
import { convertBlocksPass } from '../stored-posts/convert-blocks';
import { rewrite } from '../stored-posts/pass';
import type { Pass } from '../stored-posts/pass';
import { convertTextPass } from '../stored-posts/convert-text';
import { loadPatterns } from '../stored-posts/leave-shared';
import { leaveTextPass } from '../stored-posts/leave-text';
import { ownShortcodes } from '../sources/own-shortcodes';
import { TEXT_FORMATS } from '../sources/formats';
import { FORMAT_BLOCK_NAMES } from '../sources/read';
import { messageOf } from '../../model/refusal';
import { siteSelectors } from '../../editor/wordpress';
import {
	errorMessage,
	change,
	isSkipError,
	readFaqPlugins,
	savePattern,
	scanPage,
} from './api';
import type { Action, ScannedItem, Update } from './api';
import { FaqScan } from './faq-scan';
import { emptyFinding } from './finding';
import type { Finding } from './finding';
import type { Pattern } from '../faq-plugins/patterns';
import {
	PLEAT_BLOCK_NAMES,
	leaveBlocksPass,
} from '../stored-posts/leave-blocks';

const TARGETS = {
	headings: toHeadings,
	details: toDetails,
	accordion: toCoreAccordion,
};

export interface ScanOptions {
	action: Action;
	/** WordPress's own blocks are converted only if they are named here. */
	coreBlocks: string[];
	target: keyof typeof TARGETS;
}

export interface ScanProgress {
	findings: Finding[];
	checked: number;
	total: number;
}

const distinct = ( texts: string[] ): string[] => [ ...new Set( texts ) ];

const blockNamesOf = ( { coreBlocks }: ScanOptions ): string[] =>
	FORMAT_BLOCK_NAMES.filter(
		( name ) => ! name.startsWith( 'core/' ) || coreBlocks.includes( name )
	);

function searchTermsOf( options: ScanOptions ): string[] {
	const [ names, formats ] =
		options.action === 'leave'
			? [ PLEAT_BLOCK_NAMES, [ ownShortcodes ] ]
			: [ blockNamesOf( options ), TEXT_FORMATS ];
	return [
		// A block's comment may or may not name core.
		...names.flatMap( ( name ) => [
			`wp:${ name }`,
			`wp:${ name.replace( 'core/', '' ) }`,
		] ),
		...formats.flatMap( ( { searchTerms } ) => searchTerms() ),
	].filter( ( term, index, all ) => all.indexOf( term ) === index );
}

export function passesOf( options: ScanOptions, isClassic: boolean ): Pass[] {
	const target = TARGETS[ options.target ];
	return options.action === 'leave'
		? [ leaveBlocksPass( target ), leaveTextPass( target, isClassic ) ]
		: [
				convertBlocksPass( blockNamesOf( options ) ),
				convertTextPass( isClassic ),
			];
}

// Leaving puts a panel's image in an Image block, which needs its address.
async function loadImages( content: string ): Promise< void > {
	await Promise.allSettled(
		[ ...content.matchAll( /image_?id["']?\s*[:=]\s*["']?(\d+)/gi ) ].map(
			( [ , id ] ) =>
				siteSelectors( resolveSelect ).getEntityRecord(
					'postType',
					'attachment',
					Number( id ),
					{
						context: 'view',
					}
				)
		)
	);
}

// Only the server knows what its filters would remove.
async function saveFilterObstacle(
	patterns: Pattern[],
	item?: { id: string; update: Update }
): Promise< string | undefined > {
	if ( ! site().isFiltered ) {
		return undefined;
	}
	try {
		for ( const { set, content } of patterns.filter(
			( { moved } ) => ! moved
		) ) {
			await savePattern( set, content, true );
		}
		if ( item ) {
			await change( item.id, item.update, true );
		}
		return undefined;
	} catch ( error ) {
		if ( ! isSkipError( error ) ) {
			throw error;
		}
		return errorMessage( error );
	}
}

/** Works out what one item would become, and what stands in the way. */
export async function previewItem(
	scanned: ScannedItem,
	options: ScanOptions,
	faqs?: FaqScan
): Promise< Finding > {
	const { content, hash, isClassic = false, obstacle, ...item } = scanned;
	if ( item.builder ) {
		const cause = sprintf(
			/* translators: %s: the name of a page builder. */
			__(
				'%s keeps a layout of its own, which is not converted.',
				'pleat'
			),
			item.builder
		);
		return {
			...emptyFinding( item ),
			sources: [ item.builder ],
			problems: [ cause ],
		};
	}
	if ( content === undefined ) {
		return {
			...emptyFinding( item ),
			problems: obstacle ? [ obstacle ] : [],
		};
	}
	if ( options.action === 'leave' ) {
		await loadImages(
			[ content, ...( await loadPatterns( content ) ) ].join()
		);
	}

	let result;
	try {
		result = rewrite( content, [
			...passesOf( options, isClassic ),
			...( faqs?.passesFor( scanned ) ?? [] ),
		] );
	} catch ( error ) {
		// One item that cannot be read is no reason to stop.
		return { ...emptyFinding( item ), problems: [ messageOf( error ) ] };
	}

	const { changes, skipped } = result;
	const problems = distinct( skipped.map( ( { problem } ) => problem ) );
	const found = {
		...emptyFinding( item ),
		sources: distinct(
			[ ...changes, ...skipped ].map( ( { label } ) => label )
		),
		panels: changes.reduce( ( sum, { panels } ) => sum + panels, 0 ),
		problems,
	};
	if ( ! changes.length ) {
		return found;
	}

	const update = { content: result.content, hash, action: options.action };
	const needs = faqs?.patterns.neededBy( result.content ) ?? [];
	const cause =
		obstacle ??
		( await saveFilterObstacle( needs, { id: item.id, update } ) );
	const notes = distinct( changes.flatMap( ( each ) => each.notes ) ).filter(
		( note ) => ! problems.includes( note )
	);
	return cause
		? { ...found, problems: [ cause, ...problems ] }
		: { ...found, notes, update, needs };
}

async function previewSets(
	faqs: FaqScan,
	pages: Finding[]
): Promise< Finding[] > {
	const findings = [];
	for ( const finding of await faqs.findings( pages ) ) {
		const cause =
			finding.pattern &&
			( await saveFilterObstacle( [ finding.pattern ] ) );
		findings.push(
			cause
				? { ...finding, update: undefined, problems: [ cause ] }
				: finding
		);
	}
	return findings;
}

/** Yields the findings so far after each page of results. */
export async function* scan(
	options: ScanOptions
): AsyncGenerator< ScanProgress > {
	let progress: ScanProgress = { findings: [], checked: 0, total: 0 };
	let after: number | null = 0;
	const faqs =
		options.action === 'convert'
			? new FaqScan( await readFaqPlugins(), passesOf( options, false ) )
			: undefined;

	while ( after !== null ) {
		const page = await scanPage(
			[ ...searchTermsOf( options ), ...( faqs?.searchTerms() ?? [] ) ],
			after,
			options.action === 'convert'
		);
		const findings = [ ...progress.findings ];
		for ( const item of faqs?.itemsToPreview( page.items, after === 0 ) ??
			page.items ) {
			const finding = await previewItem( item, options, faqs );
			if ( finding.update || finding.problems.length ) {
				findings.push( finding );
			}
		}
		if ( faqs && page.next === null ) {
			findings.unshift( ...( await previewSets( faqs, findings ) ) );
		}
		progress = {
			findings,
			checked: progress.checked + page.checked,
			total: page.total ?? progress.total,
		};
		yield progress;
		after = page.next;
	}
}
