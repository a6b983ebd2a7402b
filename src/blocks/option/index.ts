import { labelOf } from '../../editor/choice/attributes';
import type { OptionAttributes } from '../../editor/choice/attributes';
import { icon } from '../../editor/icons';
import { registerBlock } from '../../editor/register';
import metadata from './block.json';
import { Edit } from './edit';

registerBlock( metadata, {
	icon: icon( 'M4 12a3 3 0 1 0 6 0 3 3 0 0 0-6 0M13 12h7' ),
	edit: Edit,
	merge: ( first: OptionAttributes, second: OptionAttributes ) => ( {
		label: ( first.label ?? '' ) + ( second.label ?? '' ),
	} ),
	__experimentalLabel: (
		attributes: OptionAttributes & { metadata?: { name?: string } },
		{ context }: { context: string }
	) =>
		[ 'list-view', 'breadcrumb', 'accessibility' ].includes( context )
			? attributes.metadata?.name || labelOf( attributes )
			: undefined,
} );
