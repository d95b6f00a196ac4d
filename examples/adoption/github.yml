# Copy this to .github/workflows/ada.yml.
name: Ada
on: [push, pull_request]

env:
  # What `npm pack` made of adapipe, or its git URL as git+https://...
  ADAPIPE: ./tools/adapipe.tgz

jobs:
  check:
    runs-on: ubuntu-latest
    permissions:
      contents: read
      security-events: write
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: npm install --global "$ADAPIPE"
      - run: adapipe ci --format github
      - if: ${{ !cancelled() && hashFiles('ada-ci/ada.sarif') != '' }}
        uses: github/codeql-action/upload-sarif@v3
        with:
          sarif_file: ada-ci/ada.sarif
