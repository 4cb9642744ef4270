# Publishes the student's form of the course. To turn it on, choose Settings > Pages > Source: GitHub Actions,
# then Actions > pages > Run workflow. After that, each push to main publishes again.
name: pages

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: pages

jobs:
  build:
    if: github.event.repository.has_pages || github.event_name == 'workflow_dispatch'
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-python@v6
        with:
          python-version: "3.12"
      - run: python -m pip install --constraint constraints.txt .
      - run: npm install --no-save --no-package-lock --no-audit --no-fund mathjax@3.2.2 reveal.js@5.2.1
      - run: >-
          beamlib export course-pages --form student --lessons notebooks
          --mathjax node_modules/mathjax --reveal node_modules/reveal.js $BINDER
        env:
          # Binder can open only a public repository.
          BINDER: ${{ !github.event.repository.private && format('--binder {0}', github.repository) || '' }}
      - uses: actions/upload-pages-artifact@v4
        with:
          path: course-pages/student

  publish:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v4
