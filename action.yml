name: Check the branch name
description: Fails when the branch of a pull request or a push breaks the repository's naming convention.
branding:
  icon: git-branch
  color: blue

inputs:
  branch:
    description: The name to check. By default, the pull request's source branch, or the branch that was pushed.
    required: false
    default: ""
  config:
    description: The path of a config file. By default, the one at the repository's root.
    required: false
    default: ""
  preset:
    description: A ready-made convention (default, conventional-branch or owner-scope), for a repository with no config.
    required: false
    default: ""

runs:
  using: composite
  steps:
    - name: Build new-branch
      shell: bash
      run: |
        cd "$GITHUB_ACTION_PATH"
        if [ ! -f dist/cli.cjs ]; then
          npm ci --include=dev --ignore-scripts --no-audit --no-fund
          npm run build
        fi
    - name: Check the branch name
      shell: bash
      # A branch's author chooses its name, so inputs reach the script only as variables.
      env:
        INPUT_BRANCH: ${{ inputs.branch }}
        INPUT_CONFIG: ${{ inputs.config }}
        INPUT_PRESET: ${{ inputs.preset }}
      run: |
        if [ ! -e .git ] && [ -z "$INPUT_CONFIG$INPUT_PRESET" ]; then
          echo "::error::The repository is not checked out, so its convention is unknown. Run actions/checkout first, or set the preset input."
          exit 1
        fi
        node "$GITHUB_ACTION_PATH/dist/cli.cjs" check \
          ${INPUT_CONFIG:+"--config=$INPUT_CONFIG"} \
          ${INPUT_PRESET:+"--preset=$INPUT_PRESET"} \
          ${INPUT_BRANCH:+-- "$INPUT_BRANCH"}
