/**
 * The dry run: works out what each item would become, and changes nothing.
 */
import { resolveSelect } from '@wordpress/data';
import { __, sprintf } from '@wordpress/i18n';

import { toCoreAccordion, toDetails, toHeadings } from '../leaving/targets';
import { site } from '../site';
import { convertBlocksPass, leaveBlocksPass } from '../stored-posts/blocks';
import { rewrite } from '../stored-posts/pass';
import type { Pass } from '../stored-posts/pass';
import { convertTextPass } from '../stored-posts/convert-text';
import { leaveTextPass } from '../stored-posts/leave-text';
import { ownShortcodes } from '../sources/own-shortcodes';
import { TEXT_FORMATS } from '../sources/formats';
import { FORMAT_BLOCK_NAMES } from '../sources/read';
import { siteSelectors } from '../../editor/wordpress';
import { causeOf, change, isSkip, scanPage } from './api';
import type { Action, Item, Scanned, Update } from './api';

const TARGETS = {
	headings: toHeadings,
	details: toDetails,
	accordion: toCoreAccordion,
};

export interface Plan {
	action: Action;
	/** Those of WordPress's own blocks that are to be converted too. */
	coreBlocks: string[];
	target: keyof typeof TARGETS;
}

export interface Finding extends Item {
	sources: string[];
	panels: number;
	/** What would change or be lost. */
	notes: string[];
	/** What would be left as it was, and why. */
	problems: string[];
	/** Missing if nothing in it can be converted. */
	update?: Update;
	builder?: string;
}

export interface ScanProgress {
	findings: Finding[];
	checked: number;
	total: number;
}

const distinct = ( texts: string[] ): string[] => [ ...new Set( texts ) ];

const blockNamesOf = ( { coreBlocks }: Plan ): string[] =>
	FORMAT_BLOCK_NAMES.filter(
		( name ) => ! name.startsWith( 'core/' ) || coreBlocks.includes( name )
	);

function signsOf( plan: Plan ): string[] {
	const [ names, formats ] =
		plan.action === 'leave'
			? [ [ 'pleat/accordion' ], [ ownShortcodes ] ]
			: [ blockNamesOf( plan ), TEXT_FORMATS ];
	return [
		// A block's comment may or may not name core.
		...names.flatMap( ( name ) => [
			`wp:${ name }`,
			`wp:${ name.replace( 'core/', '' ) }`,
		] ),
		...formats.flatMap( ( { searchTerms } ) => searchTerms() ),
	].filter( ( sign, index, all ) => all.indexOf( sign ) === index );
}

function passesOf( plan: Plan, isClassic: boolean ): Pass[] {
	const target = TARGETS[ plan.target ];
	return plan.action === 'leave'
		? [ leaveBlocksPass( target ), leaveTextPass( target, isClassic ) ]
		: [
				convertBlocksPass( blockNamesOf( plan ) ),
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
async function filterObstacle(
	id: string,
	update: Update
): Promise< string | undefined > {
	try {
		await change( id, update, true );
		return undefined;
	} catch ( error ) {
		if ( ! isSkip( error ) ) {
			throw error;
		}
		return causeOf( error );
	}
}

async function examine( scanned: Scanned, plan: Plan ): Promise< Finding > {
	const { content, hash, isClassic = false, obstacle, ...item } = scanned;
	const nothing: Finding = {
		...item,
		sources: [],
		panels: 0,
		notes: [],
		problems: [],
	};
	if ( item.builder ) {
		const cause = sprintf(
			/* translators: %s: the name of a page builder. */
			__(
				'%s keeps a layout of its own, which is not converted.',
				'pleat'
			),
			item.builder
		);
		return { ...nothing, sources: [ item.builder ], problems: [ cause ] };
	}
	if ( content === undefined ) {
		return { ...nothing, problems: obstacle ? [ obstacle ] : [] };
	}
	if ( plan.action === 'leave' ) {
		await loadImages( content );
	}

	let result;
	try {
		result = rewrite( content, passesOf( plan, isClassic ) );
	} catch ( error ) {
		// One item that cannot be read is no reason to stop.
		return { ...nothing, problems: [ causeOf( error ) ] };
	}

	const { changes, skipped } = result;
	const problems = distinct( skipped.map( ( { problem } ) => problem ) );
	const found = {
		...nothing,
		sources: distinct(
			[ ...changes, ...skipped ].map( ( { label } ) => label )
		),
		panels: changes.reduce( ( sum, { panels } ) => sum + panels, 0 ),
		problems,
	};
	if ( ! changes.length ) {
		return found;
	}

	const update = { content: result.content, hash, action: plan.action };
	const cause =
		obstacle ??
		( site().isFiltered
			? await filterObstacle( item.id, update )
			: undefined );
	const notes = distinct( changes.flatMap( ( each ) => each.notes ) ).filter(
		( note ) => ! problems.includes( note )
	);
	return cause
		? { ...found, problems: [ cause, ...problems ] }
		: { ...found, notes, update };
}

/** Yields all that is known after each page of the site. */
export async function* scan( plan: Plan ): AsyncGenerator< ScanProgress > {
	let progress: ScanProgress = { findings: [], checked: 0, total: 0 };
	let after: number | null = 0;

	while ( after !== null ) {
		const page = await scanPage(
			signsOf( plan ),
			after,
			plan.action === 'convert'
		);
		const findings = [ ...progress.findings ];
		for ( const item of page.items ) {
			const finding = await examine( item, plan );
			if ( finding.update || finding.problems.length ) {
				findings.push( finding );
			}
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
