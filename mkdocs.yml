# `dachtafeln generate` copies this file to build/ and adds the edition's own settings.
# Inheriting those lets plain `mkdocs build` work in the checkout as well.
INHERIT: build/mkdocs.yml
docs_dir: build/docs

site_name: Dachtafeln
site_description: Lichtkuppeln befestigen, Trapezblech und Fassade vorbemessen, für jede Windzone.

theme:
  name: material
  custom_dir: build/overrides
  language: de
  font: false # the theme's fonts would come from a third party

plugins: [] # the search is our own
exclude_docs: | # the theme's own, which no page loads
  /assets/javascripts/
  /assets/stylesheets/
markdown_extensions: [attr_list]
extra:
  generator: false

# The hundreds of tables are reached through the grids on these pages, which keeps every page small.
# The menu shows groups of pages, and nothing deeper.
not_in_nav: "*.md"
nav:
  - Rechnen:
      - Lichtkuppel: index.md
      - Lichtband: lichtbaender/index.md
      - Trapezblech: trapezblech/index.md
      - Fassade: fassade/index.md
      - Randstreifen: dachbereiche/index.md
      - Ganzes Dach, Projekte: auftraege/index.md
  - Tabellen:
      - Karten, Ordner, Downloads: downloads/index.md
      - Kuppeln nach Windzone: kuppeln/index.md
      - Bohrpläne nach Größe: groessen/index.md
      - Lasttabellen für Bleche: profile/index.md
  - Nachschlagen:
      - Montageregeln: montage/index.md
      - Schrauben und Dübel: befestigungsmittel/index.md
      - Wind und Schnee nach Ort: orte/index.md
      - Windzonen und Windlast: windzonen/index.md
      - Schneelast: schneelast/index.md
      - Lesehilfe: lesehilfe/index.md
  - Für den Statiker:
      - Rechenverfahren: methode/index.md
      - Abgleich mit Anlage 5: abgleich/index.md
      - Quellen und Grenzen: quellen/index.md
