import { icon } from '../../editor/icons';

export const menuIcon = icon(
	'M4 6.75h16M4 11.75h8M4 16.75h8M17.25 11v8M14.5 16.25l2.75 2.75 2.75-2.75'
);
