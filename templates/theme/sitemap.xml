<?xml version="1.0" encoding="UTF-8"?>
{#- Without dates, so that two builds of the same input are identical. #}
<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">
{%- for item in pages if config.site_url %}
  {#- MkDocs lists files, and Zensical pages. #}
  <url><loc>{{ (item.page or item).canonical_url | e }}</loc></url>
{%- endfor %}
</urlset>
