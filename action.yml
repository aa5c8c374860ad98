name: Footgun
description: Report the Python bugs that a pull request brings, as annotations and a job summary

inputs:
  base:
    description: The ref to compare with. By default it is found from the event.
    default: auto
  args:
    description: More flags and paths, separated by spaces or line breaks. No shell reads them, so quotes do not group.
    default: ''
  working-directory:
    description: A folder of the checkout to run in
    default: .

runs:
  using: composite
  steps:
    - name: Look for Node
      id: node
      shell: bash
      run: |
        if node "$GITHUB_ACTION_PATH/dist/footgun.cjs" --version 2>/dev/null; then
          echo 'found=true' >>"$GITHUB_OUTPUT"
        fi

    # Only where it must be, since it changes the Node of the job's later steps.
    - name: Set up Node
      if: steps.node.outputs.found != 'true'
      uses: actions/setup-node@v4
      with:
        node-version: 22

    - name: Fetch the base
      shell: bash
      working-directory: ${{ inputs.working-directory }}
      env:
        FOOTGUN_BASE: ${{ inputs.base }}
      run: |
        [ "$(git rev-parse --is-shallow-repository)" = true ] || exit 0
        head=$(git rev-parse HEAD)
        if [[ ${FOOTGUN_BASE:-auto} == auto && ${GITHUB_REF:-} == refs/pull/*/merge && $head == "${GITHUB_SHA:-}" ]]; then
          # The base is the first parent of GitHub's merge commit.
          ! git rev-parse --quiet --verify 'HEAD^2' >/dev/null || exit 0
          wanted=(--deepen=1 origin "$head")
        else
          wanted=(--unshallow origin "$head" '+refs/heads/*:refs/remotes/origin/*')
        fi
        # If the check needs what could not be fetched, it fails and names the setting to change.
        git fetch --quiet --no-tags --no-recurse-submodules "${wanted[@]}" || echo 'The history could not be fetched.'

    - name: Check
      shell: bash
      working-directory: ${{ inputs.working-directory }}
      env:
        FOOTGUN_BASE: ${{ inputs.base }}
        FOOTGUN_ARGS: ${{ inputs.args }}
      run: |
        read -r -a args <<<"${FOOTGUN_ARGS//[$'\r\n']/ }"
        status=0
        node "$GITHUB_ACTION_PATH/dist/footgun.cjs" \
          --base="${FOOTGUN_BASE:-auto}" --summary-file="$GITHUB_STEP_SUMMARY" "${args[@]}" || status=$?
        if [ "$status" -gt 1 ]; then
          message='Footgun could not finish the check. The log says why.'
          echo "::error title=Footgun::$message"
          echo "$message" >>"$GITHUB_STEP_SUMMARY"
        fi
        exit "$status"
