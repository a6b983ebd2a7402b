<?php
/**
 * Pattern: FAQ from posts. Each post is a panel; the Query Loop’s filters pick the category.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

load_all();

print_pattern(
	__( 'Frequently asked questions', 'pleat' ),
	array(),
	array(
		parsed_block(
			'core/query',
			array(
				'query' => array(
					'perPage'  => MAX_ITEMS_PER_PAGE,
					'pages'    => 0,
					'offset'   => 0,
					'postType' => 'post',
					'order'    => 'asc',
					'orderBy'  => 'title',
					'sticky'   => 'ignore',
					'inherit'  => false,
					'exclude'  => array(),
					// The server leaves the post out in any case. From WordPress 7.1, this makes the editor do so.
					'excludeCurrent' => true,
				),
			),
			array(
				'<div class="wp-block-query">',
				parsed_block(
					'core/post-template',
					array(),
					array(
						parsed_block(
							'pleat/panel',
							array( 'metadata' => array( 'bindings' => array( 'title' => array( 'source' => POST_TITLE_SOURCE ) ) ) ),
							array( '<h3></h3>', parsed_block( 'core/post-content', array(), array() ) )
						),
					)
				),
				'</div>',
			)
		),
	)
);
