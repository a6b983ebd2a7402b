import { InspectorControls } from '@wordpress/block-editor';
import { ToggleControl } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import type { RefObject } from 'react';

import metadata from '../../../block.json';
import { Settings } from '../../editor/settings';
import type { Setting } from '../../editor/settings';
import type { AccordionAttributes, AccordionProps } from './attributes';
import { OwnIcons } from './own-icons';
import { SiteWide } from './site-wide';
import { TitleColors } from './title-colors';
import { TitleTypographyPanel } from './title-typography';
import { useTopicTaxonomySetting } from './topic-taxonomy';

type List = Setting< AccordionAttributes >[];

function behavior( { attributes, setAttributes }: AccordionProps ): List {
	const single = __( 'One panel at a time', 'pleat' );
	return [
		{
			name: 'mode',
			label: single,
			common: true,
			control: (
				<ToggleControl
					__nextHasNoMarginBottom
					label={ single }
					help={ __( 'Opening a panel closes the others.', 'pleat' ) }
					checked={ attributes.mode === 'single' }
					onChange={ ( on ) =>
						setAttributes( { mode: on ? 'single' : 'multiple' } )
					}
				/>
			),
		},
		{
			name: 'openFirst',
			label: __( 'Open the first panel', 'pleat' ),
			common: true,
		},
		{
			name: 'keepOneOpen',
			label: __( 'Keep one panel open', 'pleat' ),
			help: __( 'The last open panel cannot be closed.', 'pleat' ),
		},
		{
			name: 'scrollOnOpen',
			label: __( 'Scroll to the opened panel', 'pleat' ),
			help: __( 'Its title moves to the top of the window.', 'pleat' ),
		},
		{
			name: 'openFromWidth',
			label: __( 'Open on wide screens', 'pleat' ),
			help: __(
				'Panels start open from this width in pixels, and closed below it. 0 is off.',
				'pleat'
			),
			range: { max: 2000, step: 1 },
		},
		{
			name: 'remember',
			label: __( 'Remember open panels', 'pleat' ),
			options: {
				off: __( 'No', 'pleat' ),
				session: __( 'Until the tab closes', 'pleat' ),
				always: __( 'Between visits', 'pleat' ),
			},
		},
		{
			name: 'updateUrl',
			label: __( 'Update the address', 'pleat' ),
			help: __(
				'The address bar links to the answer that shows.',
				'pleat'
			),
		},
		{
			name: 'faqSchema',
			label: __( 'FAQ structured data', 'pleat' ),
			help: __(
				'Describes the panels to machines as questions and answers.',
				'pleat'
			),
		},
		{
			name: 'siteSearch',
			label: __( 'Include in the site’s search', 'pleat' ),
			help: __(
				'Its panels are listed in Tools > Questions, and can be answers in search results.',
				'pleat'
			),
		},
		{
			name: 'disabled',
			label: __( 'Disable all panels', 'pleat' ),
			help: __(
				'Visitors cannot open or close them. The content is still in the page, and prints.',
				'pleat'
			),
		},
	];
}

const accessibility = (): List => [
	{
		name: 'arrowKeys',
		label: __( 'Arrow keys move between titles', 'pleat' ),
		help: __(
			'Turn this off to serve screen reader users better: after Tab, readers such as Orca pass arrow keys to the page, so Down goes to the next title instead of reading on. Tab always works.',
			'pleat'
		),
	},
	{
		name: 'loop',
		label: __( 'Wrap from the last title to the first', 'pleat' ),
	},
	{
		name: 'region',
		label: __( 'Open panels are landmarks', 'pleat' ),
		options: {
			auto: __( 'When at most six can be open', 'pleat' ),
			always: __( 'Always', 'pleat' ),
			never: __( 'Never', 'pleat' ),
		},
	},
];

const appearance = ( props: AccordionProps ): List => [
	{
		name: 'icon',
		label: __( 'Icon', 'pleat' ),
		common: true,
		options: {
			chevron: __( 'Chevron', 'pleat' ),
			plus: __( 'Plus', 'pleat' ),
			arrow: __( 'Arrow', 'pleat' ),
			none: __( 'None', 'pleat' ),
		},
	},
	{
		name: 'closedIconId',
		pair: 'openIconId',
		label: __( 'Your own icons', 'pleat' ),
		control: <OwnIcons { ...props } />,
	},
	{
		name: 'iconPosition',
		label: __( 'Icon position', 'pleat' ),
		options: {
			end: __( 'After the title', 'pleat' ),
			start: __( 'Before the title', 'pleat' ),
		},
	},
	{
		name: 'numbered',
		label: __( 'Number the panels', 'pleat' ),
	},
	{
		name: 'orientation',
		label: __( 'Orientation', 'pleat' ),
		help: __(
			'Horizontal panels stack again where there is little room.',
			'pleat'
		),
		options: {
			vertical: __( 'Vertical', 'pleat' ),
			horizontal: __( 'Horizontal', 'pleat' ),
		},
	},
	{
		name: 'duration',
		label: __( 'Animation length', 'pleat' ),
		help: __(
			'In milliseconds. Visitors who ask for less motion get none.',
			'pleat'
		),
		range: { max: 1000, step: 10 },
	},
	{
		name: 'fade',
		label: __( 'Fade the content', 'pleat' ),
		help: __( 'It fades in and out as it slides.', 'pleat' ),
	},
];

export function Inspector(
	props: AccordionProps & { root: RefObject< HTMLElement > }
): JSX.Element {
	const { attributes, setAttributes } = props;
	const topicTaxonomy = useTopicTaxonomySetting( props );
	const shared = { metadata, attributes, setAttributes };

	return (
		<>
			<InspectorControls>
				<Settings
					{ ...shared }
					label={ __( 'Behavior', 'pleat' ) }
					settings={ [ ...behavior( props ), ...topicTaxonomy ] }
				/>
				<Settings
					{ ...shared }
					label={ __( 'Appearance', 'pleat' ) }
					settings={ appearance( props ) }
				/>
				<Settings
					{ ...shared }
					label={ __( 'Accessibility', 'pleat' ) }
					settings={ accessibility() }
				/>
			</InspectorControls>
			<InspectorControls group="styles">
				<TitleColors { ...props } />
				<TitleTypographyPanel { ...props } />
				<SiteWide { ...props } />
			</InspectorControls>
		</>
	);
}
