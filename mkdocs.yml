# `dachtafeln generate` copies this file to build/ and adds the edition's own settings.
# Inheriting those lets plain `mkdocs build` work in the checkout as well.
INHERIT: build/mkdocs.yml
docs_dir: build/docs

site_name: Dachtafeln
site_description: Lichtkuppeln befestigen und Profile vorbemessen, für jede Windzone.

theme:
  name: material
  custom_dir: build/overrides
  language: de
  font: false # the theme's fonts would come from a third party
  favicon: assets/icon.svg
  logo: assets/icon.svg
  palette:
    - media: "(prefers-color-scheme: light)"
      scheme: default
      primary: custom
      accent: custom
      toggle: { icon: material/weather-night, name: Dunkel anzeigen }
    - media: "(prefers-color-scheme: dark)"
      scheme: slate
      primary: custom
      accent: custom
      toggle: { icon: material/weather-sunny, name: Hell anzeigen }

plugins: [search]
markdown_extensions: [attr_list]
extra_css: [assets/site.css, assets/sheets.css, assets/finder.css, assets/print.css]
extra:
  generator: false

# The hundreds of tables are reached through the grids on these pages, which keeps every page small.
not_in_nav: "*.md"
nav:
  - Finder: index.md
  - Auftragsliste: auftraege.md
  - Lichtkuppeln: kuppeln/index.md
  - Größen und Bohrpläne: groessen/index.md
  - Lichtbänder: lichtbaender.md
  - Profile: profile/index.md
  - Ordner und Downloads: downloads.md
  - Montageregeln: montage.md
  - Dachbereiche und Randstreifen: dachbereiche.md
  - Befestigungsmittel: befestigungsmittel.md
  - Windzonen: windzonen.md
  - Windzone nach Ort: orte.md
  - Lesehilfe: lesehilfe.md
  - Rechenverfahren: methode.md
  - Abgleich mit Anlage 5: abgleich.md
  - Quellen und Grenzen: quellen.md
