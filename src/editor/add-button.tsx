import { Button } from '@wordpress/components';
import { plus } from '@wordpress/icons';

// Under a list of child blocks, in place of core's bare plus.
export const AddButton = ( props: {
	children: string;
	onClick: () => void;
} ): JSX.Element => (
	<Button variant="secondary" size="compact" icon={ plus } { ...props } />
);
