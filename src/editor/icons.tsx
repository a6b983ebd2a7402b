import { Path, SVG } from '@wordpress/components';

export const icon = ( path: string ): JSX.Element => (
	<SVG viewBox="0 0 24 24" width="24" height="24">
		<Path d={ path } fill="none" stroke="currentColor" strokeWidth="1.5" />
	</SVG>
);
