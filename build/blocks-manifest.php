<?php
// This file is generated. Do not modify it manually.
return array(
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
			'core/post-template'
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
			)
		),
		'usesContext' => array(
			'pleat/headingLevel',
			'pleat/icon',
			'pleat/iconPosition',
			'pleat/orientation',
			'pleat/disabled',
			'postId',
			'postType'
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
	)
);
