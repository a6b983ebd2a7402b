<?php
/**
 * The theme's one template.
 *
 * @package Pleat
 */

?>
<!doctype html>
<html <?php language_attributes(); ?>>
<head>
	<meta charset="utf-8">
	<meta name="viewport" content="width=device-width">
	<?php wp_head(); ?>
</head>
<body <?php body_class(); ?>>
	<?php wp_body_open(); ?>
	<main id="page">
		<?php
		while ( have_posts() ) {
			the_post();
			the_title( '<h1>', '</h1>' );
			do_action( 'loud_classic_before_content' );
			echo '<div class="entry-content">';
			the_content();
			echo '</div>';
		}
		?>
	</main>
	<aside><?php do_action( 'loud_classic_sidebar' ); ?></aside>
	<?php wp_footer(); ?>
</body>
</html>
