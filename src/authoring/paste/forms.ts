/**
 * Describes how each line looks: where it stands, its weight, and its marks.
 */
import {
	endsBlock,
	isBold,
	isLinkWithin,
	levelOfLine,
	startsBlock,
	textOfLine,
} from './lines';
import type { Line } from './lines';
import {
	answerPrefixLength,
	isQuestion,
	numberingOf,
	questionPrefixLength,
	wordingOf,
} from './prefixes';

export interface Form {
	text: string;
	/** This names the lists, tables and quotes around the line. */
	place: string;
	level: number;
	isBold: boolean;
	isQuestion: boolean;
	/** This is the first letter of a prefix such as "Q:". */
	prefix: string;
	hasAnswerPrefix: boolean;
	/** This is the style of the line's number, typed or given by its list. */
	numbering: string;
	number: number;
	startsItem: boolean;
	isRowTitle: boolean;
	startsParagraph: boolean;
	endsParagraph: boolean;
	/** The next line is indented further. */
	isOutdented: boolean;
	followsRule: boolean;
	/** The line is in a list of contents. */
	isContents: boolean;
	/** Lines that look alike have the same key. */
	key: string;
}

/** A number such as "2.1" includes its section's. */
export const isSectioned = ( { numbering }: Form ): boolean =>
	numbering.includes( '0.0' );

function formOf( line: Line, index: number, lines: Line[] ): Form {
	const text = textOfLine( line );
	const parent = line.parents?.at( -1 );
	const startsItem =
		parent?.kind === 'item' &&
		! lines[ index - 1 ]?.parents?.includes( parent );
	const typed = numberingOf( text );
	const listed = startsItem ? parent.number : undefined;
	const look = {
		place: ( line.parents ?? [] ).map( ( { kind } ) => kind ).join(),
		level: levelOfLine( line ),
		isBold: ! levelOfLine( line ) && isBold( line ),
		prefix: questionPrefixLength( text )
			? /\p{L}/u.exec( text )![ 0 ].toLowerCase()
			: '',
		hasAnswerPrefix: answerPrefixLength( text ) > 0,
		numbering: typed?.style ?? ( listed === undefined ? '' : '0.' ),
		startsItem,
		isRowTitle: !! line.isRowTitle,
	};
	const layout = {
		isOutdented: line.indent === 0 && !! lines[ index + 1 ]?.indent,
		followsRule: lines[ index - 1 ]?.block.name === 'core/separator',
	};
	const isMarked = Object.values( { ...look, place: '' } ).some( Boolean );
	return {
		...look,
		...layout,
		text,
		number: typed?.number ?? listed ?? NaN,
		isQuestion: isQuestion( text ),
		startsParagraph: startsBlock( line ),
		endsParagraph: endsBlock( line ),
		isContents: false,
		// Layout and punctuation tell lines apart only where nothing else does.
		key: JSON.stringify( [
			text ? 'text' : line.block.name,
			...Object.values( look ),
			! isMarked && ( isQuestion( text ) || Object.values( layout ) ),
		] ),
	};
}

export function formsOf( lines: Line[] ): Form[] {
	const forms = lines.map( formOf );
	const wordings = forms.map( ( { text } ) => wordingOf( text ) );
	const last = new Map( wordings.map( ( each, index ) => [ each, index ] ) );
	// A list of contents is a run of links, or of titles that come again further down.
	const comesAgain = forms.map(
		( form, index ) =>
			!! wordings[ index ] &&
			! form.level &&
			! form.hasAnswerPrefix &&
			( form.isQuestion ||
				form.startsItem ||
				!! form.numbering ||
				form.isRowTitle ) &&
			last.get( wordings[ index ] )! > index + 1
	);
	// Steps that two answers share come again too, but still side by side.
	const moveApart = ( a: number, b: number ): boolean =>
		isSectioned( forms[ a ] ) ||
		Math.abs( last.get( wordings[ a ] )! - last.get( wordings[ b ] )! ) > 1;
	const isLink = lines.map( isLinkWithin );
	const areListed = ( a: number, b: number ): boolean =>
		( isLink[ a ] && isLink[ b ] ) ||
		( comesAgain[ a ] &&
			comesAgain[ b ] &&
			! forms[ a ].place === ! forms[ b ].place &&
			moveApart( a, b ) );
	// A section's own contents may have a single line, which its number gives away.
	const isListedAlone = ( form: Form, index: number ): boolean => {
		const again = last.get( wordings[ index ] )!;
		return (
			isSectioned( form ) &&
			again === index + 1 &&
			forms[ again ].number === form.number
		);
	};
	return forms.map( ( form, index ) =>
		isListedAlone( form, index ) ||
		areListed( index, index - 1 ) ||
		areListed( index, index + 1 )
			? { ...form, isContents: true, key: 'contents' }
			: form
	);
}
