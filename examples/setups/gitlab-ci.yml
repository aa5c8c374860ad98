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
    # The first is set in a merged results pipeline, whose HEAD holds the target branch's newer commits too.
    - base=${CI_MERGE_REQUEST_TARGET_BRANCH_SHA:-$CI_MERGE_REQUEST_DIFF_BASE_SHA}
    - node "$tool/dist/footgun.cjs" --base "$base" --output-format gitlab > gl-code-quality-report.json || test $? -eq 1
    - node "$tool/dist/footgun.cjs" --base "$base"
  artifacts:
    when: always
    reports:
      codequality: gl-code-quality-report.json
