/**
 * Sets the editor up for a pattern that is open by itself: in the post editor,
 * in the Site Editor, or by “Edit original”.
 */
import { parse } from '@wordpress/block-serialization-default-parser';
import { useSelect } from '@wordpress/data';
import { Fragment, useEffect } from '@wordpress/element';

import { createPanel } from '../../blocks/panel/create';
import { isEmpty } from '../../blocks/panel/typing';
import { isEmptyParagraph } from '../../editor/empty-paragraph';
import { PANEL } from '../../editor/filtering';
import { TOP_LEVEL, treatTopLevelAsAccordion } from '../../editor/top-level';
import {
	blockActions,
	blockSelectors,
	patternEditor,
} from '../../editor/wordpress';
import { inLastUndoStep } from '../../patches/undo';
import { isRuleSet, ruleIn } from './rule';
import { Sidebar } from './sidebar';

// A new set may be empty but for its rule, and an author may delete every panel.
function lacksPanel( select: unknown ): boolean {
	const editor = patternEditor( select )!;
	return (
		blockSelectors( select )
			.getBlocks()
			.every(
				( block ) =>
					isEmptyParagraph( block ) || block.name === 'core/heading'
			) &&
		// The canvas is also empty for a moment as the editor turns to another post.
		! editor.getEditedPostContent().includes( '<!-- wp:pleat/' ) &&
		( isRuleSet( ruleIn( editor.getEditedPostAttribute( 'meta' ) ) ) ||
			parse( editor.getCurrentPost().content ?? '' ).some(
				( { blockName } ) => blockName === PANEL
			) )
	);
}

function SharedQuestionsEditor( {
	needsPanel,
}: {
	needsPanel: boolean;
} ): null {
	useEffect( treatTopLevelAsAccordion, [] );
	// The Site Editor shows a pattern before it lets it be edited.
	const canEdit = useSelect(
		( select ) => blockSelectors( select ).canInsertBlockType( PANEL ),
		[]
	);

	useEffect( () => {
		const [ store, actions ] = [ blockSelectors(), blockActions() ];
		if ( canEdit && needsPanel ) {
			inLastUndoStep( () =>
				actions.replaceInnerBlocks( TOP_LEVEL, [
					...store
						.getBlocks()
						.filter( ( block ) => ! isEmptyParagraph( block ) ),
					createPanel(),
				] )
			);
		}
		const [ first, second ] = store.getBlocks();
		if (
			canEdit &&
			first?.name === PANEL &&
			! second &&
			isEmpty( first )
		) {
			actions.selectBlock( first.clientId, 0 );
		}
	}, [ canEdit, needsPanel ] );
	return null;
}

export function PatternEditor(): JSX.Element | null {
	const pattern = useSelect( ( select ) => {
		const id = patternEditor( select )?.getCurrentPost().id;
		if ( ! id ) {
			return {};
		}
		const store = blockSelectors( select );
		return {
			id,
			hasPanels: store.getBlocksByName( PANEL ).length > 0,
			hasBarePanels: store
				.getBlockOrder()
				.some( ( each ) => store.getBlockName( each ) === PANEL ),
			needsPanel: lacksPanel( select ),
		};
	}, [] );
	const { id, hasPanels, hasBarePanels, needsPanel = false } = pattern;

	return id ? (
		<Fragment key={ id }>
			{ ( hasBarePanels || needsPanel ) && (
				<SharedQuestionsEditor needsPanel={ needsPanel } />
			) }
			{ hasPanels && <Sidebar /> }
		</Fragment>
	) : null;
}
