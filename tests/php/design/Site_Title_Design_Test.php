<?php
/**
 * The title design of the whole site.
 *
 * @package Pleat
 */

namespace Pleat\Tests;

use WP_Theme_JSON_Resolver;

class Site_Title_Design_Test extends Test_Case {
	private const RED  = array( 'titleColors' => array( 'text' => '#c00' ) );
	private const BOLD = array( 'titleTypography' => array( 'fontWeight' => '800' ) );

	/** How the design in the fixture is printed. */
	private const FROM_1_1 = array( '--pleat-title-color:var(--wp--preset--color--accent-3)', 'font-style:italic' );

	protected function setUp(): void {
		parent::setUp();
		log_in_as( 'administrator' );
	}

	private function save( ?array $design ): int {
		return rest( 'POST', '/wp/v2/settings', array( 'pleat_title_design' => $design ) )->get_status();
	}

	/**
	 * @return string[] The declarations that an accordion and its title get.
	 */
	private function printed( array $attributes = array() ): array {
		wp_clean_theme_json_cache();
		$styles = render( accordion( $attributes, closed( 'One' ) ) )->values( '//@style' );
		return array_values( array_filter( explode( ';', implode( ';', $styles ) ) ) );
	}

	private function given_to_editor(): array {
		wp_clean_theme_json_cache();
		do_action( 'enqueue_block_editor_assets' );
		preg_match_all( '/pleatTitleDesign = (.*);/', wp_scripts()->get_inline_script_data( 'pleat-editor', 'before' ), $found );
		return json_decode( end( $found[1] ), true );
	}

	private function set_in_theme_json( array $design ): void {
		$data = array(
			'version'  => 3,
			'settings' => array( 'custom' => array( 'pleat' => $design ) ),
		);
		add_filter( 'wp_theme_json_data_theme', fn( $json ) => $json->update_with( $data ) );
	}

	/**
	 * The fixture is a record of Global Styles, with a palette and Additional CSS, after "Use for all accordions" in 1.1.
	 */
	private function store_global_styles_of_1_1(): int {
		$id     = WP_Theme_JSON_Resolver::get_user_global_styles_post_id();
		$record = implode( file( dirname( __DIR__, 2 ) . '/fixtures/global-styles-1.1.json' ) );
		wp_update_post(
			array(
				'ID'           => $id,
				'post_content' => wp_slash( $record ),
			)
		);
		return $id;
	}

	/**
	 * As the Site Editor saves a style variation.
	 */
	private function replace_global_styles( array $settings ): void {
		$route = '/wp/v2/global-styles/' . WP_Theme_JSON_Resolver::get_user_global_styles_post_id();
		$this->assertSame(
			200,
			rest(
				'POST',
				$route,
				array(
					'settings' => $settings,
					'styles'   => array(),
				)
			)->get_status()
		);
	}

	/**
	 * @testWith [ "block" ]
	 *           [ "classic" ]
	 */
	public function test_the_setting_styles_every_accordion_in_any_theme( string $theme ) {
		if ( 'classic' === $theme ) {
			use_classic_theme();
		}
		$this->assertSame( 200, $this->save( self::RED + self::BOLD ) );

		wp_set_current_user( 0 );
		$page = visit( blocks( accordion( array(), closed( 'Block' ) ), '[pleat_panel title="Shortcode"]Text[/pleat_panel]' ) );
		$this->assertSame( array( 'Block', 'Shortcode' ), $page->texts( '//*[contains(@style,"--pleat-title-color:#c00")]//button[contains(@style,"font-weight:800")]' ) );
	}

	public function test_key_by_key_an_accordion_wins_over_the_setting_and_that_over_the_theme() {
		$this->set_in_theme_json( array( 'titleColors' => array_fill_keys( array( 'text', 'background', 'openText' ), '#111' ) ) );
		$this->save( array( 'titleColors' => array_fill_keys( array( 'text', 'background' ), '#222' ) ) );

		$this->assertSame( array( '--pleat-title-color:#c00', '--pleat-title-background:#222', '--pleat-title-open-color:#111' ), $this->printed( self::RED ) );
	}

	public function test_what_1_1_stored_applies_until_the_user_sets_or_resets_the_design() {
		$this->set_in_theme_json( array( 'titleColors' => array( 'text' => '#111' ) ) );
		$this->store_global_styles_of_1_1();
		$this->assertSame( self::FROM_1_1, $this->printed() );

		$this->save( self::BOLD );
		$this->assertSame( array( '--pleat-title-color:#111', 'font-weight:800' ), $this->printed() );

		$this->save( array() );
		$this->assertSame( array( '--pleat-title-color:#111' ), $this->printed() );

		// The editor sends this when its Undo goes back past the first save.
		$this->save( null );
		$this->assertSame( self::FROM_1_1, $this->printed() );
	}

	public function test_a_reset_that_is_the_first_save_also_ends_what_1_1_stored() {
		$this->store_global_styles_of_1_1();
		$this->save( array() );
		$this->assertSame( array(), $this->printed() );
	}

	public function test_saving_leaves_global_styles_untouched_even_for_someone_who_may_not_write_any_html() {
		$id     = $this->store_global_styles_of_1_1();
		$before = get_post( $id, ARRAY_A );
		kses_init_filters();

		$this->assertSame( array( 200, 200 ), array( $this->save( self::RED ), $this->save( array() ) ) );
		$this->assertSame( $before, get_post( $id, ARRAY_A ) );
	}

