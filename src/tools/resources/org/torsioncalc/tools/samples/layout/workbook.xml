<?xml version="1.0" encoding="UTF-8"?>
<!-- Samples are written by scripts/tool samples.WriteSamples. -->
<office:document
 xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0"
 xmlns:style="urn:oasis:names:tc:opendocument:xmlns:style:1.0"
 xmlns:text="urn:oasis:names:tc:opendocument:xmlns:text:1.0"
 xmlns:table="urn:oasis:names:tc:opendocument:xmlns:table:1.0"
 xmlns:draw="urn:oasis:names:tc:opendocument:xmlns:drawing:1.0"
 xmlns:fo="urn:oasis:names:tc:opendocument:xmlns:xsl-fo-compatible:1.0"
 xmlns:svg="urn:oasis:names:tc:opendocument:xmlns:svg-compatible:1.0"
 xmlns:chart="urn:oasis:names:tc:opendocument:xmlns:chart:1.0"
 xmlns:number="urn:oasis:names:tc:opendocument:xmlns:datastyle:1.0"
 xmlns:of="urn:oasis:names:tc:opendocument:xmlns:of:1.2"
 xmlns:calcext="urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0"
 xmlns:dc="http://purl.org/dc/elements/1.1/"
 office:version="1.3" office:mimetype="application/vnd.oasis.opendocument.spreadsheet">
<office:meta><dc:title>${title}</dc:title></office:meta>
<office:styles>
 <style:style style:name="Default" style:family="table-cell">
  <style:table-cell-properties style:vertical-align="middle" fo:padding-left="1mm" fo:padding-right="1mm" fo:padding-top="0.2mm" fo:padding-bottom="0.2mm"/>
  <style:text-properties fo:font-family="'Liberation Sans'" fo:font-size="9pt" fo:language="en" fo:country="GB"/>
 </style:style>
 <style:style style:name="Title" style:family="table-cell" style:parent-style-name="Default">
  <style:text-properties fo:font-size="16pt" fo:font-weight="bold" fo:color="#1f4e79"/>
 </style:style>
 <style:style style:name="Section" style:family="table-cell" style:parent-style-name="Default">
  <style:table-cell-properties fo:border-bottom="1pt solid #1f4e79"/>
  <style:text-properties fo:font-size="11pt" fo:font-weight="bold" fo:color="#1f4e79"/>
 </style:style>
 <style:style style:name="Prose" style:family="table-cell" style:parent-style-name="Default">
  <style:table-cell-properties fo:wrap-option="wrap"/>
 </style:style>
 <style:style style:name="Step" style:family="table-cell" style:parent-style-name="Default">
  <style:table-cell-properties style:shrink-to-fit="true"/>
  <style:text-properties fo:font-size="10pt"/>
 </style:style>
 <style:style style:name="StepHeading" style:family="table-cell" style:parent-style-name="Step">
  <style:text-properties fo:font-weight="bold" fo:color="#1f4e79"/>
 </style:style>
 <style:style style:name="Aside" style:family="table-cell" style:parent-style-name="Default">
  <style:table-cell-properties fo:wrap-option="wrap"/>
  <style:text-properties fo:color="#555555" fo:font-size="8pt"/>
 </style:style>
 <style:style style:name="Label" style:family="table-cell" style:parent-style-name="Default">
  <style:table-cell-properties style:text-align-source="fix"/>
  <style:paragraph-properties fo:text-align="start"/>
 </style:style>
 <style:style style:name="Input" style:family="table-cell" style:parent-style-name="Default">
  <style:table-cell-properties fo:background-color="#fff6cc" fo:border="0.5pt solid #c3cad2" style:text-align-source="fix"/>
  <style:paragraph-properties fo:text-align="end"/>
  <style:text-properties fo:color="#0033aa"/>
 </style:style>
 <style:style style:name="InputUnit" style:family="table-cell" style:parent-style-name="Input">
  <style:table-cell-properties style:text-align-source="fix"/>
  <style:paragraph-properties fo:text-align="start"/>
 </style:style>
 <style:style style:name="Header" style:family="table-cell" style:parent-style-name="Default">
  <style:table-cell-properties fo:background-color="#dde7f2" fo:border="0.5pt solid #c3cad2" fo:wrap-option="wrap" style:text-align-source="fix"/>
  <style:paragraph-properties fo:text-align="end"/>
  <style:text-properties fo:font-weight="bold" fo:font-size="7pt"/>
 </style:style>
 <style:style style:name="Answer" style:family="table-cell" style:parent-style-name="Default">
  <style:table-cell-properties style:text-align-source="fix"/>
  <style:paragraph-properties fo:text-align="end"/>
  <style:text-properties fo:font-weight="bold"/>
 </style:style>
 <style:style style:name="Tabulated" style:family="table-cell" style:parent-style-name="Default">
  <style:table-cell-properties fo:border="0.5pt solid #c3cad2" style:text-align-source="fix"/>
  <style:paragraph-properties fo:text-align="end"/>
 </style:style>
 <style:style style:name="Check" style:family="table-cell" style:parent-style-name="Default">
  <style:table-cell-properties fo:background-color="#fbd9d7" fo:wrap-option="wrap"/>
  <style:text-properties fo:font-size="8pt"/>
 </style:style>
 <style:style style:name="Passed" style:family="table-cell" style:parent-style-name="Check">
  <style:table-cell-properties fo:background-color="#dff0d8"/>
 </style:style>
 <style:style style:name="Caution" style:family="table-cell" style:parent-style-name="Check">
  <style:table-cell-properties fo:background-color="#ffdf9e"/>
 </style:style>
 <style:style style:name="Formula" style:family="table-cell" style:parent-style-name="Default">
  <style:table-cell-properties fo:wrap-option="wrap"/>
  <style:text-properties fo:color="#666666" fo:font-size="7pt"/>
 </style:style>
