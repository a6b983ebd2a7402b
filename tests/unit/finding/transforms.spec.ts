import { expect, test } from 'vitest';

import { listbox, radioGroup } from '../../examples/find';
import { transformed } from '../support/editor';

test( 'Radio Group and Listbox transform into each other with their settings and options', () => {
	const attributes = {
		label: 'Size',
		name: 'size',
		value: 'l',
		required: true,
		className: 'is-style-pills',
	};
	const options = [
		'Small',
		{ label: 'Large', value: 'l', description: 'Roomy', disabled: true },
	];
	const asRadios = radioGroup( attributes, ...options );
	const asList = listbox( attributes, ...options );

	expect( transformed( asRadios, 'pleat/listbox' ) ).toBe( asList );
	expect( transformed( asList, 'pleat/radio-group' ) ).toBe( asRadios );
} );