	public function test_the_setting_survives_a_style_variation() {
		$this->store_global_styles_of_1_1();
		$this->save( self::BOLD );
		$this->replace_global_styles( array() );
		$this->assertSame( array( 'font-weight:800' ), $this->printed() );
	}

	public function test_what_1_1_stored_survives_a_style_variation() {
		$this->store_global_styles_of_1_1();
		$this->replace_global_styles( array() );
		$this->assertSame( self::FROM_1_1, $this->printed() );
	}

	public function test_what_1_1_stored_survives_a_save_by_someone_who_may_not_write_any_html() {
		$id = $this->store_global_styles_of_1_1();
		kses_init_filters();
		wp_update_post( array( 'ID' => $id ) );

		$this->assertStringNotContainsString( 'pleat', get_post( $id )->post_content );
		$this->assertSame( self::FROM_1_1, $this->printed() );
	}

	public function test_a_design_that_comes_with_a_style_variation_goes_with_it() {
		$folder = dirname( __DIR__, 2 ) . '/fixtures/theme-with-variation';
		add_filter( 'stylesheet_directory', fn() => $folder );

		$this->replace_global_styles( wp_json_file_decode( "$folder/styles/light.json", array( 'associative' => true ) )['settings'] );
		$this->assertSame( array( 'font-size:var(--wp--preset--font-size--large)', 'font-weight:300' ), array_slice( $this->printed(), -2 ) );
		$this->assertFalse( $this->given_to_editor()['isUserSet'] );

		$this->replace_global_styles( array() );
		$this->assertSame( array(), $this->printed() );
	}

	public function test_an_author_gets_the_design_for_the_preview_but_may_not_save_it() {
		$this->set_in_theme_json( self::BOLD );
		$this->store_global_styles_of_1_1();
		$from_1_1 = $this->given_to_editor();
		$this->assertSame( array( 'fontStyle' => 'italic' ), $from_1_1['site']['titleTypography'] );
		$this->assertTrue( $from_1_1['isUserSet'] );
		$this->save( self::RED );

		log_in_as( 'editor' );
		$this->assertSame( 403, $this->save( array() ) );
		$this->assertSame(
			array(
				'theme'     => self::BOLD,
				'site'      => self::RED,
				'isUserSet' => true,
			),
			$this->given_to_editor()
		);
	}

	public function test_only_single_css_values_under_known_keys_are_stored() {
		$design = array(
			'titleColors'     => array(
				'text'       => 'var:preset|color|accent-1',
				'background' => 'url(x)',
				'openText'   => 'red;position:fixed',
				'other'      => 'red',
			),
			'titleTypography' => array(
				'fontWeight' => 500,
				'fontFamily' => '"Noto Sans", serif',
				'fontSize'   => '</style>',
				'fontStyle'  => array( 'italic' ),
			),
		);
		$this->assertSame( 200, $this->save( $design ) );
		$this->assertSame(
			array(
				'titleColors'     => array( 'text' => 'var(--wp--preset--color--accent-1)' ),
				'titleTypography' => array(
					'fontWeight' => '500',
					'fontFamily' => '"Noto Sans", serif',
				),
			),
			get_option( 'pleat_title_design' )
		);
	}

	public function test_any_value_is_stored_in_a_form_that_reads_back_saves_unchanged_and_prints_as_css_alone() {
		foreach ( range( 1, 60 ) as $seed ) {
			$random = new Random( $seed );
			$piece  = fn() => $random->pick( 'red', '1.5', 'rem', ' ', '"A"', "'", '"', ';', '}', '(', ')', '/*', '\\', '&quot;', '<', 'var:preset|color|aB1', $random->text( 2 ) );
			$value  = fn() => $random->pick( $random->json( 1 ), implode( $random->list( 3, $piece ) ), $piece() );
			$values = fn() => $random->map( array( 'text', 'openText', 'fontFamily', 'fontWeight', 'lineHeight', 'other' ), $value );
			update_option(
				'pleat_title_design',
				array(
					'titleColors'     => $values(),
					'titleTypography' => $values(),
				)
			);

			$stored = get_option( 'pleat_title_design' );
			$this->save( rest( 'GET', '/wp/v2/settings' )->get_data()['pleat_title_design'] );
			$this->assertSame( $stored, get_option( 'pleat_title_design' ), "Seed $seed" );
			$this->assertSame( array(), preg_grep( '/^(--pleat-title-[a-z-]+|font-\w+|line-height):[^:{}<\\\\]+$/', $this->printed(), PREG_GREP_INVERT ), "Seed $seed" );
		}
	}

	public function test_a_page_without_an_accordion_never_reads_the_setting_and_one_with_needs_no_query_for_it() {
		$this->save( self::RED );
		$this->assertArrayHasKey( 'pleat_title_design', wp_load_alloptions( true ) );

		$reads = 0;
		add_filter(
			'option_pleat_title_design',
			function ( $value ) use ( &$reads ) {
				++$reads;
				return $value;
			}
		);
		visit( paragraph( 'Text' ) );
		$this->assertSame( 0, $reads );
		visit( accordion( array(), closed( 'One' ) ) );
		$this->assertGreaterThan( 0, $reads );
	}

	/**
	 * @runInSeparateProcess
	 * @preserveGlobalState disabled
	 */
	public function test_deleting_the_plugin_deletes_the_setting() {
		$this->save( self::RED );
		$this->assertSame( self::RED, get_option( 'pleat_title_design' ) );

		uninstall_plugin( 'pleat/plugin.php' );
		$this->assertFalse( get_option( 'pleat_title_design' ) );
	}
}
