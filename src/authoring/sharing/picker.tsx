/**
 * Lets the author find shared questions by name or by a question, and adds them.
 */
import apiFetch from '@wordpress/api-fetch';
import { parse } from '@wordpress/block-serialization-default-parser';
import { createBlock } from '@wordpress/blocks';
import { Modal, SearchControl, Spinner } from '@wordpress/components';
import { useEffect, useState } from '@wordpress/element';
import { decodeEntities } from '@wordpress/html-entities';
import { __, _n, sprintf } from '@wordpress/i18n';

import { PANEL } from '../../editor/filtering';
import { textOf } from '../../editor/html';
import { PATTERN, findAmong } from '../../editor/panels-among';
import {
	blockActions,
	blockSelectors,
	currentPostId,
} from '../../editor/wordpress';
import { shorten } from '../../model/values';
import { inOneUndoStep } from '../../patches/undo';
import { destinationAtEnd, insertPanels } from '../insert';
import type { Destination } from '../insert';
import { openDialog } from '../ui/dialog';
import { Message } from '../ui/review';
import { Choices } from './choices';
import type { Choice } from './choices';
import { reasonFor } from './site';

interface StoredPattern {
	id: number;
	title: { raw: string };
	content: { raw: string; protected: boolean };
	wp_pattern_sync_status: string;
}

interface SharedQuestions {
	id: number;
	name: string;
	titles: string[];
}

// The server's search spares us the patterns that hold no panel at all.
const PATH =
	'/wp/v2/blocks?context=view&search=wp:pleat/panel&orderby=title&order=asc&per_page=-1&_fields=id,title,content,wp_pattern_sync_status';

export async function loadSharedQuestions(): Promise< SharedQuestions[] > {
	const patterns = await apiFetch< StoredPattern[] >( { path: PATH } );
	return patterns
		.filter(
			( { id, content, wp_pattern_sync_status: sync } ) =>
				sync !== 'unsynced' &&
				! content.protected &&
				id !== currentPostId()
		)
		.map( ( { id, title, content } ) => ( {
			id,
			name: decodeEntities( title.raw ),
			titles: parse( content.raw )
				.filter( ( { blockName } ) => blockName === PANEL )
				.map( ( { innerContent } ) =>
					textOf( innerContent[ 0 ] ?? '' ).trim()
				),
		} ) )
		.filter( ( { titles } ) => titles.length );
}

const folded = ( text: string ): string =>
	text.normalize( 'NFD' ).replace( /\p{M}/gu, '' ).toLowerCase();

/** Returns those that have every word of the search. Names that start with it come first, then other names. */
export function matching(
	all: SharedQuestions[],
	search: string
): SharedQuestions[] {
	const words = folded( search ).split( /\s+/ );
	const having = (
		textIn: ( each: SharedQuestions ) => string
	): SharedQuestions[] =>
		all.filter( ( each ) => {
			const text = folded( textIn( each ) );
			return words.every( ( word ) => text.includes( word ) );
		} );
	return [
		...new Set( [
			...all.filter( ( { name } ) =>
				folded( name ).startsWith( folded( search ).trim() )
			),
			...having( ( { name } ) => name ),
			...having( ( { name, titles } ) =>
				[ name, ...titles ].join( ' ' )
			),
		] ),
	];
}

function choiceOf(
	{ id, name, titles }: SharedQuestions,
	isAdded: boolean
): Choice {
	const detail = isAdded
		? __( 'Already in this accordion', 'pleat' )
		: sprintf(
				/* translators: 1: A number of questions. 2: The first of them. */
				_n(
					'%1$d question: %2$s',
					'%1$d questions, starting with: %2$s',
					titles.length,
					'pleat'
				),
				titles.length,
				shorten( titles.find( Boolean ) ?? '' )
			);
	return { id, name, detail, isDisabled: isAdded };
}

export function addSharedQuestions(
	destination: Destination,
	ref: number
): void {
	const block = createBlock( PATTERN, { ref } );
	inOneUndoStep( () => {
		insertPanels( destination, [ block ] );
		blockActions().selectBlock( block.clientId );
	} );
}

function Picker( {
	destination,
	onClose,
}: {
	destination: Destination;
	onClose: () => void;
} ): JSX.Element {
	const [ all, setAll ] = useState< SharedQuestions[] >();
	const [ problem, setProblem ] = useState< string >();
	const [ search, setSearch ] = useState( '' );
	useEffect( () => {
		loadSharedQuestions().then( setAll, ( error ) =>
			setProblem( reasonFor( error ) )
		);
	}, [] );
	const added = findAmong(
		blockSelectors().getBlocks( destination.accordion ),
		( { name } ) => name === PATTERN
	).map( ( { attributes } ) => attributes.ref );

	return (
		<Modal
			title={ __( 'Add shared questions', 'pleat' ) }
			size="medium"
			focusOnMount="firstContentElement"
			onRequestClose={ onClose }
		>
			<div className="pleat-sharing is-picker">
				<SearchControl
					__nextHasNoMarginBottom
					label={ __( 'Search by name or question', 'pleat' ) }
					placeholder={ __( 'Search by name or question', 'pleat' ) }
					value={ search }
					onChange={ setSearch }
				/>
				<Message status="error" text={ problem } />
				{ ! all && ! problem && <Spinner /> }
				{ all?.length === 0 && (
					<Message
						status="info"
						text={ __(
							'There are no shared questions yet. Write some panels, then choose “Share these questions” under “Accordion tools”.',
							'pleat'
						) }
					/>
				) }
				{ !! all?.length && (
					<Choices
						choices={ matching( all, search ).map( ( each ) =>
							choiceOf( each, added.includes( each.id ) )
						) }
						onChoose={ ( { id } ) => {
							onClose();
							addSharedQuestions( destination, id );
						} }
					/>
				) }
			</div>
		</Modal>
	);
}

export function openPicker(
	accordion: string,
	destination = destinationAtEnd( accordion )
): void {
	openDialog( ( close ) => (
		<Picker destination={ destination } onClose={ close } />
	) );
}
