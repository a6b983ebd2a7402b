<wpml-config>
	<gutenberg-blocks>
		<gutenberg-block type="pleat/accordion" translate="0" />
		<gutenberg-block type="pleat/related-questions" translate="0" />
		<gutenberg-block type="pleat/panel" translate="1">
			<xpath>//h3</xpath>
			<key name="subtitle" />
			<key name="badge" />
			<key name="linkLabel" />
			<key name="linkUrl" type="link" />
			<key name="topics">
				<key name="*" />
			</key>
			<key name="keywords">
				<key name="*" />
			</key>
		</gutenberg-block>
		<gutenberg-block type="pleat/read-more" translate="1">
			<key name="moreLabel" />
			<key name="lessLabel" />
		</gutenberg-block>
		<gutenberg-block type="pleat/toggle" translate="1">
			<key name="label" />
			<key name="openLabel" />
		</gutenberg-block>
		<gutenberg-block type="pleat/search" translate="1">
			<key name="label" />
			<key name="placeholder" />
			<key name="emptyText" />
		</gutenberg-block>
		<gutenberg-block type="pleat/radio-group" translate="1">
			<key name="label" />
			<key name="description" />
			<key name="value" />
		</gutenberg-block>
		<gutenberg-block type="pleat/listbox" translate="1">
			<key name="label" />
			<key name="description" />
			<key name="value" />
		</gutenberg-block>
		<gutenberg-block type="pleat/option" translate="1">
			<key name="label" />
			<key name="description" />
			<key name="value" />
		</gutenberg-block>
		<gutenberg-block type="pleat/answers" translate="1">
			<key name="heading" />
		</gutenberg-block>
	</gutenberg-blocks>
	<shortcodes>
		<shortcode>
			<tag>pleat_panel</tag>
			<attributes>
				<attribute>title</attribute>
				<attribute>subtitle</attribute>
				<attribute>badge</attribute>
				<attribute>topics</attribute>
				<attribute>keywords</attribute>
				<attribute>link_label</attribute>
				<attribute type="link">link_url</attribute>
			</attributes>
		</shortcode>
		<shortcode>
			<tag>pleat_read_more</tag>
			<attributes>
				<attribute>more_label</attribute>
				<attribute>less_label</attribute>
			</attributes>
		</shortcode>
	</shortcodes>
</wpml-config>
