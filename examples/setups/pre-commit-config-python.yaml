# For a team with no Node.
# Save as .pre-commit-config.yaml, fill in the two placeholders, and run `pre-commit install` or `prek install`.
repos:
  - repo: <footgun-git-url>
    rev: <footgun-commit>
    hooks:
      - id: footgun-python
