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
import { leaveTextPass } from '../stored-posts/leave-text';
import { ownShortcodes } from '../sources/own-shortcodes';
import { TEXT_FORMATS } from '../sources/formats';
import { FORMAT_BLOCK_NAMES } from '../sources/read';
import { messageOf } from '../../model/refusal';
import { siteSelectors } from '../../editor/wordpress';
import { errorMessage, change, isSkipError, scanPage } from './api';
import type { Action, Item, ScannedItem, Update } from './api';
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

export interface Finding extends Item {
	sources: string[];
	panels: number;
	/** These say what would change or be lost. */
	notes: string[];
	/** These say what would be left as it was, and why. */
	problems: string[];
	/** This is missing if nothing in the item can be converted. */
	update?: Update;
	builder?: string;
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
	id: string,
	update: Update
): Promise< string | undefined > {
	try {
		await change( id, update, true );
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
	options: ScanOptions
): Promise< Finding > {
	const { content, hash, isClassic = false, obstacle, ...item } = scanned;
	const emptyFinding: Finding = {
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
		return {
			...emptyFinding,
			sources: [ item.builder ],
			problems: [ cause ],
		};
	}
	if ( content === undefined ) {
		return { ...emptyFinding, problems: obstacle ? [ obstacle ] : [] };
	}
	if ( options.action === 'leave' ) {
		await loadImages( content );
	}

	let result;
	try {
		result = rewrite( content, passesOf( options, isClassic ) );
	} catch ( error ) {
		// One item that cannot be read is no reason to stop.
		return { ...emptyFinding, problems: [ messageOf( error ) ] };
	}

	const { changes, skipped } = result;
	const problems = distinct( skipped.map( ( { problem } ) => problem ) );
	const found = {
		...emptyFinding,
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
	const cause =
		obstacle ??
		( site().isFiltered
			? await saveFilterObstacle( item.id, update )
			: undefined );
	const notes = distinct( changes.flatMap( ( each ) => each.notes ) ).filter(
		( note ) => ! problems.includes( note )
	);
	return cause
		? { ...found, problems: [ cause, ...problems ] }
		: { ...found, notes, update };
}

/** Yields the findings so far after each page of results. */
export async function* scan(
	options: ScanOptions
): AsyncGenerator< ScanProgress > {
	let progress: ScanProgress = { findings: [], checked: 0, total: 0 };
	let after: number | null = 0;

	while ( after !== null ) {
		const page = await scanPage(
			searchTermsOf( options ),
			after,
			options.action === 'convert'
		);
		const findings = [ ...progress.findings ];
		for ( const item of page.items ) {
			const finding = await previewItem( item, options );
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
