/**
 * Decides where a panel, a More or a Page Break may be inserted. These rules
 * depend on all of a block’s ancestors, which block.json cannot express.
 */
import { ACCORDION, PANEL } from '../../editor/filtering';
import { isBreak } from '../../editor/panels';
import { TOP_LEVEL, isTopLevelAnAccordion } from '../../editor/top-level';
import { forgetWhatCanBeInserted } from '../../patches/insertion';
import type { InsertionSelectors } from '../../patches/insertion';

// WordPress caches its answers by the list's identity, so each list is made once.
const AROUND_BREAK = [ ACCORDION, PANEL, 'pleat/read-more' ];
const AROUND_PANEL = [ ACCORDION, PANEL ];

// Returns which of these names the block, or else its nearest ancestor, has.
function nearest(
	names: string[],
	clientId: string,
	{ getBlock, getBlockParentsByBlockName }: InsertionSelectors
): string | undefined {
	return [ ...getBlockParentsByBlockName( clientId, names ), clientId ]
		.map( ( id ) => getBlock( id )?.name ?? '' )
		.findLast( ( name ) => names.includes( name ) );
}

let loosePanelPermits = 0;

/**
 * Lets panels be inserted outside an accordion, until the returned function is
 * called. `wrapLoosePanels()` gives one to any that arrive.
 */
export function allowLoosePanels(): () => void {
	const count = ( step: number ): void => {
		loosePanelPermits += step;
		forgetWhatCanBeInserted();
	};
	count( 1 );
	return () => count( -1 );
}

export function canInsert(
	name: string,
	root: string,
	store: InsertionSelectors
): boolean {
	if ( root === TOP_LEVEL && isTopLevelAnAccordion() ) {
		return name === PANEL || name === 'core/heading';
	}
	if ( isBreak( name ) ) {
		return ! nearest( AROUND_BREAK, root, store );
	}
	if ( name !== PANEL ) {
		return true;
	}
	// A Group inside an answer is inside the accordion too, but must not hold
	// panels.
	const around = nearest( AROUND_PANEL, root, store );
	return around ? around === ACCORDION : loosePanelPermits > 0;
}
