# Save as .github/workflows/footgun.yml, and fill in the two placeholders.
name: Footgun
on: pull_request
permissions:
  contents: read
jobs:
  footgun:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: <footgun-owner/repository>@<footgun-commit>
