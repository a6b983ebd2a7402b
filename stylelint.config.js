module.exports = {
	extends: '@wordpress/stylelint-config/scss-stylistic',
	ignoreFiles: [ 'artifacts/**', 'build/**' ],
	rules: {
		// Block classes follow BEM, as core's do.
		'selector-class-pattern': [
			'^[a-z][a-z0-9]*((-|--|__)[a-z0-9]+)*$',
			{ message: 'Write class names as block__element--modifier.' },
		],
	},
};
