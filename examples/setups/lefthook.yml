# Save as lefthook.yml, with Footgun among the project's devDependencies, and run `lefthook install`.
# Where uv or pip has put Footgun on PATH, leave out `node_modules/.bin/`.
pre-commit:
  commands:
    footgun:
      run: node_modules/.bin/footgun --staged
