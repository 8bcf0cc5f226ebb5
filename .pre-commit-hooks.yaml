- id: new-branch
  name: branch name
  description: Stops a push that would create a branch whose name breaks the convention.
  entry: git-new-branch hook pre-push
  language: node
  # Before 3.2, pre-commit knows the pre-push stage only by this name.
  stages: [push]
  always_run: true
  pass_filenames: false
  # Shows the warning for a badly named branch that is published already.
  verbose: true
