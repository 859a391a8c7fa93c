   <draw:frame draw:style-name="frame" svg:x="0.5mm" svg:y="1mm" svg:width="${width}mm" svg:height="${height}mm">
    <draw:object draw:notify-on-update-of-ranges="${ranges}">
    <office:document office:version="1.3" office:mimetype="application/vnd.oasis.opendocument.chart">
    <office:automatic-styles>
     <style:style style:name="blank" style:family="chart"><style:graphic-properties draw:stroke="none" draw:fill="none"/></style:style>
     <style:style style:name="paper" style:family="chart"><style:graphic-properties draw:stroke="none" draw:fill="solid" draw:fill-color="#ffffff"/></style:style>
     <style:style style:name="plot" style:family="chart"><style:chart-properties chart:treat-empty-cells="leave-gap"/></style:style>
     <style:style style:name="x" style:family="chart"><style:chart-properties chart:minimum="0" chart:maximum="${width}" chart:display-label="false" chart:tick-marks-major-outer="false"/><style:graphic-properties draw:stroke="none"/></style:style>
     <style:style style:name="y" style:family="chart"><style:chart-properties chart:minimum="0" chart:maximum="${height}" chart:display-label="false" chart:tick-marks-major-outer="false"/><style:graphic-properties draw:stroke="none"/></style:style>
     <style:style style:name="plain" style:family="chart"><style:chart-properties chart:symbol-type="none" chart:data-label-number="none" chart:data-label-series="true" chart:label-position="center"/><style:text-properties fo:font-size="8pt" fo:color="#1a1a1a" fo:font-weight="normal"/></style:style>
     <style:style style:name="bold" style:family="chart"><style:chart-properties chart:symbol-type="none" chart:data-label-number="none" chart:data-label-series="true" chart:label-position="center"/><style:text-properties fo:font-size="8pt" fo:color="#1a1a1a" fo:font-weight="bold"/></style:style>
     ${pens}
    </office:automatic-styles>
    <office:body><office:chart>
    <chart:chart chart:class="chart:scatter" chart:style-name="paper" svg:width="${width}mm" svg:height="${height}mm">
     <chart:plot-area chart:style-name="plot" table:cell-range-address="${ranges}" svg:x="0mm" svg:y="0mm" svg:width="${width}mm" svg:height="${height}mm">
      <chart:coordinate-region svg:x="0mm" svg:y="0mm" svg:width="${width}mm" svg:height="${height}mm"/>
      <chart:axis chart:dimension="x" chart:name="primary-x" chart:style-name="x"/>
      <chart:axis chart:dimension="y" chart:name="primary-y" chart:style-name="y"/>
      ${series}
      <chart:wall chart:style-name="blank"/>
     </chart:plot-area>
    </chart:chart>
    </office:chart></office:body>
    </office:document>
    </draw:object>
    <svg:title>Drawing</svg:title>
   </draw:frame>
