/**
 * The HTML that other programs put on the clipboard.
 */
const DOCS_TYPE =
	'font-size:11pt;font-family:Arial,sans-serif;color:#000000;background-color:transparent;';

export const docs = {
	run: ( text: string, weight = 400, style = 'normal' ) =>
		`<span style="${ DOCS_TYPE }font-weight:${ weight };font-style:${ style };font-variant:normal;text-decoration:none;vertical-align:baseline;white-space:pre;white-space:pre-wrap;">${ text }</span>`,
	line: ( runs: string, tag = 'p' ) =>
		`<${ tag } dir="ltr" style="line-height:1.38;margin-top:0pt;margin-bottom:0pt;">${ runs }</${ tag }>`,
	text: ( text: string, weight = 400 ) =>
		docs.line( docs.run( text, weight ) ),
	list: ( tag: string, lines: string[], start = 1 ) =>
		`<${ tag } style="margin-top:0;margin-bottom:0;padding-inline-start:48px;"${ start > 1 ? ` start="${ start }"` : '' }>${ lines
			.map(
				( line ) =>
					`<li dir="ltr" style="list-style-type:disc;${ DOCS_TYPE }white-space:pre;" aria-level="1">${ line.replace( ' dir=', ' role="presentation" dir=' ) }</li>`
			)
			.join( '' ) }</${ tag }>`,
	table: ( ...rows: string[][] ) =>
		`<div dir="ltr" style="margin-left:0pt;" align="left"><table style="border:none;border-collapse:collapse;"><colgroup><col width="200" /><col width="400" /></colgroup><tbody>${ rows
			.map(
				( cells ) =>
					`<tr style="height:0pt">${ cells.map( ( cell ) => `<td style="border-left:solid #000000 1pt;vertical-align:top;padding:5pt;overflow:hidden;">${ cell }</td>` ).join( '' ) }</tr>`
			)
			.join( '' ) }</tbody></table></div>`,
	copy: ( ...parts: string[] ) =>
		`<meta charset='utf-8'><meta charset="utf-8"><b style="font-weight:normal;" id="docs-internal-guid-7c1f02aa-7fff-3b1e-55d0-9e1c4b7a2f60">${ parts.join( '' ) }</b><br class="Apple-interchange-newline">`,
};

const office = ( program: string, body: string ) =>
	`<html xmlns:o="urn:schemas-microsoft-com:office:office"\r\nxmlns="http://www.w3.org/TR/REC-html40">\r\n\r\n<head>\r\n<meta http-equiv=Content-Type content="text/html; charset=utf-8">\r\n<meta name=ProgId content=${ program }>\r\n<link rel=File-List\r\nhref="file:///C:/Temp/msohtmlclip1/01/clip_filelist.xml">\r\n<!--[if gte mso 9]><xml>\r\n <w:WordDocument>\r\n  <w:View>Normal</w:View>\r\n </w:WordDocument>\r\n</xml><![endif]-->\r\n<style>\r\n<!--\r\n p.MsoNormal\r\n\t{margin:0cm;}\r\nbr\r\n\t{mso-data-placement:same-cell;}\r\n-->\r\n</style>\r\n</head>\r\n\r\n<body lang=EN-GB style='tab-interval:36.0pt'>\r\n${ body }\r\n</body>\r\n\r\n</html>`;

export const word = {
	text: ( html: string ) =>
		`<p class=MsoNormal><span lang=DE style='mso-ansi-language:DE'>${ html }<o:p></o:p></span></p>`,
	blank: '<p class=MsoNormal><o:p>&nbsp;</o:p></p>',
	item: ( mark: string, html: string, tag = 'p' ) =>
		`<${ tag } class=MsoListParagraph style='text-indent:-18.0pt;mso-list:l0 level1 lfo1'><![if !supportLists]><span\r\nstyle='mso-bidi-font-family:Calibri'><span style='mso-list:Ignore'>${ mark }<span\r\nstyle='font:7.0pt "Times New Roman"'>&nbsp;&nbsp;&nbsp;&nbsp;\r\n</span></span></span><![endif]>${ html }<o:p></o:p></${ tag }>`,
	copy: ( ...parts: string[] ) =>
		office(
			'Word.Document',
			`<!--StartFragment-->\r\n\r\n${ parts.join( '\r\n\r\n' ) }\r\n\r\n<!--EndFragment-->`
		),
};

/** Excel's fragment starts inside the table. */
export const excel = ( ...rows: string[][] ) =>
	office(
		'Excel.Sheet',
		`<table border=0 cellpadding=0 cellspacing=0 width=420 style='border-collapse:\r\n collapse;width:316pt'>\r\n<!--StartFragment-->\r\n <col width=210 span=2 style='width:158pt'>\r\n${ rows
			.map(
				( cells ) =>
					` <tr height=20 style='height:15.0pt'>\r\n${ cells.map( ( cell ) => `  <td height=20 class=xl65 style='height:15.0pt'>${ cell }</td>\r\n` ).join( '' ) } </tr>\r\n`
			)
			.join( '' ) }<!--EndFragment-->\r\n</table>`
	);

export const sheets = ( ...rows: string[][] ) =>
	`<meta charset='utf-8'><google-sheets-html-origin><style type="text/css"><!--td {border: 1px solid #cccccc;}br {mso-data-placement:same-cell;}--></style><table xmlns="http://www.w3.org/1999/xhtml" cellspacing="0" cellpadding="0" dir="ltr" border="1" style="table-layout:fixed;font-size:10pt;font-family:Arial;width:0px;border-collapse:collapse;border:none" data-sheets-root="1"><colgroup><col width="100"/><col width="100"/></colgroup><tbody>${ rows
		.map(
			( cells ) =>
				`<tr style="height:21px;">${ cells.map( ( cell ) => `<td style="overflow:hidden;padding:2px 3px 2px 3px;vertical-align:bottom;">${ cell }</td>` ).join( '' ) }</tr>`
		)
		.join( '' ) }</tbody></table></google-sheets-html-origin>`;

/** A browser writes each element's computed style on it. */
export const styled = ( tag: string, html: string, weight = 400 ) =>
	`<${ tag } style="box-sizing: border-box; color: rgb(33, 37, 41); font-family: system-ui; font-size: 16px; font-weight: ${ weight }; orphans: 2; white-space: normal;">${ html }</${ tag }>`;
