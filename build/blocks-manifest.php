<?php
// This file is generated. Do not modify it manually.
return array(
	'accordion' => array(
		'$schema' => 'https://schemas.wp.org/trunk/block.json',
		'apiVersion' => 3,
		'name' => 'pleat/accordion',
		'title' => 'Pleat Accordion',
		'category' => 'design',
		'description' => 'Panels that open and close, for questions and answers or any long page.',
		'textdomain' => 'pleat',
		'keywords' => array(
			'faq',
			'questions',
			'collapse',
			'expand'
		),
		'attributes' => array(
			'anchor' => array(
				'type' => 'string'
			),
			'headingLevel' => array(
				'type' => 'integer',
				'enum' => array(
					0,
					2,
					3,
					4,
					5,
					6
				),
				'default' => 3
			),
			'mode' => array(
				'type' => 'string',
				'enum' => array(
					'multiple',
					'single'
				),
				'default' => 'multiple'
			),
			'keepOneOpen' => array(
				'type' => 'boolean',
				'default' => false
			),
			'openFirst' => array(
				'type' => 'boolean',
				'default' => false
			),
			'disabled' => array(
				'type' => 'boolean',
				'default' => false
			),
			'arrowKeys' => array(
				'type' => 'boolean',
				'default' => true
			),
			'loop' => array(
				'type' => 'boolean',
				'default' => true
			),
			'orientation' => array(
				'type' => 'string',
				'enum' => array(
					'vertical',
					'horizontal'
				),
				'default' => 'vertical'
			),
			'icon' => array(
				'type' => 'string',
				'enum' => array(
					'chevron',
					'plus',
					'arrow',
					'none'
				),
				'default' => 'chevron'
			),
			'iconPosition' => array(
				'type' => 'string',
				'enum' => array(
					'end',
					'start'
				),
				'default' => 'end'
			),
			'duration' => array(
				'type' => 'integer',
				'minimum' => 0,
				'maximum' => 5000,
				'default' => 200
			),
			'region' => array(
				'type' => 'string',
				'enum' => array(
					'auto',
					'always',
					'never'
				),
				'default' => 'auto'
			),
			'remember' => array(
				'type' => 'string',
				'enum' => array(
					'off',
					'session',
					'always'
				),
				'default' => 'off'
			),
			'openFromWidth' => array(
				'type' => 'integer',
				'minimum' => 0,
				'maximum' => 10000,
				'default' => 0
			),
			'updateUrl' => array(
				'type' => 'boolean',
				'default' => false
			),
			'faqSchema' => array(
				'type' => 'boolean',
				'default' => false
			),
			'titleColors' => array(
				'type' => 'object'
			),
			'siteSearch' => array(
				'type' => 'boolean',
				'default' => true
			),
			'topicTaxonomy' => array(
				'type' => 'string',
				'default' => 'category'
			),
			'titleTypography' => array(
				'type' => 'object'
			),
			'closedIconId' => array(
				'type' => 'integer',
				'minimum' => 0
			),
			'openIconId' => array(
				'type' => 'integer',
				'minimum' => 0
			),
			'numbered' => array(
				'type' => 'boolean',
				'default' => false
			),
			'scrollOnOpen' => array(
				'type' => 'boolean',
				'default' => false
			),
			'fade' => array(
				'type' => 'boolean',
				'default' => false
			)
		),
		'providesContext' => array(
			'pleat/headingLevel' => 'headingLevel',
			'pleat/icon' => 'icon',
			'pleat/iconPosition' => 'iconPosition',
			'pleat/orientation' => 'orientation',
			'pleat/disabled' => 'disabled'
		),
		'supports' => array(
			'anchor' => true,
			'html' => false,
			'color' => array(
				'background' => true,
				'text' => true,
				'link' => true,
				'gradients' => true,
				'__experimentalDefaultControls' => array(
					'background' => true,
					'text' => true
				)
			),
			'typography' => array(
				'fontSize' => true,
				'lineHeight' => true,
				'__experimentalFontFamily' => true,
				'__experimentalFontWeight' => true,
				'__experimentalFontStyle' => true,
				'__experimentalTextTransform' => true,
				'__experimentalLetterSpacing' => true,
				'__experimentalDefaultControls' => array(
					'fontSize' => true
				)
			),
			'spacing' => array(
				'margin' => array(
					'top',
					'bottom'
				),
				'padding' => true,
				'blockGap' => true,
				'__experimentalDefaultControls' => array(
					'margin' => false,
					'padding' => false,
					'blockGap' => false
				)
			),
			'__experimentalBorder' => array(
				'color' => true,
				'radius' => true,
				'style' => true,
				'width' => true,
				'__experimentalDefaultControls' => array(
					'radius' => false
				)
			),
			'shadow' => true,
			'align' => array(
				'wide',
				'full'
			),
			'interactivity' => array(
				'clientNavigation' => true
			),
			'contentRole' => true
		),
		'styles' => array(
			array(
				'name' => 'lines',
				'label' => 'Lines',
				'isDefault' => true
			),
			array(
				'name' => 'boxed',
				'label' => 'Boxed'
			),
			array(
				'name' => 'cards',
				'label' => 'Cards'
			),
			array(
				'name' => 'plain',
				'label' => 'Plain'
			)
		),
		'editorScript' => 'pleat-editor',
		'editorStyle' => 'pleat-editor'
	),
	'answers' => array(
		'$schema' => 'https://schemas.wp.org/trunk/block.json',
		'apiVersion' => 3,
		'name' => 'pleat/answers',
		'title' => 'Answers',
		'category' => 'theme',
		'description' => 'On the search page, up to three of the site’s questions that match the search.',
		'textdomain' => 'pleat',
		'keywords' => array(
			'faq',
			'questions',
			'search results'
		),
		'attributes' => array(
			'anchor' => array(
				'type' => 'string'
			),
			'heading' => array(
				'type' => 'string',
				'role' => 'content'
			),
			'headingLevel' => array(
				'type' => 'integer',
				'enum' => array(
					2,
					3,
					4,
					5
				),
				'default' => 2
			)
		),
		'supports' => array(
			'anchor' => true,
			'html' => false,
			'align' => array(
				'wide'
			),
			'color' => array(
				'background' => true,
				'text' => true,
				'link' => true
			),
			'typography' => array(
				'fontSize' => true
			),
			'spacing' => array(
				'margin' => array(
					'top',
					'bottom'
				),
				'padding' => true
			),
			'interactivity' => array(
				'clientNavigation' => true
			)
		),
		'editorScript' => 'pleat-editor',
		'editorStyle' => 'pleat-editor'
	),
	'listbox' => array(
		'$schema' => 'https://schemas.wp.org/trunk/block.json',
		'apiVersion' => 3,
		'name' => 'pleat/listbox',
		'title' => 'Listbox',
		'category' => 'design',
		'description' => 'A choice from a pop-up list, for a form or to filter an accordion by topic.',
		'textdomain' => 'pleat',
		'keywords' => array(
			'select',
			'dropdown',
			'filter',
			'form'
		),
		'allowedBlocks' => array(
			'pleat/option'
		),
		'attributes' => array(
			'anchor' => array(
				'type' => 'string'
			),
			'label' => array(
				'type' => 'string',
				'role' => 'content'
			),
			'description' => array(
				'type' => 'string',
				'role' => 'content'
			),
			'name' => array(
				'type' => 'string'
			),
			'value' => array(
				'type' => 'string'
			),
			'required' => array(
				'type' => 'boolean',
				'default' => false
			),
			'disabled' => array(
				'type' => 'boolean',
				'default' => false
			),
			'orientation' => array(
				'type' => 'string',
				'enum' => array(
					'vertical',
					'horizontal'
				),
				'default' => 'vertical'
			),
			'target' => array(
				'type' => 'string'
			),
			'hideLabel' => array(
				'type' => 'boolean',
				'default' => false
			)
		),
		'supports' => array(
			'anchor' => true,
			'html' => false,
			'color' => array(
				'background' => true,
				'text' => true,
				'__experimentalDefaultControls' => array(
					'text' => true
				)
			),
			'typography' => array(
				'fontSize' => true,
				'lineHeight' => true,
				'__experimentalFontFamily' => true,
				'__experimentalDefaultControls' => array(
					'fontSize' => true
				)
			),
			'spacing' => array(
				'margin' => array(
					'top',
					'bottom'
				),
				'padding' => true,
				'__experimentalDefaultControls' => array(
					'margin' => false,
					'padding' => false
				)
			),
			'interactivity' => array(
				'clientNavigation' => true
			)
		),
		'editorScript' => 'pleat-editor',
		'editorStyle' => 'pleat-editor'
	),
	'option' => array(
		'$schema' => 'https://schemas.wp.org/trunk/block.json',
		'apiVersion' => 3,
		'name' => 'pleat/option',
		'title' => 'Option',
		'category' => 'design',
		'description' => 'One of the answers in a Radio Group or Listbox.',
		'textdomain' => 'pleat',
		'parent' => array(
			'pleat/radio-group',
			'pleat/listbox'
		),
		'attributes' => array(
			'anchor' => array(
				'type' => 'string'
			),
			'label' => array(
				'type' => 'string',
				'role' => 'content'
			),
			'value' => array(
				'type' => 'string'
			),
			'description' => array(
				'type' => 'string',
				'role' => 'content'
			),
			'disabled' => array(
				'type' => 'boolean',
				'default' => false
			)
		),
		'supports' => array(
			'anchor' => true,
			'html' => false,
			'reusable' => false,
			'splitting' => true,
			'interactivity' => array(
				'clientNavigation' => true
			)
		),
		'editorScript' => 'pleat-editor',
		'editorStyle' => 'pleat-editor'
	),
	'panel' => array(
		'$schema' => 'https://schemas.wp.org/trunk/block.json',
		'apiVersion' => 3,
		'name' => 'pleat/panel',
		'title' => 'Panel',
		'category' => 'design',
		'description' => 'A title and the content that it opens.',
		'textdomain' => 'pleat',
		'parent' => array(
			'pleat/accordion',
			'core/post-template',
			'core/column',
			'core/group',
			'pleat/read-more'
		),
		'ancestor' => array(
			'pleat/accordion'
		),
		'attributes' => array(
			'anchor' => array(
				'type' => 'string'
			),
			'title' => array(
				'type' => 'rich-text',
				'source' => 'rich-text',
				'selector' => 'h3',
				'role' => 'content'
			),
			'openByDefault' => array(
				'type' => 'boolean',
				'default' => false
			),
			'disabled' => array(
				'type' => 'boolean',
				'default' => false
			),
			'subtitle' => array(
				'type' => 'string',
				'role' => 'content'
			),
			'badge' => array(
				'type' => 'string',
				'role' => 'content'
			),
			'imageId' => array(
				'type' => 'integer',
				'minimum' => 0,
				'role' => 'content'
			),
			'topics' => array(
				'type' => 'array',
				'items' => array(
					'type' => 'string'
				)
			),
			'keywords' => array(
				'type' => 'array',
				'items' => array(
					'type' => 'string'
				)
			),
			'iconName' => array(
				'type' => 'string',
				'role' => 'content'
			),
			'linkLabel' => array(
				'type' => 'string',
				'role' => 'content'
			),
			'linkUrl' => array(
				'type' => 'string',
				'role' => 'content'
			)
		),
		'usesContext' => array(
			'pleat/headingLevel',
			'pleat/icon',
			'pleat/iconPosition',
			'pleat/orientation',
			'pleat/disabled',
			'postId',
			'postType',
			'query'
		),
		'supports' => array(
			'anchor' => true,
			'html' => false,
			'color' => array(
				'background' => true,
				'text' => true,
				'link' => true,
				'gradients' => true,
				'__experimentalDefaultControls' => array(
					'background' => true,
					'text' => true
				)
			),
			'typography' => array(
				'fontSize' => true,
				'lineHeight' => true,
				'__experimentalFontFamily' => true,
				'__experimentalFontWeight' => true,
				'__experimentalFontStyle' => true,
				'__experimentalTextTransform' => true,
				'__experimentalLetterSpacing' => true,
				'__experimentalDefaultControls' => array(
					'fontSize' => true
				)
			),
			'spacing' => array(
				'margin' => array(
					'top',
					'bottom'
				),
				'padding' => true,
				'blockGap' => true,
				'__experimentalDefaultControls' => array(
					'margin' => false,
					'padding' => false,
					'blockGap' => false
				)
			),
			'__experimentalBorder' => array(
				'color' => true,
				'radius' => true,
				'style' => true,
				'width' => true,
				'__experimentalDefaultControls' => array(
					'radius' => false
				)
			),
			'shadow' => true,
			'align' => array(
				'wide',
				'full'
			),
			'interactivity' => array(
				'clientNavigation' => true
			)
		),
		'editorScript' => 'pleat-editor',
		'editorStyle' => 'pleat-editor'
	),
	'radio-group' => array(
		'$schema' => 'https://schemas.wp.org/trunk/block.json',
		'apiVersion' => 3,
		'name' => 'pleat/radio-group',
		'title' => 'Radio Group',
		'category' => 'design',
		'description' => 'A choice with every option in view, for a form or to filter an accordion by topic.',
		'textdomain' => 'pleat',
		'keywords' => array(
			'choice',
			'filter',
			'form',
			'topics'
		),
		'allowedBlocks' => array(
			'pleat/option'
		),
		'attributes' => array(
			'anchor' => array(
				'type' => 'string'
			),
			'label' => array(
				'type' => 'string',
				'role' => 'content'
			),
			'description' => array(
				'type' => 'string',
				'role' => 'content'
			),
			'name' => array(
				'type' => 'string'
			),
			'value' => array(
				'type' => 'string'
			),
			'required' => array(
				'type' => 'boolean',
				'default' => false
			),
			'disabled' => array(
				'type' => 'boolean',
				'default' => false
			),
			'orientation' => array(
				'type' => 'string',
				'enum' => array(
					'vertical',
					'horizontal'
				),
				'default' => 'vertical'
			),
			'target' => array(
				'type' => 'string'
			),
			'hideLabel' => array(
				'type' => 'boolean',
				'default' => false
			)
		),
		'supports' => array(
			'anchor' => true,
			'html' => false,
			'color' => array(
				'background' => true,
				'text' => true,
				'__experimentalDefaultControls' => array(
					'text' => true
				)
			),
			'typography' => array(
				'fontSize' => true,
				'lineHeight' => true,
				'__experimentalFontFamily' => true,
				'__experimentalDefaultControls' => array(
					'fontSize' => true
				)
			),
			'spacing' => array(
				'margin' => array(
					'top',
					'bottom'
				),
				'padding' => true,
				'__experimentalDefaultControls' => array(
					'margin' => false,
					'padding' => false
				)
			),
			'interactivity' => array(
				'clientNavigation' => true
			)
		),
		'styles' => array(
			array(
				'name' => 'plain',
				'label' => 'Plain',
				'isDefault' => true
			),
			array(
				'name' => 'pills',
				'label' => 'Pills'
			),
			array(
				'name' => 'cards',
				'label' => 'Cards'
			)
		),
		'editorScript' => 'pleat-editor',
		'editorStyle' => 'pleat-editor'
	),
	'read-more' => array(
		'$schema' => 'https://schemas.wp.org/trunk/block.json',
		'apiVersion' => 3,
		'name' => 'pleat/read-more',
		'title' => 'Read More Section',
		'category' => 'design',
		'description' => 'Any blocks, behind a button that shows them in place.',
		'textdomain' => 'pleat',
		'keywords' => array(
			'show more',
			'expand',
			'collapse',
			'preview'
		),
		'attributes' => array(
			'anchor' => array(
				'type' => 'string'
			),
			'moreLabel' => array(
				'type' => 'string',
				'role' => 'content'
			),
			'lessLabel' => array(
				'type' => 'string',
				'role' => 'content'
			),
			'previewHeight' => array(
				'type' => 'integer',
				'minimum' => 0,
				'maximum' => 10000,
				'default' => 0
			),
			'openByDefault' => array(
				'type' => 'boolean',
				'default' => false
			),
			'buttonPosition' => array(
				'type' => 'string',
				'enum' => array(
					'before',
					'after'
				),
				'default' => 'after'
			),
			'group' => array(
				'type' => 'string'
			),
			'focusOnOpen' => array(
				'type' => 'boolean',
				'default' => false
			),
			'openFromWidth' => array(
				'type' => 'integer',
				'minimum' => 0,
				'maximum' => 10000,
				'default' => 0
			)
		),
		'supports' => array(
			'anchor' => true,
			'html' => false,
			'color' => array(
				'background' => true,
				'text' => true,
				'link' => true,
				'gradients' => true,
				'__experimentalDefaultControls' => array(
					'background' => true,
					'text' => true
				)
			),
			'typography' => array(
				'fontSize' => true,
				'lineHeight' => true,
				'__experimentalFontFamily' => true,
				'__experimentalFontWeight' => true,
				'__experimentalFontStyle' => true,
				'__experimentalTextTransform' => true,
				'__experimentalLetterSpacing' => true,
				'__experimentalDefaultControls' => array(
					'fontSize' => true
				)
			),
			'spacing' => array(
				'margin' => array(
					'top',
					'bottom'
				),
				'padding' => true,
				'__experimentalDefaultControls' => array(
					'margin' => false,
					'padding' => false
				)
			),
			'__experimentalBorder' => array(
				'color' => true,
				'radius' => true,
				'style' => true,
				'width' => true,
				'__experimentalDefaultControls' => array(
					'radius' => false
				)
			),
			'shadow' => true,
			'align' => array(
				'wide',
				'full'
			),
			'interactivity' => array(
				'clientNavigation' => true
			)
		),
		'editorScript' => 'pleat-editor',
		'editorStyle' => 'pleat-editor'
	),
	'related-questions' => array(
		'$schema' => 'https://schemas.wp.org/trunk/block.json',
		'apiVersion' => 3,
		'name' => 'pleat/related-questions',
		'title' => 'Related Questions',
		'category' => 'design',
		'description' => 'The shared questions that are set to show on this post, its terms or its type.',
		'textdomain' => 'pleat',
		'keywords' => array(
			'faq',
			'shared',
			'product'
		),
		'parent' => array(
			'pleat/accordion',
			'core/post-template',
			'core/column',
			'core/group',
			'pleat/read-more'
		),
		'ancestor' => array(
			'pleat/accordion'
		),
		'usesContext' => array(
			'postId',
			'postType'
		),
		'supports' => array(
			'html' => false,
			'className' => false,
			'customClassName' => false,
			'customCSS' => false,
			'interactivity' => array(
				'clientNavigation' => true
			)
		),
		'editorScript' => 'pleat-editor',
		'editorStyle' => 'pleat-editor'
	),
	'search' => array(
		'$schema' => 'https://schemas.wp.org/trunk/block.json',
		'apiVersion' => 3,
		'name' => 'pleat/search',
		'title' => 'Accordion Search',
		'category' => 'design',
		'description' => 'A field that narrows an accordion to the panels that match, as visitors type.',
		'textdomain' => 'pleat',
		'keywords' => array(
			'faq',
			'filter',
			'find'
		),
		'attributes' => array(
			'anchor' => array(
				'type' => 'string'
			),
			'label' => array(
				'type' => 'string',
				'role' => 'content'
			),
			'placeholder' => array(
				'type' => 'string',
				'role' => 'content'
			),
			'target' => array(
				'type' => 'string'
			),
			'match' => array(
				'type' => 'string',
				'enum' => array(
					'best',
					'all'
				),
				'default' => 'best'
			),
			'scope' => array(
				'type' => 'string',
				'enum' => array(
					'page',
					'site'
				),
				'default' => 'page'
			),
			'emptyText' => array(
				'type' => 'string',
				'role' => 'content'
			),
			'hideLabel' => array(
				'type' => 'boolean',
				'default' => false
			)
		),
		'supports' => array(
			'anchor' => true,
			'html' => false,
			'color' => array(
				'background' => true,
				'text' => true,
				'__experimentalDefaultControls' => array(
					'text' => true
				)
			),
			'typography' => array(
				'fontSize' => true,
				'lineHeight' => true,
				'__experimentalFontFamily' => true,
				'__experimentalDefaultControls' => array(
					'fontSize' => true
				)
			),
			'spacing' => array(
				'margin' => array(
					'top',
					'bottom'
				),
				'padding' => true,
				'__experimentalDefaultControls' => array(
					'margin' => false,
					'padding' => false
				)
			),
			'interactivity' => array(
				'clientNavigation' => true
			)
		),
		'editorScript' => 'pleat-editor',
		'editorStyle' => 'pleat-editor'
	),
	'toggle' => array(
		'$schema' => 'https://schemas.wp.org/trunk/block.json',
		'apiVersion' => 3,
		'name' => 'pleat/toggle',
		'title' => 'Toggle',
		'category' => 'design',
		'description' => 'A button that opens or closes panels, Read Mores or whole accordions.',
		'textdomain' => 'pleat',
		'keywords' => array(
			'button',
			'expand all',
			'collapse all',
			'close'
		),
		'attributes' => array(
			'anchor' => array(
				'type' => 'string'
			),
			'label' => array(
				'type' => 'string',
				'role' => 'content'
			),
			'openLabel' => array(
				'type' => 'string',
				'role' => 'content'
			),
			'action' => array(
				'type' => 'string',
				'enum' => array(
					'toggle',
					'open',
					'close'
				),
				'default' => 'toggle'
			),
			'targets' => array(
				'type' => 'array',
				'items' => array(
					'type' => 'string'
				)
			)
		),
		'supports' => array(
			'anchor' => true,
			'html' => false,
			'spacing' => array(
				'margin' => array(
					'top',
					'bottom'
				)
			),
			'typography' => array(
				'textAlign' => true
			),
			'interactivity' => array(
				'clientNavigation' => true
			)
		),
		'editorScript' => 'pleat-editor',
		'editorStyle' => 'pleat-editor'
	)
);
