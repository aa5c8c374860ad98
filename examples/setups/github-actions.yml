# For a copy of Footgun that is not on GitHub, where `uses:` cannot reach it.
# Save as .github/workflows/footgun.yml, and fill in the two placeholders.
name: Footgun
on: pull_request
permissions:
  contents: read
jobs:
  footgun:
    runs-on: ubuntu-latest
    env:
      FOOTGUN_URL: <footgun-git-url>
      FOOTGUN_COMMIT: <footgun-commit>
    steps:
      - uses: actions/checkout@v4
        with:
          # The default fetches one commit, which leaves no merge base to compare with.
          fetch-depth: 0
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - name: Get Footgun
        run: git clone --quiet "$FOOTGUN_URL" "$RUNNER_TEMP/footgun" && git -C "$RUNNER_TEMP/footgun" checkout --quiet "$FOOTGUN_COMMIT"
      - name: Check the pull request
        run: node "$RUNNER_TEMP/footgun/dist/footgun.cjs" --base auto
