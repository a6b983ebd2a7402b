/**
 * Recognises questions, and the prefixes that label them: "Q:", "A:" and
 * numbers.
 */

// These are the words, and their initials, in WordPress’s most used languages.
export const QUESTION_WORDS =
	'question|frage|pregunta|pergunta|domanda|vraag|pytanie|fråga|spørgsmål|spørsmål|kysymys|otázka|kérdés|întrebare|soru|pertanyaan|câu hỏi|ερώτηση|вопрос|питання|سؤال|السؤال|سوال|پرسش|שאלה|प्रश्न|คำถาม|问题|問題|質問|질문';
export const ANSWER_WORDS =
	'answer|antwort|réponse|respuesta|resposta|risposta|antwoord|odpowiedź|svar|vastaus|odpověď|válasz|răspuns|cevap|jawaban|trả lời|απάντηση|ответ|відповідь|جواب|الجواب|الإجابة|پاسخ|תשובה|उत्तर|คำตอบ|答案|回答|답변';
const QUESTION_INITIALS = 'qn|ques|[qｑfpdvsвسש问問문]';
const ANSWER_INITIALS = 'ans|[aａrocsоجת答답]';

const NUMBER = '\\s?[#№]?\\p{Nd}{0,4}';
const COLON = '\\s?[:：]';
const STOP = '(?:[.)](?=\\s|$)|[．）、]|\\s[-–—](?=\\s))';

// Most initials count only before a colon: "F. Scott" is a name.
const prefixPattern = (
	words: string,
	initials: string,
	english: string
): RegExp =>
	new RegExp(
		`^\\s*(?:\\p{Nd}{1,3}[.)]\\s*)?(?:(?:${ words }|${ initials })${ NUMBER }\\.?${ COLON }|(?:${ words }|${ english })${ NUMBER }${ STOP })\\s*`,
		'iu'
	);

const QUESTION_PREFIX = prefixPattern(
	QUESTION_WORDS,
	QUESTION_INITIALS,
	'qn|ques|[qｑ]'
);
const ANSWER_PREFIX = prefixPattern(
	ANSWER_WORDS,
	ANSWER_INITIALS,
	'ans|[aａr]'
);
// In a definition list in text, a colon starts the line below each term.
export const DEFINITION = /^:\s+/;
// In "Q1 Why?" only the number shows that "Q" is a prefix.
const Q_AND_NUMBER = /^\s*[qｑ](\p{Nd}{1,3})\s+/iu;

/** Returns the length of a prefix such as "Q:", or 0 if the text has none. */
export const questionPrefixLength = ( text: string ): number =>
	QUESTION_PREFIX.exec( text )?.[ 0 ].length ?? 0;

export const answerPrefixLength = ( text: string ): number =>
	( ANSWER_PREFIX.exec( text ) ?? DEFINITION.exec( text ) )?.[ 0 ].length ??
	0;

// A longer line is prose, even if it ends in a question mark.
const LONGEST_QUESTION = 250;

// Quotes, brackets, emoji and direction marks may follow the question mark.
const ENDS_AS_QUESTION =
	/[?？؟](?:[!！"'”“’»«」』)）*_\s\p{Cf}\p{Extended_Pictographic}]|\ufe0f)*$/u;

export const endsAsQuestion = ( text: string ): boolean =>
	text.length <= LONGEST_QUESTION &&
	ENDS_AS_QUESTION.test( text ) &&
	/[\p{L}\p{N}]/u.test( text );

/** A question ends in a question mark, or starts with a prefix such as "Q:". */
export const isQuestion = ( text: string ): boolean =>
	endsAsQuestion( text ) || questionPrefixLength( text ) > 0;

export const holdsForMost = < T >(
	items: T[],
	test: ( item: T ) => unknown
): boolean => items.filter( test ).length * 2 > items.length;

const PLAIN_NUMBER =
	/^\s*(?:[(（]?(?:\d{1,2}\.)*\p{Nd}{1,4}(?:[.)](?!\p{Nd})|[．）、])|[①-⑳])\s*(?=\S)/u;
const LOOSE_NUMBER = /^\s*#?(?:\d{1,2}\.)*(\d{1,3})(?:\.|\s?[-–—:])?\s+(?=\S)/;

/** Returns the number that starts a line, and its style: "0.0" for "2.13.". */
export function numberingOf(
	text: string
): { number: number; style: string } | undefined {
	const [ mark ] =
		PLAIN_NUMBER.exec( text ) ??
		LOOSE_NUMBER.exec( text ) ??
		Q_AND_NUMBER.exec( text ) ??
		[];
	return mark
		? {
				number: Number(
					mark.normalize( 'NFKC' ).match( /\d+/g )?.at( -1 )
				),
				style: mark
					.replace( /\p{N}+/gu, '0' )
					.trim()
					.replace( /(\.0)\.$/, '$1' ),
			}
		: undefined;
}

/** Returns a title's letters and digits, by which a list of contents or a link names it. */
export const wordingOf = ( text: string ): string =>
	text
		.slice( questionPrefixLength( text ) )
		.replace( /^[\P{L}]+|[^\p{L}\p{N}]/gu, '' )
		.toLowerCase();

// "3.5 mm" and "30 days" start titles too, so such numbers have to count up.
function lengthsIfCountingUp(
	titles: string[],
	pattern: RegExp
): number[] | undefined {
	const found = titles.map( ( title ) => pattern.exec( title ) );
	const numbers = found.map( ( match ) => Number( match?.[ 1 ] ) );
	const counts = numbers.every(
		( number, index ) =>
			number <= 1 ||
			( index ? number === numbers[ index - 1 ] + 1 : number > 0 )
	);
	return counts && numbers.includes( numbers[ 0 ] + 1 )
		? found.map( ( match ) => match![ 0 ].length )
		: undefined;
}

/**
 * Returns the length of each title’s "Q:" and numbering. These count as a
 * prefix only if most of the titles have them.
 */
export function titlePrefixLengths( titles: string[] ): number[] {
	const prefixes = titles.map( questionPrefixLength );
	const lengths = holdsForMost( prefixes, Boolean )
		? prefixes
		: prefixes.map( () => 0 );
	const rest = titles.map( ( title, index ) =>
		title.slice( lengths[ index ] )
	);
	const plain = rest.map(
		( title ) => PLAIN_NUMBER.exec( title )?.[ 0 ].length ?? 0
	);
	const numbers = holdsForMost( plain, Boolean )
		? plain
		: ( lengthsIfCountingUp( rest, LOOSE_NUMBER ) ??
			lengthsIfCountingUp( rest, Q_AND_NUMBER ) );
	return lengths.map(
		( length, index ) => length + ( numbers?.[ index ] ?? 0 )
	);
}
