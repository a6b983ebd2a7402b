/**
 * The marks by which people show that a line is a question or an answer.
 */

// The words and their initials, in the languages that WordPress is most used in.
export const QUESTION_WORDS =
	'question|frage|pregunta|pergunta|domanda|vraag|pytanie|fråga|spørgsmål|spørsmål|kysymys|otázka|kérdés|întrebare|soru|pertanyaan|câu hỏi|ερώτηση|вопрос|питання|سؤال|السؤال|سوال|پرسش|שאלה|प्रश्न|คำถาม|问题|問題|質問|질문';
export const ANSWER_WORDS =
	'answer|antwort|réponse|respuesta|resposta|risposta|antwoord|odpowiedź|svar|vastaus|odpověď|válasz|răspuns|cevap|jawaban|trả lời|απάντηση|ответ|відповідь|جواب|الجواب|الإجابة|پاسخ|תשובה|उत्तर|คำตอบ|答案|回答|답변';
const QUESTION_INITIALS = 'qn|ques|[qｑfpdvsвسש问問문]';
const ANSWER_INITIALS = 'ans|[aａrocsоجת答답]';

const NUMBER = '\\s?[#№]?\\p{Nd}{0,3}';
const COLON = '\\s?[:：]';
const STOP = '(?:[.)](?=\\s|$)|[．）、]|\\s[-–—](?=\\s))';

// Most initials count only before a colon: "F. Scott" is a name.
const mark = ( words: string, initials: string, english: string ): RegExp =>
	new RegExp(
		`^\\s*(?:\\p{Nd}{1,3}[.)]\\s*)?(?:(?:${ words }|${ initials })${ NUMBER }\\.?${ COLON }|(?:${ words }|${ english })${ NUMBER }${ STOP })\\s*`,
		'iu'
	);

const QUESTION_MARK = mark(
	QUESTION_WORDS,
	QUESTION_INITIALS,
	'qn|ques|[qｑ]'
);
const ANSWER_MARK = mark( ANSWER_WORDS, ANSWER_INITIALS, 'ans|[aａr]' );
// "Q1 Why?", which only a number tells from a word.
const BARE_QUESTION_MARK = /^\s*[qｑ](\p{Nd}{1,3})\s+/iu;

/** How many characters "Q:" takes at the start of a line: 0 if it has none. */
export const questionMarkLength = ( text: string ): number =>
	QUESTION_MARK.exec( text )?.[ 0 ].length ?? 0;

export const answerMarkLength = ( text: string ): number =>
	ANSWER_MARK.exec( text )?.[ 0 ].length ?? 0;

// Past this, a line that ends in a question mark is prose.
const LONGEST_QUESTION = 250;

// After the mark may come quotes, brackets, emoji, and marks of text direction.
const ASKS =
	/[?？؟](?:[!！"'”“’»«」』)）*_\s\p{Cf}\p{Extended_Pictographic}]|\ufe0f)*$/u;

export const asks = ( text: string ): boolean =>
	text.length <= LONGEST_QUESTION &&
	ASKS.test( text ) &&
	/[\p{L}\p{N}]/u.test( text );

/** Whether it is a question as it stands, or is marked as one. */
export const isQuestion = ( text: string ): boolean =>
	asks( text ) || questionMarkLength( text ) > 0;

export const isMost = < T >(
	items: T[],
	test: ( item: T ) => unknown
): boolean => items.filter( test ).length * 2 > items.length;

const PLAIN_NUMBER =
	/^\s*(?:[(（]?\p{Nd}{1,3}(?:[.)](?!\p{Nd})|[．）、])|[①-⑳])\s*(?=\S)/u;
const LOOSE_NUMBER = /^\s*#?(?:\d{1,2}\.)*(\d{1,3})(?:\.|\s?[-–—:])?\s+(?=\S)/;

// "3.5 mm" and "30 days" start titles too, so such numbers have to count up.
function counting( titles: string[], pattern: RegExp ): number[] | undefined {
	const found = titles.map( ( title ) => pattern.exec( title ) );
	const numbers = found.map( ( match ) => Number( match?.[ 1 ] ) );
	const counts = numbers.every(
		( number, index ) =>
			number === 1 ||
			( index ? number === numbers[ index - 1 ] + 1 : number > 0 )
	);
	return counts && numbers.includes( numbers[ 0 ] + 1 )
		? found.map( ( match ) => match![ 0 ].length )
		: undefined;
}

/** How many characters of each title are "Q:" or numbering. One title alone keeps its own. */
export function titleMarkLengths( titles: string[] ): number[] {
	const marks = titles.map( questionMarkLength );
	const kept = isMost( marks, Boolean ) ? marks : marks.map( () => 0 );
	const rest = titles.map( ( title, index ) => title.slice( kept[ index ] ) );
	const plain = rest.map(
		( title ) => PLAIN_NUMBER.exec( title )?.[ 0 ].length ?? 0
	);
	const numbers = isMost( plain, Boolean )
		? plain
		: ( counting( rest, LOOSE_NUMBER ) ??
			counting( rest, BARE_QUESTION_MARK ) );
	return kept.map(
		( length, index ) => length + ( numbers?.[ index ] ?? 0 )
	);
}
