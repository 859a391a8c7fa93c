package org.torsioncalc.tools.generate;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Writes the reference that the Torsion menu opens, as a spreadsheet with a sheet for each page.
 * The build runs this, with the project's folder and the file to write.
 */
public final class ReferenceBook {
  /** Sheet names by page, in order. */
  private static final List<Map.Entry<String, String>> PAGES =
      List.of(
          Map.entry("functions.md", "Functions"),
          Map.entry("conventions.md", "Conventions"),
          Map.entry("models.md", "Models"),
          Map.entry("tables.md", "Tables"),
          Map.entry("unknowns.md", "Unknowns"),
          Map.entry("machine-shafts.md", "Machines"),
          Map.entry("sections.md", "Sections"),
          Map.entry("thin-walls.md", "Walls"),
          Map.entry("materials.md", "Materials"),
          Map.entry("menu.md", "Menu"));

  private static final String DOCUMENT =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <office:document office:version="1.3" office:mimetype="application/vnd.oasis.opendocument.spreadsheet"
       xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0"
       xmlns:config="urn:oasis:names:tc:opendocument:xmlns:config:1.0"
       xmlns:draw="urn:oasis:names:tc:opendocument:xmlns:drawing:1.0"
       xmlns:fo="urn:oasis:names:tc:opendocument:xmlns:xsl-fo-compatible:1.0"
       xmlns:ooo="http://openoffice.org/2004/office"
       xmlns:style="urn:oasis:names:tc:opendocument:xmlns:style:1.0"
       xmlns:svg="urn:oasis:names:tc:opendocument:xmlns:svg-compatible:1.0"
       xmlns:table="urn:oasis:names:tc:opendocument:xmlns:table:1.0"
       xmlns:text="urn:oasis:names:tc:opendocument:xmlns:text:1.0"
       xmlns:xlink="http://www.w3.org/1999/xlink">
      <office:settings><config:config-item-set config:name="ooo:view-settings">
       <config:config-item-map-indexed config:name="Views"><config:config-item-map-entry>
        <config:config-item config:name="ViewId" config:type="string">view1</config:config-item>
        <config:config-item config:name="ShowGrid" config:type="boolean">false</config:config-item>
        <config:config-item config:name="HasColumnRowHeaders" config:type="boolean">false</config:config-item>
       </config:config-item-map-entry></config:config-item-map-indexed>
      </config:config-item-set></office:settings>
      <office:automatic-styles>
      %s
      <style:page-layout style:name="fit">
       <style:page-layout-properties style:scale-to-X="1" style:scale-to-Y="0"/>
      </style:page-layout>
      </office:automatic-styles>
      <office:master-styles><style:master-page style:name="Default" style:page-layout-name="fit"/></office:master-styles>
      <office:body><office:spreadsheet>
      %s
      </office:spreadsheet></office:body>
      </office:document>
      """;

  private ReferenceBook() {}

  public static void main(String[] arguments) throws IOException {
    Path docs = Path.of(arguments[0], "docs");
    Map<String, String> sheetOfPage =
        PAGES.stream().collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    StringBuilder sheets = new StringBuilder();
    for (Map.Entry<String, String> page : PAGES) {
      boolean isCatalogue = page.getKey().equals("functions.md");
      String markdown =
          isCatalogue ? ReferencePage.markdown() : Files.readString(docs.resolve(page.getKey()));
      sheets.append(
          new MarkdownSheet(page.getValue(), docs, new SheetText(sheetOfPage))
              .xml(markdown, isCatalogue));
    }
    Files.writeString(
        Path.of(arguments[1]),
        DOCUMENT.formatted(MarkdownSheet.styles() + SheetText.STYLES, sheets));
  }
}
