   <draw:frame draw:style-name="frame" svg:x="${left}mm" svg:y="2mm" svg:width="${width}mm" svg:height="${height}mm">
    <draw:object draw:notify-on-update-of-ranges="${ranges}">
    <office:document office:version="1.3" office:mimetype="application/vnd.oasis.opendocument.chart">
    <office:automatic-styles>
     <number:number-style style:name="general"><number:number number:min-integer-digits="1"/></number:number-style>
     <style:style style:name="area" style:family="chart"><style:graphic-properties draw:stroke="solid" svg:stroke-color="#c3cad2" draw:fill="solid" draw:fill-color="#ffffff"/></style:style>
     <style:style style:name="title" style:family="chart"><style:text-properties fo:font-size="9pt" fo:font-weight="bold"/></style:style>
     <style:style style:name="label" style:family="chart"><style:graphic-properties draw:stroke="none"/><style:text-properties fo:font-size="8pt"/></style:style>
     <style:style style:name="upright" style:family="chart"><style:chart-properties style:rotation-angle="90"/><style:text-properties fo:font-size="8pt"/></style:style>
     <style:style style:name="axis" style:family="chart" style:data-style-name="general"><style:chart-properties chart:display-label="true" chart:link-data-style-to-source="false" chart:axis-position="0" chart:axis-label-position="outside-start" chart:tick-mark-position="at-labels"/><style:graphic-properties draw:stroke="solid" svg:stroke-color="#666666"/><style:text-properties fo:font-size="8pt"/></style:style>
     <style:style style:name="axisFromZero" style:family="chart" style:data-style-name="general"><style:chart-properties chart:minimum="0" chart:display-label="true" chart:link-data-style-to-source="false" chart:axis-position="0" chart:axis-label-position="outside-start" chart:tick-mark-position="at-labels"/><style:graphic-properties draw:stroke="solid" svg:stroke-color="#666666"/><style:text-properties fo:font-size="8pt"/></style:style>
     <style:style style:name="grid" style:family="chart"><style:graphic-properties draw:stroke="solid" svg:stroke-color="#e3e6ea"/></style:style>
     <style:style style:name="wall" style:family="chart"><style:graphic-properties draw:stroke="none" draw:fill="none"/></style:style>
     <style:style style:name="line1" style:family="chart"><style:chart-properties chart:symbol-type="none"/><style:graphic-properties draw:stroke="solid" svg:stroke-color="#1f4e79" svg:stroke-width="0.5mm"/></style:style>
     <style:style style:name="line2" style:family="chart"><style:chart-properties chart:symbol-type="none"/><style:graphic-properties draw:stroke="solid" svg:stroke-color="#d9730d" svg:stroke-width="0.5mm"/></style:style>
     <style:style style:name="line3" style:family="chart"><style:chart-properties chart:symbol-type="none"/><style:graphic-properties draw:stroke="solid" svg:stroke-color="#2e9467" svg:stroke-width="0.5mm"/></style:style>
    </office:automatic-styles>
    <office:body><office:chart>
    <chart:chart chart:class="chart:scatter" chart:style-name="area" svg:width="${width}mm" svg:height="${height}mm">
     <chart:title chart:style-name="title"><text:p>${title}</text:p></chart:title>${legend}
     <chart:plot-area table:cell-range-address="${ranges}" chart:data-source-has-labels="row">
      <chart:axis chart:dimension="x" chart:name="primary-x" chart:style-name="axis"><chart:title chart:style-name="label"><text:p>${xTitle}</text:p></chart:title><chart:grid chart:class="major" chart:style-name="grid"/></chart:axis>
      <chart:axis chart:dimension="y" chart:name="primary-y" chart:style-name="${yStyle}"><chart:title chart:style-name="upright"><text:p>${yTitle}</text:p></chart:title><chart:grid chart:class="major" chart:style-name="grid"/></chart:axis>
      ${series}
      <chart:wall chart:style-name="wall"/>
     </chart:plot-area>
    </chart:chart>
    </office:chart></office:body>
    </office:document>
    </draw:object>
    <svg:title>${title}</svg:title>
   </draw:frame>
