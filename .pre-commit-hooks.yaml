- id: footgun
  name: footgun
  description: Block the Python bugs that this change brings, and leave old ones alone
  language: node
  entry: footgun
  # Footgun asks git for the change: the framework's list is split across processes and lacks deleted and old names.
  pass_filenames: false
  always_run: true
  # The framework hides a passing hook's output, and with it warnings and "nothing was checked".
  verbose: true
  # Not pre-merge-commit: git has not recorded the other parent by then, so its old findings would look new.
  stages: [pre-commit, pre-push, manual]
  minimum_pre_commit_version: 3.2.0

- id: footgun-all
  name: footgun (whole files)
  description: Report every finding in the given files, old or new
  language: node
  entry: footgun --all
  types_or: [python, pyi, jupyter, dockerfile]
  require_serial: true
  verbose: true
  stages: [pre-commit, pre-merge-commit, pre-push, manual]
  minimum_pre_commit_version: 3.2.0

# The hook `footgun`, installed by pip with a Node of its own.
- id: footgun-python
  name: footgun
  description: Block the Python bugs that this change brings, and leave old ones alone; needs no Node
  language: python
  entry: footgun
  pass_filenames: false
  always_run: true
  verbose: true
  stages: [pre-commit, pre-push, manual]
  minimum_pre_commit_version: 3.2.0
