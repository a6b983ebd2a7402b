/**
 * The `layout` of inner blocks that may be wide or full: see styles/wide.scss.
 * Without it, a block theme's editor neither offers nor shows those two.
 */
export const WIDE_LAYOUT = {
	type: 'default',
	alignments: [ 'none', 'wide', 'full', 'left', 'center', 'right' ],
};
