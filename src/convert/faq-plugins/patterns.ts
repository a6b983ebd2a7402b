/**
 * Works out the synced pattern that each set becomes.
 *
 * A pattern has no id until it is saved, and the scan saves nothing. So the
 * converted text has a random number in its place, which saving replaces.
 */
import { serialize } from '@wordpress/blocks';
import type { Block } from '@wordpress/blocks';
import { __, sprintf } from '@wordpress/i18n';

import { Refusal } from '../../model/refusal';
import { combine } from '../../model/to-blocks';
import type { Conversion } from '../../model/types';
import { blocksFromBody } from '../stored-posts/bodies';
import type { Rewritten } from '../stored-posts/pass';
import { textSourceToBlocks } from '../stored-posts/text-pass';
import { shortTitle } from './posts';
import type { MovedSet, Question, QuestionSet, Source } from './types';

export interface Pattern {
	set: QuestionSet;
	/** This names the plugin. */
	label: string;
	placeholder: number;
	content: string;
	panels: number;
	notes: string[];
	/** These name the accordions in its answers that stay as they were. */
	problems: string[];
	/** Its content has the placeholders of these patterns. */
	needs: Pattern[];
	/** It was saved by an earlier run, and stays as it is. */
	moved?: MovedSet;
}

const SCRIPT = /<script\b[^]*?<\/script\s*>/gi;
const MORE_BLOCK = /<!-- wp:(more|nextpage)\b[^]*?<!-- \/wp:\1 -->/g;
const MORE_TAG = /<!--(more\b.*?|nextpage|noteaser)-->/g;

// Both plugins show an answer whole, and remove its scripts.
function asShown( answer: string, notes: string[] ): string {
	const withoutScripts = answer.replace( SCRIPT, '' );
	if ( withoutScripts !== answer ) {
		notes.push(
			__( 'A script is left out, as the plugin never ran it.', 'pleat' )
		);
	}
	if ( answer.includes( '<!-- wp:footnotes' ) ) {
		notes.push( __( 'The text of its footnotes is not kept.', 'pleat' ) );
	}
	return withoutScripts.replace( MORE_BLOCK, '' ).replace( MORE_TAG, '' );
}

function toPanel( { isClassicText, ...question }: Question ): Conversion {
	const about = ( sentence: string ): string =>
		sprintf(
			/* translators: 1: a question. 2: a sentence about it. */
			__( '“%1$s”: %2$s', 'pleat' ),
			shortTitle( question.title ),
			sentence
		);
	const notes: string[] = [];
	const title = asShown( question.title, notes );
	const content = question.content.map( ( text ) => asShown( text, notes ) );
	try {
		const converted = textSourceToBlocks(
			{ items: [ { ...question, title, content } ], notes },
			( body ): Block[] => blocksFromBody( body, isClassicText )
		);
		return {
			blocks: converted.blocks[ 0 ].innerBlocks,
			notes: converted.notes.map( about ),
		};
	} catch ( error ) {
		throw error instanceof Refusal
			? new Refusal( about( error.message ) )
			: error;
	}
}

const versionOf = ( sources: Source[] ): string =>
	sources
		.map( ( { id, modified } ) => `${ id } ${ modified }` )
		.sort()
		.join();

/** Tells whether the plugin's questions have changed since an earlier run converted them. */
export const isOutdated = ( { set, moved }: Pattern ): boolean =>
	!! moved && versionOf( moved.sources ) !== versionOf( set.sources );

export class Patterns {
	private prepared = new Map< string, Pattern >();
	private unfinished = new Set< string >();

	constructor(
		private movedSets: MovedSet[],
		/** Converts the accordions inside answers. */
		private rewrite: ( content: string ) => Rewritten
	) {}

	/** A set keeps the order that it has when it is first asked for. Throws a Refusal if it cannot be converted. */
	of( set: QuestionSet, label: string ): Pattern {
		if ( this.unfinished.has( set.key ) ) {
			throw new Refusal( __( 'It holds itself.', 'pleat' ) );
		}
		this.unfinished.add( set.key );
		try {
			const pattern =
				this.prepared.get( set.key ) ?? this.prepare( set, label );
			this.prepared.set( set.key, pattern );
			return pattern;
		} finally {
			this.unfinished.delete( set.key );
		}
	}

	all(): Pattern[] {
		return [ ...this.prepared.values() ];
	}

	neededBy( content: string ): Pattern[] {
		return this.all().filter( ( { placeholder } ) =>
			content.includes( String( placeholder ) )
		);
	}

	private prepare( set: QuestionSet, label: string ): Pattern {
		const source = set.read();
		const isMarkup = typeof source === 'string';
		const { blocks, notes } = combine(
			isMarkup ? [] : source.map( toPanel )
		);
		const { content, changes, skipped } = this.rewrite(
			isMarkup ? source : serialize( blocks )
		);
		if ( ! blocks.length && ! changes.length ) {
			throw new Refusal(
				skipped[ 0 ]?.problem ??
					__( 'It has no panel with a title or an answer.', 'pleat' )
			);
		}
		return {
			set,
			label,
			placeholder: Math.floor( 1e14 * ( 1 + Math.random() ) ),
			content,
			panels: changes.reduce(
				( sum, { panels } ) => sum + panels,
				blocks.length
			),
			notes: [
				...set.notes,
				...notes,
				...changes.flatMap( ( change ) => change.notes ),
			],
			problems: skipped.map( ( { problem } ) => problem ),
			needs: this.neededBy( content ),
			moved: this.movedSets.find( ( { key } ) => key === set.key ),
		};
	}
}
