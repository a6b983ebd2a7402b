/**
 * Shows the notice that offers to convert other plugins' accordions.
 */
import { dispatch, useRegistry, useSelect } from '@wordpress/data';
import { useEffect } from '@wordpress/element';
import { __, _n, sprintf } from '@wordpress/i18n';
import { store as noticesStore } from '@wordpress/notices';

import { removeReport, report, sentences } from '../../editor/report';
import { blockSelectors } from '../../editor/wordpress';
import { site } from '../site';
import { FORMAT_BLOCK_NAMES } from '../sources/read';
import { TEXT_BLOCKS } from '../stored-posts/text-matches';
import { convertAll, survey } from './convert-all';
import { mayHoldTextSource } from './text-sources';

const OFFER = 'pleat/convert';
const CANDIDATE_NAMES = [
	'core/missing',
	...FORMAT_BLOCK_NAMES.filter( ( name ) => ! name.startsWith( 'core/' ) ),
];

// The notice does not return for a block once the author has accepted or dismissed it.
const answered = new Set< string >();

function candidates( from?: unknown ): string[] {
	const store = blockSelectors( from );
	return [
		...store.getBlocksByName( CANDIDATE_NAMES ),
		...store.getBlocksByName( TEXT_BLOCKS ).filter( ( clientId ) => {
			const block = store.getBlock( clientId );
			return !! block && mayHoldTextSource( block );
		} ),
	];
}

function linkToTool(): Array< { label: string; url: string } > {
	const { toolUrl: url } = site();
	return url ? [ { label: __( 'Scan the whole site', 'pleat' ), url } ] : [];
}

const markAnswered = (): void =>
	candidates().forEach( ( clientId ) => answered.add( clientId ) );

const labelsOf = ( labels: string[] ): string =>
	[ ...new Set( labels ) ].join( ', ' );

function summaryOf( accordions: string[] ): string {
	if ( ! accordions.length ) {
		return __( 'Nothing was converted.', 'pleat' );
	}
	return sprintf(
		/* translators: 1: a number of accordions. 2: their kinds, such as Yoast FAQ. */
		_n(
			'Converted %1$d accordion to Pleat (%2$s). Nothing is saved yet, and Undo takes it back.',
			'Converted %1$d accordions to Pleat (%2$s). Nothing is saved yet, and Undo takes them back.',
			accordions.length,
			'pleat'
		),
		accordions.length,
		labelsOf( accordions )
	);
}

function accept(): void {
	const { labels, problems, notes } = convertAll();
	markAnswered();
	dispatch( noticesStore ).removeNotice( OFFER );
	report( problems.length ? 'warning' : 'success', [
		summaryOf( labels ),
		...problems,
		...notes,
	] );
}

function showOffer( accordions: string[], onClick: () => void ): void {
	const count = accordions.length;
	const message = sprintf(
		/* translators: 1: a number of accordions. 2: their kinds, such as Yoast FAQ. */
		_n(
			'%1$d accordion here can be converted to Pleat (%2$s).',
			'%1$d accordions here can be converted to Pleat (%2$s).',
			count,
			'pleat'
		),
		count,
		labelsOf( accordions )
	);
	const label = _n( 'Convert it', 'Convert all', count, 'pleat' );
	dispatch( noticesStore ).createInfoNotice( message, {
		id: OFFER,
		onDismiss: markAnswered,
		actions: [ { label, onClick }, ...linkToTool() ],
	} );
}

function updateOffer( onAccept: () => void ): void {
	const { removeNotice, createWarningNotice } = dispatch( noticesStore );
	if ( candidates().every( ( clientId ) => answered.has( clientId ) ) ) {
		removeNotice( OFFER );
		return;
	}

	const { convertibles, problems } = survey();
	const accordions = convertibles.flatMap( ( { labels } ) => labels );
	if ( accordions.length ) {
		// After Undo, the report is no longer true.
		removeReport();
		showOffer( accordions, onAccept );
	} else if ( problems.length ) {
		createWarningNotice( sentences( problems ), {
			id: OFFER,
			onDismiss: markAnswered,
			actions: linkToTool(),
		} );
	} else {
		removeNotice( OFFER );
	}
}

/** Reads the post only when a candidate comes or goes, so never while someone types. */
export function useOffer(): void {
	const registry = useRegistry();
	const key = useSelect( ( select ) => candidates( select ).join(), [] );
	// One batch is one undo step.
	useEffect(
		() => updateOffer( () => registry.batch( accept ) ),
		[ key, registry ]
	);
}