</office:styles>
<office:automatic-styles>
 <style:style style:name="plain" style:family="table-column"><style:table-column-properties style:column-width="20mm"/></style:style>
 <style:style style:name="label" style:family="table-column"><style:table-column-properties style:column-width="45mm"/></style:style>
 <style:style style:name="formula" style:family="table-column"><style:table-column-properties style:column-width="95mm"/></style:style>
 <style:style style:name="page" style:family="table-column"><style:table-column-properties style:column-width="240mm"/></style:style>
 <style:style style:name="gap" style:family="table-row"><style:table-row-properties style:row-height="2mm" style:use-optimal-row-height="false"/></style:style>
 <style:style style:name="lines1" style:family="table-row"><style:table-row-properties style:row-height="4.5mm" style:use-optimal-row-height="false"/></style:style>
 <style:style style:name="lines2" style:family="table-row"><style:table-row-properties style:row-height="8.5mm" style:use-optimal-row-height="false"/></style:style>
 <style:style style:name="lines3" style:family="table-row"><style:table-row-properties style:row-height="12.5mm" style:use-optimal-row-height="false"/></style:style>
 <style:style style:name="lines4" style:family="table-row"><style:table-row-properties style:row-height="16.5mm" style:use-optimal-row-height="false"/></style:style>
 <style:style style:name="headingRow" style:family="table-row"><style:table-row-properties style:row-height="6mm" style:use-optimal-row-height="false"/></style:style>
 <style:style style:name="newPage" style:family="table-row"><style:table-row-properties style:row-height="6mm" style:use-optimal-row-height="false" fo:break-before="page"/></style:style>
 <style:style style:name="chartRow" style:family="table-row"><style:table-row-properties style:row-height="57mm" style:use-optimal-row-height="false"/></style:style>
 <style:style style:name="tallChartRow" style:family="table-row"><style:table-row-properties style:row-height="79mm" style:use-optimal-row-height="false"/></style:style>
 <style:style style:name="drawing50" style:family="table-row"><style:table-row-properties style:row-height="50mm" style:use-optimal-row-height="false"/></style:style>
 <style:style style:name="drawing60" style:family="table-row"><style:table-row-properties style:row-height="60mm" style:use-optimal-row-height="false"/></style:style>
 <style:style style:name="drawing70" style:family="table-row"><style:table-row-properties style:row-height="70mm" style:use-optimal-row-height="false"/></style:style>
 <style:style style:name="drawing90" style:family="table-row"><style:table-row-properties style:row-height="90mm" style:use-optimal-row-height="false"/></style:style>
 <style:style style:name="drawing130" style:family="table-row"><style:table-row-properties style:row-height="130mm" style:use-optimal-row-height="false"/></style:style>
 <style:style style:name="checkRow" style:family="table-row"><style:table-row-properties style:row-height="13.5mm" style:use-optimal-row-height="false"/></style:style>
 <style:style style:name="onePageSheet" style:family="table" style:master-page-name="OnePage"/>
 <style:style style:name="fitted" style:family="table-row"><style:table-row-properties style:use-optimal-row-height="true"/></style:style>
 <style:style style:name="sheet" style:family="table" style:master-page-name="Default"/>
 <number:number-style style:name="decimals0"><number:number number:decimal-places="0" number:min-decimal-places="0" number:min-integer-digits="1"/></number:number-style>
 <number:number-style style:name="decimals1"><number:number number:decimal-places="1" number:min-decimal-places="1" number:min-integer-digits="1"/></number:number-style>
 <number:number-style style:name="decimals2"><number:number number:decimal-places="2" number:min-decimal-places="2" number:min-integer-digits="1"/></number:number-style>
 <number:number-style style:name="decimals3"><number:number number:decimal-places="3" number:min-decimal-places="3" number:min-integer-digits="1"/></number:number-style>
 <number:number-style style:name="decimals4"><number:number number:decimal-places="4" number:min-decimal-places="4" number:min-integer-digits="1"/></number:number-style>
 <number:number-style style:name="scientific"><number:scientific-number number:decimal-places="3" number:min-integer-digits="1" number:min-exponent-digits="2"/></number:number-style>
 <style:style style:name="answer0" style:family="table-cell" style:parent-style-name="Answer" style:data-style-name="decimals0"/>
 <style:style style:name="answer1" style:family="table-cell" style:parent-style-name="Answer" style:data-style-name="decimals1"/>
 <style:style style:name="answer2" style:family="table-cell" style:parent-style-name="Answer" style:data-style-name="decimals2"/>
 <style:style style:name="answer3" style:family="table-cell" style:parent-style-name="Answer" style:data-style-name="decimals3"/>
 <style:style style:name="cell0" style:family="table-cell" style:parent-style-name="Tabulated" style:data-style-name="decimals0"/>
 <style:style style:name="cell1" style:family="table-cell" style:parent-style-name="Tabulated" style:data-style-name="decimals1"/>
 <style:style style:name="cell2" style:family="table-cell" style:parent-style-name="Tabulated" style:data-style-name="decimals2"/>
 <style:style style:name="cell3" style:family="table-cell" style:parent-style-name="Tabulated" style:data-style-name="decimals3"/>
 <style:style style:name="cell4" style:family="table-cell" style:parent-style-name="Tabulated" style:data-style-name="decimals4"/>
 <style:style style:name="cell-1" style:family="table-cell" style:parent-style-name="Tabulated" style:data-style-name="scientific"/>
 <style:style style:name="frame" style:family="graphic"><style:graphic-properties draw:stroke="none" draw:fill="none"/></style:style>
 <style:page-layout style:name="a4"><style:page-layout-properties fo:page-width="210mm" fo:page-height="297mm" fo:margin-top="12mm" fo:margin-bottom="12mm" fo:margin-left="14mm" fo:margin-right="14mm"/></style:page-layout>
 <style:page-layout style:name="a4Shrunk"><style:page-layout-properties fo:page-width="210mm" fo:page-height="297mm" fo:margin-top="12mm" fo:margin-bottom="12mm" fo:margin-left="14mm" fo:margin-right="14mm" style:scale-to-pages="1"/></style:page-layout>
</office:automatic-styles>
<office:master-styles>
 <style:master-page style:name="Default" style:page-layout-name="a4"><style:header style:display="false"/><style:footer style:display="false"/></style:master-page>
 <style:master-page style:name="OnePage" style:page-layout-name="a4Shrunk"><style:header style:display="false"/><style:footer style:display="false"/></style:master-page>
</office:master-styles>
<office:body><office:spreadsheet>
${sheets}<table:named-expressions>
${names}</table:named-expressions>
</office:spreadsheet></office:body>
</office:document>
