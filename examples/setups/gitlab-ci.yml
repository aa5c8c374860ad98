# Add to .gitlab-ci.yml, and fill in the two placeholders.
footgun:
  image: node:22
  rules:
    - if: $CI_PIPELINE_SOURCE == "merge_request_event"
  variables:
    # The default is a shallow clone, which may leave no merge base to compare with.
    GIT_DEPTH: '0'
    FOOTGUN_URL: <footgun-git-url>
    FOOTGUN_COMMIT: <footgun-commit>
  script:
    - tool=$(mktemp -d)
    - git clone --quiet "$FOOTGUN_URL" "$tool"
    - git -C "$tool" checkout --quiet "$FOOTGUN_COMMIT"
    - node "$tool/dist/footgun.cjs" --base auto --exit-zero --output-format gitlab --output-file gl-code-quality-report.json
    - node "$tool/dist/footgun.cjs" --base auto
  artifacts:
    when: always
    reports:
      codequality: gl-code-quality-report.json
