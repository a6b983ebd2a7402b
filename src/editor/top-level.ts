/**
 * Shared questions are a pattern of bare panels. While one is open by itself,
 * the editor's top level stands in for the accordion that it lacks.
 */
import { forgetWhatCanBeInserted } from '../patches/insertion';

/** WordPress's client id for the top level. It is falsy, so compare with `undefined`. */
export const TOP_LEVEL = '';

let isAccordion = false;

export const isTopLevelAnAccordion = (): boolean => isAccordion;

/** Returns a function that ends it. */
export function treatTopLevelAsAccordion(): () => void {
	const set = ( value: boolean ): void => {
		isAccordion = value;
		forgetWhatCanBeInserted();
	};
	set( true );
	return () => set( false );
}
