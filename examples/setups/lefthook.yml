# Save as lefthook.yml, with Footgun among the project's devDependencies, and run `lefthook install`.
pre-commit:
  commands:
    footgun:
      run: node_modules/.bin/footgun --staged
