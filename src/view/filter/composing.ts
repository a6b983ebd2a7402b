/**
 * Tells an input method's unfinished text from ordinary typing.
 */
import { fold } from '../search/fold';

// Korean, Japanese and Chinese, with the full-width letters that are typed for them.
const COMPOSED = /[\u1100-\u11ff\u3040-\u9fff\uac00-\ud7ff\uff00-\uffef]/;

/**
 * Whether what is being composed will still turn into something else. Android's
 * keyboards compose ordinary words too, and those are queries as they stand.
 *
 * @param event The field's `input` event.
 * @param root  What the field filters.
 */
export function isUnfinished( event: Event, root: Element ): boolean {
	const { isComposing, data } = event as InputEvent;
	if ( ! isComposing || ! data ) {
		return false;
	}
	if ( COMPOSED.test( data ) ) {
		return true;
	}
	// Where the panels are in those scripts, Latin letters that none has are probably Pinyin.
	const text = root.textContent!;
	return COMPOSED.test( text ) && ! fold( text ).includes( fold( data ) );
}

// Safari ends the composition before the key that ended it comes, and marks that key only by this code.
const INPUT_METHOD_KEY_CODE = 229;

export const isForInputMethod = ( event: KeyboardEvent ): boolean =>
	event.isComposing || event.keyCode === INPUT_METHOD_KEY_CODE;
